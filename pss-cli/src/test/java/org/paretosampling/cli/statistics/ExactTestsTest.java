package org.paretosampling.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactTestsTest {
    private static Sample zerosAndOnes(int zeros, int ones) {
        return new Sample(IntStream.range(0, zeros + ones).mapToDouble(k -> k < zeros ? 0 : 1));
    }

    @Test
    void threeEqualResultsCannotDifferFromThreeInfeasibleOnes() {
        Sample infeasible = Sample.of(Collections.nCopies(3, Double.POSITIVE_INFINITY));
        assertThat(zerosAndOnes(3, 0).pValueAgainst(infeasible)).isEqualTo(0.1);
    }

    @Test
    void pValuesAreThoseOfAllSplits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int size = 1 + random.nextInt(5);
            int[] pooled = random.ints(size + 1L + random.nextInt(5), 0, 1 + random.nextInt(8))
                    .toArray();
            IntToDoubleFunction effect =
                    split -> Math.abs(part(pooled, split).chanceOfLess(part(pooled, ~split)) - 0.5);
            int first = (1 << size) - 1;
            double share = IntStream.range(0, 1 << pooled.length)
                    .filter(split -> Integer.bitCount(split) == size)
                    .map(split -> effect.applyAsDouble(split) > effect.applyAsDouble(first) - 1e-9 ? 1 : 0)
                    .average()
                    .orElseThrow();
            assertThat(part(pooled, first).pValueAgainst(part(pooled, ~first))).isCloseTo(share, within(1e-9));
        }
    }

    private static Sample part(int[] pooled, int bits) {
        return new Sample(IntStream.range(0, pooled.length)
                .filter(k -> ((bits >> k) & 1) == 1)
                .mapToDouble(k -> pooled[k]));
    }

    /** All four misses fall to one of the two algorithms. The normal approximation gives 0.04. */
    @Test
    void manyRunsThatMostlyTieAreExactToo() {
        for (int runs : new int[] {51, 1000}) {
            double chance = IntStream.range(0, 4)
                    .mapToDouble(k -> (runs - k) / (2.0 * runs - k))
                    .reduce(2, (a, b) -> a * b);
            assertThat(zerosAndOnes(runs, 0).pValueAgainst(zerosAndOnes(runs - 4, 4)))
                    .isCloseTo(chance, within(1e-9));
        }
    }

    @Test
    void largeSamplesGetTheNormalApproximation() {
        // U is 20,000 below its mean, and its deviation with these ties is 11,177.
        assertThat(zerosAndOnes(520, 480).pValueAgainst(zerosAndOnes(480, 520))).isCloseTo(0.0737, within(2e-4));
    }

    @Test
    void friedmansTestOfTwoAlgorithmsIsTheSignTestWithoutTheTies() {
        double[] win = {1, 2};
        assertThat(new Friedman(List.of(win, win, new double[] {3, 3}, win, win)).exactP())
                .hasValue(0.125);
    }

    @Test
    void friedmansTestCountsTheOrdersOfTiedRanks() {
        assertThat(new Friedman(Collections.nCopies(3, new double[] {1, 2, 3}))
                        .exactP()
                        .orElseThrow())
                .isCloseTo(1 / 36.0, within(1e-12));
        assertThat(new Friedman(Collections.nCopies(3, new double[] {1, 2, 2}))
                        .exactP()
                        .orElseThrow())
                .isCloseTo(1 / 9.0, within(1e-12));
    }
}
