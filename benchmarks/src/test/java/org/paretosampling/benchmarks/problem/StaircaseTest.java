package org.paretosampling.benchmarks.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StaircaseTest {
    /** Further objectives in which all points are 0, up to a reference of 1, leave the volume as it is. */
    @Test
    void agreesWithTheFrameworksHypervolume() {
        Random random = new Random(1);
        double[] reference = {1, 1, 1, 1};
        for (int objectives : new int[] {2, 3}) {
            // With ties, and with points beyond the reference.
            List<double[]> points = Stream.generate(() -> random.ints(objectives, 1, 25)
                            .mapToDouble(k -> k / 20.0)
                            .toArray())
                    .limit(30)
                    .toList();
            List<double[]> padded =
                    points.stream().map(point -> Arrays.copyOf(point, 4)).toList();
            assertThat(Staircase.hypervolume(points, Arrays.copyOf(reference, objectives)))
                    .isCloseTo(Front.hypervolume(padded, reference), within(1e-12));
        }
    }
}
