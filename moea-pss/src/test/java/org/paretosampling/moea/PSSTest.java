package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.moea.Counted.algorithm;
import static org.paretosampling.moea.Counted.best;
import static org.paretosampling.moea.Counted.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.CrowdingComparator;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.termination.CompoundTerminationCondition;
import org.moeaframework.core.termination.MaxElapsedTime;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Grammar;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.parallel.island.Island;
import org.moeaframework.parallel.island.IslandModel;
import org.moeaframework.parallel.island.executor.ThreadedIslandExecutor;
import org.moeaframework.parallel.island.migration.SingleNeighborMigration;
import org.moeaframework.parallel.island.topology.RingTopology;
import org.moeaframework.problem.Problem;

class PSSTest {
    private static List<String> seen(Consumer<Algorithm> run, String... properties) {
        Counted problem = Counted.named("Schwefel");
        PRNG.setSeed(1);
        run.accept(algorithm("PSS", problem, properties));
        return problem.seen.stream().map(Counted::variables).toList();
    }

    @Test
    void resolvesInAnyCaseAndReportsItsProperties() {
        AbstractSearchAlgorithm pss = algorithm(
                "pSs",
                Counted.named("Sphere"),
                "populationSize=12.9",
                "acceptanceProbability=0.7",
                "sampling=latinhypercube",
                "maxEvaluations=500",
                "archiveSize=7",
                "seed=9007199254740993");
        TypedProperties configuration = pss.getConfiguration();
        PSS twin = new PSS(Counted.named("Sphere"));
        twin.applyConfiguration(configuration);

        assertThat(List.of(
                                "algorithm",
                                "populationSize",
                                "acceptanceProbability",
                                "sampling",
                                "maxEvaluations",
                                "archiveSize",
                                "seed")
                        .stream()
                        .map(configuration::getString))
                .containsExactly("PSS", "12", "0.7", "LatinHypercube", "500", "7", "9007199254740993");
        assertThat(twin.getConfiguration()).isEqualTo(configuration);
        assertThat(AlgorithmFactory.getInstance().getAllDiagnosticToolAlgorithms())
                .contains("PSS", "APSS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "Levy", "PSS+DE"})
    void spendsExactlyWhatEachRunAsksFor(String name) {
        Counted problem = Counted.named("Schwefel");
        Algorithm algorithm = algorithm(name, problem);
        int total = 0;
        for (int budget : new int[] {0, 7, 1010, 1, 60}) {
            algorithm.run(budget);
            total += budget;

            assertThat(problem.seen).hasSize(total);
            assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(total);
        }
    }

    @Test
    void everyWayToRunPlansForTheSameBudget() {
        List<String> plain = seen(pss -> pss.run(400));

        assertThat(seen(pss -> pss.run(new CompoundTerminationCondition(
                        new MaxFunctionEvaluations(900),
                        new MaxElapsedTime(Duration.ofHours(1)),
                        new MaxFunctionEvaluations(400)))))
                .isEqualTo(plain);
        assertThat(seen(pss -> new Instrumenter()
                        .withFrequency(Frequency.ofIterations(1))
                        .attachElapsedTimeCollector()
                        .attachPopulationSizeCollector()
                        .instrument(pss)
                        .run(400)))
                .isEqualTo(plain);
        assertThat(seen(pss -> IntStream.range(0, 14).forEach(i -> pss.step()), "maxEvaluations=400"))
                .isEqualTo(plain);
        assertThat(seen(pss -> List.of(133, 267).forEach(pss::run), "maxEvaluations=400"))
                .isEqualTo(plain);
        assertThat(seen(pss -> IntStream.range(0, 10).forEach(i -> pss.step())))
                .isEqualTo(seen(pss -> pss.run(25_000)).subList(0, 300))
                .isNotEqualTo(plain.subList(0, 300));
    }

    @Test
    void underATimeLimitTheRegionFollowsTheClock() {
        AtomicInteger everBetter = new AtomicInteger();
        Counted problem = new Counted(
                Counted.named("Schwefel")::newSolution,
                solution -> solution.setObjectiveValue(0, everBetter.decrementAndGet()));
        PSS pss = new PSS(problem);
        pss.run(new MaxElapsedTime(Duration.ofHours(1)) {
            @Override
            public boolean shouldTerminate(Algorithm algorithm) {
                return algorithm.getNumberOfEvaluations() >= 90;
            }

            @Override
            public double getPercentComplete(Algorithm algorithm) {
                return 99.9;
            }
        });

        assertThat(pss.getRegion().orElseThrow().upper(0)
                        - pss.getRegion().orElseThrow().lower(0))
                .isCloseTo(0.05 * 0.001 * 1000, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"PSS, ZDT1", "APSS, Schwefel_5", "PSS+DE, Schwefel_5", "PSS+CMA-ES, Schwefel_5", "PSS+NSGA-II, ZDT1"})
    void oneSeedGivesOneResultWhateverTheThreads(String name, String problem) {
        Algorithm serial = algorithm(name, Counted.named(problem), "seed=3");
        serial.run(700);
        try (Problem distributed = DistributedProblem.from(Counted.named(problem), 4)) {
            Algorithm parallel = algorithm(name, distributed, "seed=3");
            parallel.run(700);

            assertThat(result(parallel)).isEqualTo(result(serial));
        }
        Algorithm unseeded = algorithm(name, Counted.named(problem));
        Algorithm another = algorithm(name, Counted.named(problem));
        unseeded.run(700);
        another.run(700);
        assertThat(result(unseeded)).isNotEqualTo(result(another));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE", "PSS+CMA-ES"})
    void aWholeGenerationIsInFlightAtOnce(String name) {
        Counted problem = Counted.named("Sphere_4_shift1");
        AtomicInteger fullHouses = new AtomicInteger();
        CyclicBarrier together = new CyclicBarrier(8, fullHouses::incrementAndGet);
        problem.beforeEach = count -> {
            try {
                together.await(10, TimeUnit.SECONDS);
            } catch (InterruptedException | BrokenBarrierException | TimeoutException tooFew) {
                together.reset();
            }
        };
        try (Problem distributed = DistributedProblem.from(problem, 8)) {
            algorithm(name, distributed, "populationSize=8", "seed=1").run(64);
        }

        assertThat(fullHouses.get()).isEqualTo(8);
    }

    @Test
    void injectedSolutionsComeFirstAndTheSeedStillDecides() {
        Counted problem = Counted.named("Sphere_3");
        List<Solution> starts =
                IntStream.range(0, 4).mapToObj(i -> problem.newSolution()).toList();
        IntStream.range(0, 4).forEach(i -> RealVariable.setReal(starts.get(i), new double[] {i, 0.1, 0}));
        for (int repeat = 0; repeat < 2; repeat++) {
            AbstractSearchAlgorithm pss = algorithm("PSS", problem, "seed=1", "populationSize=3");
            pss.setInitialization(new InjectedInitialization(problem, starts));
            pss.run(20);
        }
        List<String> seen = problem.seen.stream().map(Counted::variables).toList();

        assertThat(seen.subList(0, 4))
                .isEqualTo(starts.stream().map(Counted::variables).toList());
        assertThat(seen.subList(0, 20)).isEqualTo(seen.subList(20, 40));
    }

    @Test
    void anImmigrantJoinsTheSearchAndEvictionLosesNothing() {
        Counted problem = Counted.named("Sphere_3");
        PSS pss = new PSS(problem);
        pss.step();
        Solution immigrant = problem.newSolution();
        RealVariable.setReal(immigrant, new double[3]);
        problem.evaluate(immigrant);
        pss.getPopulation().add(immigrant);
        pss.step();
        pss.getPopulation().clear();
        pss.step();

        assertThat(best(pss)).isZero();
        assertThat(pss.getPopulation().size()).isEqualTo(30);
    }

    @Test
    void runsAsAnIsland() throws Exception {
        Counted problem = Counted.named("Schwefel_5");
        IslandModel model = new IslandModel(
                Frequency.ofEvaluations(100),
                new SingleNeighborMigration(
                        1,
                        new TournamentSelection(
                                2, new ChainedComparator(new ParetoDominanceComparator(), new CrowdingComparator()))),
                new RingTopology());
        for (String name : List.of("PSS", "APSS", "PSS+DE")) {
            AbstractSearchAlgorithm island = algorithm(name, problem);
            model.addIsland(new Island(island, island.getPopulation()));
        }
        try (ThreadedIslandExecutor executor = new ThreadedIslandExecutor(model)) {
            assertThat(executor.run(3000).get(0).getObjectiveValue(0)).isEqualTo(problem.least());
        }
        assertThat(problem.seen).hasSize(3000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+GA", "PSS+Levy"})
    void maximisesOverEveryKindOfVariableUnderAConstraintAndNaN(String name) {
        Counted problem = new Counted(
                () -> {
                    Solution solution = solutionOf(
                            1,
                            new RealVariable(0, 1),
                            new BinaryIntegerVariable(-5, 5),
                            new BinaryVariable(3),
                            new Permutation(3),
                            new Subset(1, 2, 4));
                    solution.setObjective(0, new Maximize());
                    solution.setConstraint(0, GreaterThanOrEqual.to(0));
                    return solution;
                },
                solution -> {
                    double real = RealVariable.getReal(solution.getVariable(0));
                    int integer = BinaryIntegerVariable.getInt(solution.getVariable(1));
                    double rest = ((BinaryVariable) solution.getVariable(2)).cardinality()
                            + ((Permutation) solution.getVariable(3)).get(0)
                            + ((Subset) solution.getVariable(4)).size();
                    solution.setObjectiveValue(0, real > 0.9 ? Double.NaN : real + integer + rest);
                    solution.setConstraintValue(0, 3 - integer);
                });
        Algorithm algorithm = algorithm(name, problem, "seed=1");
        algorithm.run(5000);

        assertThat(best(algorithm)).isBetween(10.85, 10.9);
    }

    static Solution solutionOf(int constraints, Variable... variables) {
        Solution solution = new Solution(variables.length, 1, constraints);
        IntStream.range(0, variables.length).forEach(j -> solution.setVariable(j, variables[j]));
        return solution;
    }

    @ParameterizedTest
    @CsvSource({
        "acceptanceProbability=1.5, must be from 0 to 1",
        "populationSize=0, populationSize must be from 1",
        "populationSize=many, populationSize must be a whole number",
        "maxEvaluations=-1, maxEvaluations must be from 1",
        "sampling=LatinHyperkube, did you mean 'LatinHypercube'"
    })
    void badPropertiesAreNamedInTheTopMessage(String property, String message) {
        assertThatThrownBy(() -> algorithm("PSS", Counted.named("Sphere"), property))
                .hasMessageContaining(message);
    }

    @Test
    void badProblemsAndBudgetsAreRefused() {
        Counted grammar = new Counted(() -> solutionOf(0, new RealVariable(0, 1), new Grammar(5)), solution -> {});
        Counted open = new Counted(
                () -> solutionOf(0, new RealVariable("depth", 0, Double.POSITIVE_INFINITY)), solution -> {});

        assertThatThrownBy(() -> new PSS(grammar)).hasMessageContainingAll("variable 1", "Grammar", "use RealVariable");
        assertThatThrownBy(() -> new PSS(open)).hasMessageContainingAll("variable 0 (depth)", "finite");
        assertThatThrownBy(() -> new PSS(Counted.named("Sphere")).run(-1))
                .hasMessageContaining("budget must be 0 or more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"APSS", "PSS+SQP", "SQP"})
    void modelsReadEachKindOfConstraint(String name) {
        Algorithm algorithm = algorithm(
                name,
                Counted.cube(3, 1, 3, (x, solution) -> {
                    solution.setObjective(0, new Maximize().withValue(x[0] + x[1] - x[2]));
                    solution.setConstraint(0, Equal.to(1).withValue(x[0] * x[0] + x[1] * x[1]));
                    solution.setConstraint(1, Between.values(0.6, 0.9).withValue(x[0]));
                    solution.setConstraint(2, GreaterThan.value(0.5).withValue(x[2] * x[1]));
                }),
                "seed=1");
        algorithm.run(300);

        assertThat(BestValue.raw().evaluate(algorithm.getResult())).isCloseTo(0.6 + 0.8 - 0.625, within(1e-8));
    }

    @Test
    void apssReadsItsOwnConfigurationBackUnchanged() {
        List<Double> results = new ArrayList<>();
        TypedProperties configuration =
                algorithm("APSS", Counted.named("Rosenbrock_5"), "seed=1").getConfiguration();
        for (String property : List.of("sampling=MonteCarlo", "models=false", "populationSize=8")) {
            Algorithm algorithm = algorithm("APSS", Counted.named("Rosenbrock_5"), "seed=1", property);
            algorithm.run(200);
            results.add(best(algorithm));
        }
        Algorithm twin =
                AlgorithmFactory.getInstance().getAlgorithm("APSS", configuration, Counted.named("Rosenbrock_5"));
        twin.run(200);

        assertThat(results).doesNotHaveDuplicates().startsWith(best(twin));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+CMA-ES"})
    void aLogScaleIsDeclaredByNameOrIndex(String name) {
        Counted problem = new Counted(
                () -> solutionOf(0, new RealVariable("creep", 1e-9, 1e3), new RealVariable(1e-9, 1e3)),
                solution -> solution.setObjectiveValue(
                        0,
                        Arrays.stream(RealVariable.getReal(solution))
                                .map(x -> Math.abs(Math.log10(x) + 6))
                                .sum()));
        AbstractSearchAlgorithm algorithm = algorithm(name, problem, "logScale=creep, 1", "seed=1");
        algorithm.run(1000);

        assertThat(best(algorithm)).isLessThan(0.05);
        assertThat(algorithm.getConfiguration().getIntArray("logScale")).containsExactly(0, 1);
        assertThatThrownBy(() -> algorithm(name, problem, "logScale=crepe"))
                .hasMessageContaining("did you mean 'creep'");
        assertThatThrownBy(() -> algorithm(name, problem, "unordered=creep")).hasMessageContaining("integer or listed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS+CMA-ES", "PSS+DE", "PSS+APSS", "PSS+SQP", "PSS+Levy"})
    void aGoodStartPointIsRefinedInAHybrid(String name) {
        Counted problem = Counted.named("Rosenbrock_10");
        Solution start = problem.newSolution();
        RealVariable.setReal(start, DoubleStream.generate(() -> 1.01).limit(10).toArray());
        AbstractSearchAlgorithm hybrid = algorithm(name, problem, "seed=1");
        hybrid.setInitialization(new InjectedInitialization(problem, start));
        hybrid.run(2000);

        assertThat(problem.seen).hasSize(2000);
        assertThat(best(hybrid)).as("the start has 0.093").isLessThan(0.06);
    }
}
