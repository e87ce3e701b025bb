package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.method.Method;

class LocalBestTest {
    private static final SearchSpace CUBE = SearchSpace.box(40, 0, 1);

    /** A search that has spent its first generation, and has found nothing in it. */
    private static Optimizer started(int population, double alpha, int generations) {
        Settings settings =
                Method.PSS_LBEST.defaults(CUBE).withPopulationSize(population).withAcceptanceProbability(alpha);
        Optimizer search =
                new BudgetedOptimizer(new Engine("", CUBE, settings, 1), (long) population * generations, Target.NONE);
        next(search, 1);
        return search;
    }

    private static List<double[]> next(Optimizer search, int generations) {
        return Runs.run(search, generations, x -> new double[] {Double.NaN});
    }

    /** Points that differ at random, so that a candidate shows which of them it was drawn around. */
    private static double[] landmark(int number) {
        return new Random(number * 0x9E3779B97F4A7C15L).doubles(40, 0.2, 0.8).toArray();
    }

    private static long inside(double[] x, double[] centre, double halfWidth) {
        return IntStream.range(0, x.length)
                .filter(j -> Math.abs(x[j] - centre[j]) <= halfWidth)
                .count();
    }

    /** For each candidate, the landmark that has the most of its coordinates near. */
    private static List<Integer> leadersOf(List<double[]> candidates, int landmarks, double halfWidth) {
        return candidates.stream()
                .map(x -> {
                    List<Long> near = IntStream.range(0, landmarks)
                            .mapToObj(k -> inside(x, landmark(k), halfWidth))
                            .toList();
                    return near.indexOf(Collections.max(near));
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"30, 0.95, 2", "10, 0.95, 2", "60, 0.95, 3", "30, 0.85, 5", "30, 0.7, 9"})
    void theBestFewPointsLeadEquallyOften(int population, double alpha, int leaders) {
        Optimizer search = started(population, alpha, 101);
        next(search, 79); // late, when the regions are too narrow to overlap
        IntStream.of(11, 3, 0, 10, 7, 1, 9, 4, 2, 8, 6, 5).forEach(k -> search.offer(landmark(k), new double[] {k}));

        List<Integer> led = leadersOf(next(search, 20), 12, (1 - alpha) * 0.2 / 2);

        assertThat(led).allMatch(k -> k < leaders);
        for (int k = 0; k < leaders; k++) {
            assertThat(Collections.frequency(led, k) * leaders / (double) led.size())
                    .isCloseTo(1, within(0.35));
        }
    }

    @Test
    void aRepeatedPointLeadsOnlyOnceAndATieReplacesNoLeader() {
        Optimizer search = started(30, 0.95, 11);
        search.offer(landmark(0), new double[] {0});
        search.offer(landmark(1), new double[] {1});
        search.offer(landmark(0), new double[] {0});
        search.offer(landmark(2), new double[] {1});

        assertThat(leadersOf(next(search, 3), 3, 0.025)).containsOnly(0, 1);
    }

    @Test
    void aFailedPointDoesNotLead() {
        Optimizer search = started(30, 0.95, 11);
        search.offer(landmark(0), new double[] {0});

        assertThat(next(search, 3)).allMatch(x -> inside(x, landmark(0), 0.025) > 30);
    }

    @Test
    void theWidthsAreRenewedWhenAnyLeaderChangesAndOnlyThen() {
        Optimizer search = started(30, 0.95, 11);
        search.offer(landmark(0), new double[] {0});
        search.offer(landmark(1), new double[] {2});
        next(search, 3);
        List<double[]> unchanged = next(search, 1);
        search.offer(landmark(2), new double[] {1});
        List<double[]> renewed = next(search, 1);

        double first = 0.05 * (1 - 0.1) / 2; // equation 6 at i = 1 of 10, and below at i = 5
        double fifth = 0.05 * (1 - 0.5) / 2;
        assertThat(shareNear(unchanged, first)).isCloseTo(0.95, within(0.03));
        assertThat(shareNear(unchanged, 0.9 * first)).isCloseTo(0.86, within(0.04));
        assertThat(shareNear(renewed, fifth)).isCloseTo(0.95, within(0.03));
        assertThat(shareNear(renewed, 0.9 * fifth)).isCloseTo(0.86, within(0.04));
    }

    private static double shareNear(List<double[]> candidates, double halfWidth) {
        List<Integer> leaders = leadersOf(candidates, 3, halfWidth);
        return IntStream.range(0, candidates.size())
                        .mapToLong(k -> inside(candidates.get(k), landmark(leaders.get(k)), halfWidth))
                        .sum()
                / (40.0 * candidates.size());
    }

    @Property(seed = "1", tries = 60)
    void budgetsAreExactPointsAreInTheSpaceAndCheckpointsResumeAnywhere(@ForAll long seed) {
        Random random = new Random(seed);
        SearchSpace space = List.of(Runs.MIXED, SearchSpace.box(3, -5, 5), SearchSpace.of(Variable.bits(2)))
                .get(random.nextInt(3))
                .withConstraints(1);
        Settings settings = Method.PSS_LBEST
                .defaults(space)
                .withPopulationSize(1 + random.nextInt(20))
                .withAcceptanceProbability(random.nextInt(11) / 10.0)
                .withSampling(List.of(Sampling.values()).get(random.nextInt(3)));
        int budget = 1 + random.nextInt(300);
        Engine whole = new Engine("", space, settings, seed);
        Engine first = new Engine("", space, settings, seed);
        Engine second = new Engine("", space, settings, ~seed);
        whole.plan(budget);
        first.plan(budget);

        List<String> resumed = runTo(first, random.nextInt(budget));
        StateFile.fromBytes(StateFile.toBytes(first), second);
        resumed.addAll(runTo(second, budget));

        assertThat(resumed).hasSize(budget).isEqualTo(runTo(whole, budget));
    }

    private static List<String> runTo(Engine engine, int evaluations) {
        return Runs.runTo(engine, evaluations, x -> x[0] < 0 ? Double.NaN : Runs.rastrigin(x), x -> x[1] - 2);
    }

    @Test
    void itRefusesSeveralObjectivesAndNoise() {
        assertThatThrownBy(() -> Method.PSS_LBEST.defaults(Runs.withObjectives(CUBE, 2)))
                .hasMessageContainingAll("one objective", "use PSS");
        assertThatThrownBy(() -> Method.PSS_LBEST.defaults(CUBE).withNoisy(true))
                .hasMessageContainingAll("noisy needs APSS", "PSS-lbest");
    }
}
