package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with {@code noisy}, judged by the true values of what they return. */
class NoisyTest {
    private static SearchSpace box(int n) {
        return SearchSpace.of(
                IntStream.range(0, n).mapToObj(j -> Variable.real(-5, 5)).toList());
    }

    private static double bowl(double[] x) {
        return 10 + DoubleStream.of(x).map(value -> (value - 1) * (value - 1)).sum();
    }

    /** On its limit, the best value is 10.5. */
    private static double[] limitedBowl(double[] x) {
        return new double[] {bowl(x), x[0] + x[1] - 1};
    }

    /** The front runs from x = 0 to x = 1 along the first axis. */
    private static double[] twoBowls(double[] x) {
        return new double[] {x[0] * x[0] + x[1] * x[1], (x[0] - 1) * (x[0] - 1) + x[1] * x[1]};
    }

    private static OptimizerBuilder noisy(SearchSpace space, long budget, long seed) {
        return Apss.builder(space).noisy(true).budget(budget).seed(seed);
    }

    /** A simulation that adds normal noise to every output, and keeps its calls. */
    private static final class Simulation implements UnaryOperator<double[]> {
        final List<double[]> designs = new ArrayList<>();
        final List<double[]> outputs = new ArrayList<>();
        private final UnaryOperator<double[]> truth;
        private final double deviation;
        private final Random random;

        Simulation(UnaryOperator<double[]> truth, double deviation, long seed) {
            this.truth = truth;
            this.deviation = deviation;
            this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        }

        static Simulation of(ToDoubleFunction<double[]> truth, double deviation, long seed) {
            return new Simulation(x -> new double[] {truth.applyAsDouble(x)}, deviation, seed);
        }

        @Override
        public synchronized double[] apply(double[] x) {
            double[] told = DoubleStream.of(truth.apply(x))
                    .map(value -> value + deviation * random.nextGaussian())
                    .toArray();
            designs.add(x);
            outputs.add(told);
            return told;
        }

