package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

class EnginePropertiesTest {
    record Case(
            boolean adaptive,
            SearchSpace space,
            int objectives,
            Sampling sampling,
            int population,
            double alpha,
            int budget,
            long seed,
            boolean models) {
        OptimizerBuilder builder() {
            return Runs.builder(adaptive, Runs.withObjectives(space, objectives))
                    .models(models || !adaptive)
                    .sampling(sampling)
                    .populationSize(population)
                    .acceptanceProbability(alpha)
                    .archiveSize(12)
                    .budget(budget)
                    .seed(seed);
        }

        List<double[]> run(Optimizer search, long generations) {
            return Runs.run(search, generations, Runs.objectives(objectives));
        }
    }

    /** Models cost milliseconds for each point, so the runs that have them are short. */
    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.oneOf(cases(false, 40, 1500), cases(true, 8, 40));
    }

    @Provide
    Arbitrary<Case> longCasesWithModels() {
        return cases(true, 40, 1500).filter(Case::adaptive);
    }

    private static Arbitrary<Case> cases(boolean models, int largestPopulation, int largestBudget) {
        return Combinators.combine(
                        Arbitraries.of(true, false),
                        Arbitraries.of(
                                Runs.MIXED,
                                SearchSpace.box(1, -5, 5),
                                SearchSpace.box(3, -5, 5),
                                SearchSpace.box(2, 1, 1),
                                SearchSpace.of(
                                                Variable.permutation(5),
                                                Variable.subset(1, 3, 6),
                                                Variable.oneOf(4, 1, 2))
                                        .withUnordered(2),
                                SearchSpace.of(Variable.real(0.01, 9), Variable.integer(1, 40))
                                        .withLogScale(0, 1),
                                SearchSpace.of(Variable.bits(3), Variable.integer(0, 9))),
                        Arbitraries.integers().between(1, 2),
                        Arbitraries.of(Sampling.class),
                        Arbitraries.integers().between(1, largestPopulation),
                        Arbitraries.doubles().between(0, 1),
                        Arbitraries.integers().between(0, largestBudget),
                        Arbitraries.longs())
                .as((adaptive, space, objectives, sampling, population, alpha, budget, seed) ->
                        new Case(adaptive, space, objectives, sampling, population, alpha, budget, seed, models));
    }

    @Property(seed = "1")
    void spendsExactlyTheBudgetAndRepeats(@ForAll("cases") Case given) {
        Optimizer search = given.builder().build();
        List<double[]> asked = given.run(search, Long.MAX_VALUE);

        assertThat(asked).hasSize(given.budget());
        assertThat(search.evaluations()).isEqualTo(given.budget());
        assertThat(given.run(given.builder().build(), Long.MAX_VALUE).toArray()).isEqualTo(asked.toArray());
    }

    @Property(seed = "2")
    void theResultIsNonDominatedAndHoldsTheBest(@ForAll("cases") Case given) {
        Optimizer search = given.builder().budget(given.budget() + 1L).build();
        List<double[]> asked = given.run(search, Long.MAX_VALUE);
        List<Point> result = search.result();

        assertThat(result).hasSizeBetween(1, given.objectives() == 1 ? 1 : 12);
        assertThat(search.best().objective())
                .isEqualTo(asked.stream()
                        .map(Runs::rastrigin)
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
        for (Point point : result) {
            assertThat(point.objectives())
                    .isEqualTo(Runs.objectives(given.objectives()).apply(point.variables()));
            assertThat(result)
                    .filteredOn(other -> IntStream.range(0, given.objectives())
                            .allMatch(i -> other.objectives()[i] <= point.objectives()[i]))
                    .containsExactly(point);
        }
    }

    @Property(seed = "3", tries = 30)
    void everyKindOfVariableStaysValid(@ForAll("cases") Case given) {
        Case mixed = new Case(
                given.adaptive(),
                Runs.MIXED,
                given.objectives(),
                given.sampling(),
                given.population(),
                given.alpha(),
                Math.min(200, given.budget() + 20),
                given.seed(),
                given.models());
        for (double[] x : mixed.run(mixed.builder().build(), Long.MAX_VALUE)) {
            assertThat(x[0]).isBetween(-1.0, 3.0);
            assertThat(x[1]).isIn(-2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0);
            assertThat(x[2]).isIn(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
            assertThat(x[3]).isIn(7.0, 2.5, 11.0);
            assertThat(x[4]).isEqualTo(5);
            assertThat(Arrays.stream(x, 5, 8)).isSubsetOf(0.0, 1.0);
            assertThat(Arrays.copyOfRange(x, 8, 12)).containsExactlyInAnyOrder(0, 1, 2, 3);
            assertThat(Arrays.stream(x, 12, 17).sum()).isIn(1.0, 2.0, 3.0);
        }
    }

    @Property(seed = "4")
    void aSavedRunGoesOnBitForBit(
            @ForAll("cases") Case given, @ForAll @IntRange(max = 150) int generations, @ForAll boolean afterAsking)
            throws IOException {
        Optimizer unbroken = given.builder().build();
        given.run(unbroken, generations % (given.budget() / given.population() + 2));
        if (afterAsking && !unbroken.isDone()) {
            unbroken.ask();
        }
        Path file = Files.createTempFile("pss", ".checkpoint");
        unbroken.save(file);
        Optimizer resumed = given.builder().seed(given.seed() + 1).resume(file);
        Files.delete(file);

        assertThat(given.run(resumed, Long.MAX_VALUE).toArray())
                .isEqualTo(given.run(unbroken, Long.MAX_VALUE).toArray());
        assertThat(resumed.result()).hasToString(unbroken.result().toString());
    }

    @Property(seed = "5", tries = 20)
    @Tag("slow")
    void longRunsWithModelsDoTheSame(
            @ForAll("longCasesWithModels") Case given,
            @ForAll @IntRange(max = 150) int generations,
            @ForAll boolean afterAsking)
            throws IOException {
        spendsExactlyTheBudgetAndRepeats(given);
        theResultIsNonDominatedAndHoldsTheBest(given);
        everyKindOfVariableStaysValid(given);
        aSavedRunGoesOnBitForBit(given, generations, afterAsking);
    }
}
