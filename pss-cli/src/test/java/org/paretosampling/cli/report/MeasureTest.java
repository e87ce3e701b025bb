package org.paretosampling.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeasureTest {
    private static List<double[]> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(k -> new double[] {xy[2 * k], xy[2 * k + 1]})
                .toList();
    }

    /** The example of Ishibuchi, Masuda, Tanigaki and Nojima (2015), whose reference set spans 10. */
    @Test
    void igdPlusAgreesWithItsAuthorsExample() {
        var indicator = Measure.igdPlus(points(0, 10, 1, 6, 2, 2, 6, 1, 10, 0));
        assertThat(10 * indicator.applyAsDouble(points(2, 4, 3, 3, 4, 2))).isCloseTo(1.483, within(5e-4));
        assertThat(10 * indicator.applyAsDouble(points(2, 8, 4, 4, 8, 2))).isCloseTo(2.260, within(5e-4));
    }
}