        int step(Optimizer search, int objectives) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] told = apply(batch.variables(k));
                batch.set(k, Arrays.copyOf(told, objectives), Arrays.copyOfRange(told, objectives, told.length));
            }
            search.tell(batch);
            return batch.size();
        }

        List<Point> run(OptimizerBuilder builder, int objectives) {
            Optimizer search = builder.build();
            while (!search.isDone()) {
                step(search, objectives);
            }
            return search.result();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itReturnsAGoodDesignAndNotALuckyCall(long seed) {
        Random random = new Random(seed);

        Point best = noisy(box(4), 2000, seed).build().minimize(x -> bowl(x) + 0.5 * random.nextGaussian());

        assertThat(bowl(best.variables())).isLessThan(10.05);
        assertThat(best.standardError()).isBetween(0.04, 0.11);
        assertThat(best.objective()).isCloseTo(bowl(best.variables()), within(3 * best.standardError()));
    }

    @Test
    void theEstimateIsTheMeanOfTheLastCallsOfTheBudget() {
        Simulation simulation = Simulation.of(x -> -bowl(x), 0.5, 1);

        Point best = simulation
                .run(noisy(box(2).withGoals(Goal.MAXIMIZE), 400, 1), 1)
                .get(0);

        assertThat(simulation.designs).hasSize(400);
        assertThat(best.calls()).isEqualTo(20);
        assertThat(simulation.designs.subList(380, 400))
                .allSatisfy(x -> assertThat(x).isEqualTo(best.variables()));
        double[] values = simulation.outputs.subList(380, 400).stream()
                .mapToDouble(told -> told[0])
                .toArray();
        double mean = DoubleStream.of(values).average().orElseThrow();
        double variance = DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / 19;
        assertThat(best.objective()).isCloseTo(mean, within(1e-12));
        assertThat(1.96 * best.standardError()).isCloseTo(2.093 * Math.sqrt(variance / 20), within(1e-4));
        assertThat(bowl(best.variables())).isLessThan(10.05);
    }

    /** Of 400 honest intervals, fewer than 91.5% or more than 98% hold the value once in about 500 tries. */
    @ParameterizedTest
    @ValueSource(ints = {12, 50})
    @Tag("slow")
    void ninetyFivePercentOfTheIntervalsHoldTheTrueValue(int budget) {
        double[] errors = IntStream.range(0, 400)
                .mapToObj(seed -> Simulation.of(NoisyTest::bowl, 2, seed)
                        .run(noisy(box(2), budget, seed).models(false), 1)
                        .get(0))
                .mapToDouble(best -> (best.objective() - bowl(best.variables())) / best.standardError())
                .toArray();

        assertThat(DoubleStream.of(errors)
                                .filter(error -> Math.abs(error) <= 1.96)
                                .count()
                        / 400.0)
                .isBetween(0.915, 0.98);
        assertThat(DoubleStream.of(errors).average().orElseThrow()).isCloseTo(0, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNoisyConstraintReallyHolds(boolean models) {
        for (int seed = 0; seed < 5; seed++) {
            Point best = new Simulation(NoisyTest::limitedBowl, 0.1, seed)
                    .run(noisy(box(2).withConstraints(1), 600, seed).models(models), 1)
                    .get(0);

            assertThat(best.isFeasible()).isTrue();
            assertThat(limitedBowl(best.variables())[1]).isNegative();
            assertThat(bowl(best.variables())).isBetween(10.5, 10.9);
            assertThat(best.standardErrors()).hasSize(2);
        }
    }

    @Test
    @Tag("slow")
    void aDesignOnItsVeryLimitIsFeasibleOnlyWithoutNoise() {
        SearchSpace space = box(1).withConstraints(1);
        UnaryOperator<double[]> onTheLimit = x -> new double[] {bowl(x), 0};

        long feasible = IntStream.range(0, 40)
                .filter(seed -> new Simulation(onTheLimit, 0.1, seed)
                        .run(noisy(space, 100, seed).models(false), 1)
                        .get(0)
                        .isFeasible())
                .count();
        Point exact =
                new Simulation(onTheLimit, 0, 1).run(noisy(space, 100, 1), 1).get(0);

        assertThat(feasible).isLessThanOrEqualTo(8);
        assertThat(exact.isFeasible()).isTrue();
        assertThat(exact.objective()).isEqualTo(bowl(exact.variables())).isCloseTo(10, within(1e-6));
        assertThat(exact.standardErrors()).containsOnly(0);
    }

    @Test
    void aFrontHoldsEstimates() {
        SearchSpace space = box(2).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
        List<Point> members = IntStream.range(0, 8)
                .mapToObj(seed -> new Simulation(NoisyTest::twoBowls, 0.05, seed)
                        .run(noisy(space, 600, seed).models(false), 2))
                .flatMap(List::stream)
                .toList();

        assertThat(members).hasSizeGreaterThan(80).allMatch(member -> member.calls() >= 4);
        assertThat(members)
                .filteredOn(member -> Math.abs(member.variables()[1]) < 0.3)
                .hasSizeGreaterThan(members.size() * 9 / 10);
        assertThat(members)
                .filteredOn(member -> Math.abs(member.objectives()[1] - twoBowls(member.variables())[1])
                        <= 1.96 * member.standardErrors()[1])
                .hasSizeGreaterThan(members.size() * 88 / 100);
        assertThat(members.stream()
                        .mapToDouble(member -> member.objective() - twoBowls(member.variables())[0])
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.01));
    }

    @Test
    @Tag("slow")
    void discreteVariablesEndAtTheirBestValues() {
        ToDoubleFunction<double[]> ones = x -> DoubleStream.of(x).sum();
        ToDoubleFunction<double[]> disorder = x -> IntStream.range(0, x.length)
                .mapToDouble(j -> Math.abs(x[j] - j))
                .sum();
        ToDoubleFunction<double[]> mixed = x -> Math.abs(x[0] - 7) + (x[1] == 3 ? 0 : 1) + x[2] * x[2];
        SearchSpace mix = SearchSpace.of(Variable.integer(0, 20), Variable.integer(0, 4), Variable.real(-5, 5))
                .withUnordered(1);

        assertThat(trueValue(SearchSpace.of(Variable.bits(12)), ones)).isZero();
        assertThat(trueValue(SearchSpace.of(Variable.permutation(7)), disorder)).isZero();
        assertThat(trueValue(SearchSpace.of(Variable.subset(2, 5, 10)), ones)).isEqualTo(2);
        assertThat(trueValue(SearchSpace.of(Variable.integer(0, 2)), ones)).isZero();
        assertThat(trueValue(mix, mixed)).isLessThan(0.1);
    }

    private static double trueValue(SearchSpace space, ToDoubleFunction<double[]> truth) {
        return truth.applyAsDouble(
                Simulation.of(truth, 0.7, 1).run(noisy(space, 800, 1), 1).get(0).variables());
    }

    @Test
    void wildValuesAndFailuresDoNotDecide() {
        Random random = new Random(1);
        ToDoubleFunction<double[]> wild = x -> random.nextInt(10) == 0
                ? Double.NaN
                : bowl(x) + (random.nextInt(5) == 0 ? 10 * random.nextGaussian() / random.nextGaussian() : 0);

        Point best = noisy(box(3), 1000, 1).build().minimize(wild);

        assertThat(bowl(best.variables())).isLessThan(10.001);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 16, 100})
    void everyGenerationFillsTheWorkers(int workers) {
        Optimizer search = noisy(box(3), 1200, 1).populationSize(workers).build();
        Simulation simulation = Simulation.of(NoisyTest::bowl, 0.5, 1);

        while (!search.isDone()) {
            assertThat(simulation.step(search, 1) % workers).isZero();
        }

        assertThat(simulation.designs).hasSize(1200);
        assertThat(bowl(search.best().variables())).isLessThan(10.05);
        assertThat(search.best().calls()).isGreaterThanOrEqualTo(35);
    }

    @Test
    void anyBudgetIsKept() {
        for (int budget = 1; budget <= 24; budget++) {
            for (int objectives = 1; objectives <= 2; objectives++) {
                SearchSpace space =
                        objectives == 1 ? box(2).withConstraints(1) : box(2).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
                Simulation simulation = new Simulation(NoisyTest::twoBowls, 1, budget);

                assertThat(simulation.run(noisy(space, budget, 1).populationSize(1 + budget % 5), objectives))
                        .isNotEmpty();
                assertThat(simulation.designs).hasSize(budget);
            }
        }
    }

    @Test
    void everyCallKeepsTheRules() {
        Simulation simulation = Simulation.of(NoisyTest::bowl, 0.2, 1);

        Point best = simulation
                .run(noisy(box(3), 600, 1).rule("sum", x -> x[0] + x[1] + x[2], Limit.equalTo(0, 1e-6)), 1)
                .get(0);

        assertThat(simulation.designs).allMatch(x -> Math.abs(x[0] + x[1] + x[2]) <= 1e-6);
        assertThat(bowl(best.variables())).isBetween(12.99, 13.05);
    }

    @Test
    void onlyAConfirmedEstimateReachesATarget() {
        Random random = new Random(1);
        Optimizer reachable = noisy(box(2), 2000, 1).target(10.5).build();
        Optimizer onlyByLuck = noisy(box(2), 500, 1).target(9.7).build();

        Point best = reachable.minimize(x -> bowl(x) + 0.5 * random.nextGaussian());
        onlyByLuck.minimize(x -> bowl(x) + 0.5 * random.nextGaussian());

        assertThat(reachable.evaluations()).isLessThan(500);
        assertThat(best.calls()).isEqualTo(45);
        assertThat(bowl(best.variables())).isLessThan(10.5);
        assertThat(onlyByLuck.evaluations()).isEqualTo(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anAsynchronousRunEstimatesToo(int objectives) {
        SearchSpace space = objectives == 1 ? box(2) : box(2).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
        Simulation simulation = new Simulation(x -> Arrays.copyOf(twoBowls(x), objectives), 0.05, 1);
        ExecutorService pool = Executors.newFixedThreadPool(6);

        List<Point> result = noisy(space, 600, 1).models(false).buildAsync(6).run(simulation, pool);

        pool.shutdown();
        assertThat(simulation.designs).hasSize(600);
        assertThat(result).isNotEmpty().allSatisfy(point -> {
            assertThat(point.calls()).isGreaterThanOrEqualTo(objectives == 1 ? 24 : 3);
            assertThat(point.objective()).isCloseTo(twoBowls(point.variables())[0], within(0.17));
        });
    }

    @ParameterizedTest
    @CsvSource({"1,0,300", "1,1,300", "2,0,60"})
    @Tag("slow")
    void aRunThatIsResumedAfterEveryGenerationIsTheSame(
            int objectives, int constraints, int budget, @TempDir Path folder) throws IOException {
        resumeAfterEveryGeneration(objectives, constraints, budget, folder.resolve("state"));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1,0,3000", "1,1,3000"})
    void soIsALongOneWithRestarts(int objectives, int constraints, int budget, @TempDir Path folder)
            throws IOException {
        resumeAfterEveryGeneration(objectives, constraints, budget, folder.resolve("state"));
    }

    private static void resumeAfterEveryGeneration(int objectives, int constraints, int budget, Path file)
            throws IOException {
        SearchSpace space =
                objectives == 1 ? box(2).withConstraints(constraints) : box(2).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
        UnaryOperator<double[]> truth = x -> Arrays.copyOf(limitedBowl(x), objectives + constraints);
        OptimizerBuilder builder = noisy(space, budget, 1).archiveSize(3);
        Simulation unbroken = new Simulation(truth, 0.5, 1);
        Simulation broken = new Simulation(truth, 0.5, 1);

        List<Point> expected = unbroken.run(builder, objectives);
        Optimizer search = builder.build();
        while (!search.isDone()) {
            search.ask();
            search.save(file);
            search = builder.resume(file);
            broken.step(search, objectives);
            search.save(file);
            search = builder.resume(file);
        }

        assertThat(broken.designs).containsExactlyElementsOf(unbroken.designs);
        assertThat(described(search.result())).isEqualTo(described(expected));
    }

    private static List<String> described(List<Point> points) {
        return points.stream()
                .map(point -> point + Arrays.toString(point.standardErrors()) + point.calls())
                .toList();
    }

    @Test
    @Tag("slow")
    void aLargerBudgetGoesOnAndConfirmsAfresh(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("state");
        Random random = new Random(1);
        Optimizer first = noisy(box(2), 100, 1).build();
        first.minimize(x -> bowl(x) + random.nextGaussian());
        first.save(file);

        Point best = noisy(box(2), 900, 1).resume(file).minimize(x -> bowl(x) + random.nextGaussian());

        assertThat(best.calls()).isEqualTo(30);
        assertThat(bowl(best.variables())).isLessThan(10.1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Apss.builder(box(2)).resume(file))
                .withMessageContaining("noisy");
    }

    @Test
    void withoutNoisyAResultIsOneCallAndPssRefusesIt() {
        Point plain = Apss.builder(box(2)).budget(5).build().minimize(NoisyTest::bowl);

        assertThat(plain.calls()).isOne();
        assertThat(plain.standardError()).isNaN();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pss.builder(box(2)).noisy(true))
                .withMessageContainingAll("PSS", "use APSS");
    }
}
