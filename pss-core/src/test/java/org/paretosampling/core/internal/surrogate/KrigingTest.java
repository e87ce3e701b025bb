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
        return fitted(random, fits, 0, output);
    }

    private static Kriging fitted(
            SplittableRandom random, int fits, double warpToll, ToDoubleFunction<double[]> output) {
        List<double[]> points =
                Stream.generate(() -> random.doubles(3).toArray()).limit(30).toList();
        double[] values = points.stream().mapToDouble(output).toArray();
        Tuning tuning = new Tuning(3, EnumSet.allOf(Mechanism.class), warpToll);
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

    /** How many times more a change of the value counts at {@code low} than at {@code high}. */
    private static double magnification(Warp warp, double low, double high) {
        return warp.slope(warp.level(high)) / warp.slope(warp.level(low));
    }

    @Property(seed = "3", tries = 10)
    void aTollKeepsValuesThatGatherAtAFloorFromBendingTheWarp(@ForAll long seed) {
        ToDoubleFunction<double[]> output = x -> Math.max(0, x[0] - 0.15) * (2 + Math.sin(9 * x[1] * x[2]));
        assertThat(magnification(fitted(new SplittableRandom(seed), 30, 0.25, output).warp, 0, 2))
                .isLessThan(magnification(fitted(new SplittableRandom(seed), 30, 0, output).warp, 0, 2));
    }

    @Property(seed = "4", tries = 10)
    void valuesThatSpanDecadesBendTheWarpInSpiteOfAToll(@ForAll long seed) {
        Kriging model = fitted(new SplittableRandom(seed), 30, 0.25, x -> Math.exp(10 * (x[0] + x[1] * x[2])));
        assertThat(magnification(model.warp, 1e3, 1e6)).isGreaterThan(100);
    }

    @Property(seed = "5", tries = 10)
    void aPointFarBeyondTheFrontPromisesNothingHoweverSteepTheWarp(@ForAll long seed) {
        Kriging model = fitted(new SplittableRandom(seed), 30, x -> Math.exp(20 * (x[0] + x[1] * x[2])));
        List<double[]> front = List.of(new double[] {1e3, 1e4}, new double[] {1e4, 1e3});
        Gaps gaps = new Gaps(List.of(model, model), front, front, false, new Effort());
        double error = (model.warp.level(1e14) - model.warp.level(1e4)) / 10;
        double[] levels = {model.warp.level(1e14), model.warp.level(3e3)};
        assertThat(gaps.logGain(levels, new double[] {error, 1e-3})).isLessThan(Math.log(1e-6));
    }
}
