package org.paretosampling.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SampleTest {
    private static Sample of(double... values) {
        return new Sample(DoubleStream.of(values));
    }

    @Test
    void quantilesInterpolateAndInfeasibleRunsRankLast() {
        assertThat(of(4, 1, 2, 3).quantile(0.25)).isEqualTo(1.75);
        assertThat(of(1, 2, Double.POSITIVE_INFINITY).median()).isEqualTo(2);
        assertThat(of(1, Double.POSITIVE_INFINITY).median()).isInfinite();
    }

    @Test
    void smallSamplesGetExactPValuesAndTiesGetOne() {
        assertThat(of(1, 2, 3).pValueAgainst(of(4, 5, 6))).isCloseTo(2.0 / 20, within(1e-12));
        assertThat(of(0, 0, 0).pValueAgainst(of(0, -0.0, 0))).isEqualTo(1);
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(Sample.holm(new double[] {0.04, 0.01, 0.03, 0.6}))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-12));
    }

    /** Hollander and Wolfe's permeabilities, the example of R's wilcox.test: W = 35 of 50 pairs. */
    @Test
    void theTestAndTheEffectSizeAgreeWithAWorkedExample() {
        Sample term = of(0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46);
        Sample early = of(1.15, 0.88, 0.90, 0.74, 1.21);
        assertThat(term.pValueAgainst(early)).isCloseTo(0.2544, within(1e-4));
        assertThat(early.chanceOfLess(term)).isCloseTo(35 / 50.0, within(1e-12));
        assertThat(of(1, 2).chanceOfLess(of(2, 2))).isEqualTo(0.75);
    }
}
