package org.paretosampling.core.internal.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.paretosampling.core.internal.ablation.Mechanism;

class KrigingTest {
    private static Kriging fitted(SplittableRandom random, int fits, ToDoubleFunction<double[]> output) {
        List<double[]> points =
                Stream.generate(() -> random.doubles(3).toArray()).limit(30).toList();
        double[] values = points.stream().mapToDouble(output).toArray();
        Tuning tuning = new Tuning(3, EnumSet.allOf(Mechanism.class));
        for (int k = 0; k < fits; k++) {
            Kriging.tuned(points, values, 0, tuning, new Effort());
        }
        return Kriging.of(points, values, 0, tuning, new Effort());
    }

    @Property(seed = "1", tries = 20)
    void theGradientIsThatOfTheLevel(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kriging model = fitted(random, 0, x -> Math.sin(4 * x[0]) * x[1] + x[2]);
        double[] x = random.doubles(3).toArray();
        for (int j = 0; j < 3; j++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[j] += 1e-4;
            below[j] -= 1e-4;
            assertThat(model.at(x).gradient()[j])
                    .isCloseTo((model.at(above).level() - model.at(below).level()) / 2e-4, within(1e-4));
        }
    }

    @Property(seed = "2", tries = 10)
    void aQuadraticIsLearnedAlmostExactly(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ToDoubleFunction<double[]> output = x -> 3 * x[0] * x[1] - x[2] * x[2] + x[0] - 1;
        Kriging model = fitted(random, 30, output);
        double[] x = random.doubles(3).toArray();
        assertThat(model.warp.value(model.at(x).level())).isCloseTo(output.applyAsDouble(x), within(1e-4));
        assertThat(model.at(x).error()).isBetween(0.0, 1e-3);
    }
}
