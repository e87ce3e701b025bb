package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperMethodTest {
    private static final SearchSpace SCHWEFEL = SearchSpace.box(2, -500, 500);

    @ParameterizedTest
    @CsvSource({"0.95, 0.855", "0.70, 0.964"})
    @Tag("slow")
    void findsSchwefelsBasinAsOftenAsTheReference(double alpha, double reference) {
        int runs = 2000;
        long successes = IntStream.range(0, runs)
                .mapToObj(seed -> Pss.builder(SCHWEFEL)
                        .acceptanceProbability(alpha)
                        .budget(21 * 30)
                        .seed(seed)
                        .build())
                .map(search -> search.minimize(Runs::schwefel).variables())
                .filter(x -> Arrays.stream(x).allMatch(v -> v >= 389.33 && v <= 452.16))
                .count();

        assertThat((double) successes / runs).isCloseTo(reference, within(0.025));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void regionFollowsEquations4To6AndMovesOnlyAfterAnImprovement(long seed) {
        double[] lower = {0, -1e6, 3};
        double[] upper = {1e-3, 1e6, 7};
        double alpha = 0.6;
        int gamma = 40; // 1,210 evaluations in generations of 30
        Optimizer search = Pss.builder(SearchSpace.box(lower, upper))
                .acceptanceProbability(alpha)
                .budget(1210)
                .seed(seed)
                .build();
        double[] from = new double[3];
        double[] to = new double[3];
        double record = Double.POSITIVE_INFINITY;
        int stays = 0;
        int cutsAtBothBounds = 0;
        for (int i = 1; i <= gamma; i++) {
            // The optimum is on the first variable's lower bound and the second's upper.
            Runs.run(search, 1, x -> new double[] {1e3 * x[0] - x[1] / 1e6 + Math.abs(x[2] - 4)});
            boolean improved = search.best().objective() < record;
            record = search.best().objective();
            stays += improved ? 0 : 1;
            cutsAtBothBounds += from[0] == lower[0] && to[1] == upper[1] ? 1 : 0;
            search.ask();
            for (int j = 0; j < 3; j++) {
                double range = upper[j] - lower[j];
                double eta = (1 - alpha) * (1 - (double) i / gamma) * range / 2;
                from[j] = improved ? Math.max(lower[j], search.best().variables()[j] - eta) : from[j];
                to[j] = improved ? Math.min(upper[j], search.best().variables()[j] + eta) : to[j];
                assertThat(search.region().orElseThrow().lower(j)).isCloseTo(from[j], within(1e-12 * range));
                assertThat(search.region().orElseThrow().upper(j)).isCloseTo(to[j], within(1e-12 * range));
            }
        }
        assertThat(stays).isBetween(1, gamma - 2);
        assertThat(cutsAtBothBounds).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.95, 1})
    void eachEntryComesFromTheRegionWithProbabilityAlpha(double alpha) {
        Optimizer search = Pss.builder(SearchSpace.box(5, 0, 1))
                .acceptanceProbability(alpha)
                .populationSize(20_000)
                .budget(200_000)
                .seed(1)
                .build();
        Runs.run(search, 1, x -> new double[] {0});
        List<double[]> points = Runs.run(search, 1, x -> new double[] {0});
        Region region = search.region().orElseThrow();

        for (int j : new int[] {0, 2, 4}) {
            long inside = points.stream()
                    .filter(x -> x[j] >= region.lower(j) && x[j] <= region.upper(j))
                    .count();
            double expected = alpha + (1 - alpha) * (region.upper(j) - region.lower(j));
            assertThat(inside / 20_000.0).isCloseTo(expected, within(0.012));
        }
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void aConstantObjectiveShowsNoPull(Sampling sampling) {
        double[] samples = IntStream.range(0, 2000)
                .mapToObj(seed -> Pss.builder(SearchSpace.box(10, 0, 1))
                        .sampling(sampling)
                        .populationSize(5)
                        .budget(50)
                        .seed(seed)
                        .build())
                .flatMap(search -> Runs.run(search, x -> 0).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] tenths = new double[10];
        Arrays.stream(samples).forEach(x -> tenths[(int) (x * 10)] += 1.0 / samples.length);
        double lowEdge = Arrays.stream(samples).filter(x -> x < 0.01).count() / (double) samples.length;
        double highEdge = Arrays.stream(samples).filter(x -> x > 0.99).count() / (double) samples.length;

        assertThat(Arrays.stream(tenths)).allSatisfy(share -> assertThat(share).isCloseTo(0.1, within(0.007)));
        assertThat(lowEdge).isBetween(0.007, 0.0105).isCloseTo(highEdge, within(0.0015));
    }

    @ParameterizedTest
    @EnumSource(names = {"LATIN_HYPERCUBE", "SOBOL"})
    void stratifiedDesignsUseEachStratumOnce(Sampling sampling) {
        Optimizer search = Pss.builder(SearchSpace.box(6, 0, 32))
                .sampling(sampling)
                .populationSize(32)
                .seed(4)
                .build();
        List<double[]> first = Runs.run(search, 1, x -> new double[] {0});

        for (int j : IntStream.range(0, 6).toArray()) {
            assertThat(first.stream().map(x -> (int) x[j]).distinct()).hasSize(32);
        }
    }

    @Test
    void everyIntegerIsEquallyLikelyEndsIncluded() {
        Optimizer search = Pss.builder(SearchSpace.of(Variable.integer(3, 6)))
                .acceptanceProbability(0)
                .populationSize(40_000)
                .budget(40_000)
                .seed(1)
                .build();
        int[] counts = new int[7];
        Runs.run(search, x -> 0).forEach(x -> counts[(int) x[0]]++);

        assertThat(Arrays.stream(counts, 3, 7))
                .allSatisfy(count -> assertThat(count).isBetween(9_700, 10_300));
    }

    @Test
    void equations9And10AgreeWithTheFirstGeneration() {
        Odds odds = Odds.of(0.2, 0.1);
        int population = odds.populationFor(0.6);
        long hits = IntStream.range(0, 5000)
                .mapToObj(seed -> Pss.builder(SearchSpace.box(2, 0, 1))
                        .populationSize(population)
                        .budget(population)
                        .seed(seed)
                        .build())
                .filter(search ->
                        search.minimize(x -> x[0] < 0.2 && x[1] > 0.9 ? 0 : 1).objective() == 0)
                .count();

        assertThat(odds.oneDraw()).isCloseTo(0.02, within(1e-15));
        assertThat(odds.firstGeneration(population - 1)).isLessThan(0.6);
        assertThat(odds.firstGeneration(population)).isGreaterThanOrEqualTo(0.6).isCloseTo(hits / 5000.0, within(0.02));
    }

    /** The equations test α once for a generation, which is what PSS does when the generation is one entry. */
    @Test
    void equations11And12AgreeWithSimulation() {
        int runs = 20_000;
        double explored = 0;
        double intensified = 0;
        for (int seed = 0; seed < runs; seed++) {
            Optimizer search = Pss.builder(SearchSpace.box(1, 0, 1))
                    .acceptanceProbability(0.8)
                    .populationSize(1)
                    .budget(3)
                    .warmStart(new double[] {0.1})
                    .seed(seed)
                    .build();
            double x = Runs.run(search, 2, point -> new double[] {0}).get(1)[0]; // the region is [0.05, 0.15]
            explored += x > 0.6 ? 1.0 / runs : 0;
            intensified += x > 0.05 && x < 0.08 ? 1.0 / runs : 0;
        }

        assertThat(explored).isCloseTo(Odds.of(0.4).exploration(1, 0.8), within(0.007));
        assertThat(intensified)
                .isCloseTo(Odds.of(0.3).intensification(1, 0.8) + Odds.of(0.03).exploration(1, 0.8), within(0.01));
    }
}
