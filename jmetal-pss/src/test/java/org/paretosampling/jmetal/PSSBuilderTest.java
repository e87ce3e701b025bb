package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.jmetal.Counted.best;
import static org.paretosampling.jmetal.Counted.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.core.Point;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.MultiThreadedEvaluation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByComputingTime;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.singleobjective.OneMax;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.solution.sequencesolution.impl.CharSequenceSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observer.impl.EvaluationObserver;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class PSSBuilderTest {
    @Test
    void theRivalsAreBuiltAsPssIs() {
        DoubleProblem problem = PaperProblems.doubleProblem("Sphere_2_shift1");
        TestProblem sphere = Problems.named(problem.name());
        for (var builder : List.of(
                new WOABuilder<>(problem),
                new PFABuilder<>(problem),
                new MPSFHSBuilder<>(problem),
                new SpiralBuilder<>(problem),
                new MFOBuilder<>(problem),
                new PSSLbestBuilder<>(problem))) {
            var algorithm = builder.setPopulationSize(10)
                    .setMaxEvaluations(2001)
                    .setSeed(1)
                    .build();
            algorithm.run();
            assertThat(builder.getClass().getSimpleName())
                    .isEqualToIgnoringCase(algorithm.name().replace("-", "") + "Builder");
            assertThat(algorithm.numberOfEvaluations()).isEqualTo(2001);
            Settings settings = Method.named(algorithm.name())
                    .orElseThrow()
                    .defaults(sphere.space())
                    .withPopulationSize(10);
            Point bare = new BudgetedOptimizer(new Engine("", sphere.space(), settings, 1), 2001, Target.NONE)
                    .minimize(sphere::objective);
            assertThat(algorithm.result().get(0).objectives()[0]).isEqualTo(bare.objective());
        }
    }

    static <S extends Solution<?>> Problem<S> problem(S sample, UnaryOperator<S> evaluation) {
        return ProblemView.of("test", sample, () -> SolutionCodec.copy(sample), evaluation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void theBudgetIsExactAndASecondRunStartsAfresh(String name) {
        for (int budget : new int[] {0, 7, 1010}) {
            Counted<DoubleSolution> counted = Counted.named("Schwefel_5");
            SearchAlgorithm<DoubleSolution> algorithm =
                    counted.builder(name).setMaxEvaluations(budget).setSeed(1).build();

            assertThat(run(algorithm)).isEqualTo(run(algorithm)).hasSize(Math.min(1, budget));
            assertThat(counted.seen).hasSize(2 * budget);
            assertThat(algorithm.numberOfEvaluations()).isEqualTo(budget);
        }
    }

    @ParameterizedTest
    @CsvSource({"PSS, ZDT1", "APSS, Schwefel_5", "PSS+DE, Schwefel_5", "PSS+CMA-ES, Schwefel_5", "PSS+NSGA-II, ZDT1"})
    void oneSeedGivesOneResultWhateverTheEvaluator(String name, String problem) {
        Counted<DoubleSolution> counted = Counted.named(problem);
        AbstractSearchBuilder<DoubleSolution, ?> builder =
                counted.builder(name).setMaxEvaluations(600).setSeed(4);
        List<DoubleSolution> inline = run(builder.build());
        SolutionListEvaluator<DoubleSolution> remote = new SequentialSolutionListEvaluator<>() {
            @Override
            public List<DoubleSolution> evaluate(List<DoubleSolution> solutions, Problem<DoubleSolution> given) {
                assertThat(given).isSameAs(counted.problem);
                return solutions.stream()
                        .map(SolutionCodec::copy)
                        .map(given::evaluate)
                        .toList();
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(4);

        assertThat(run(builder.setSolutionListEvaluator(new ExecutorEvaluator<>(pool))
                        .build()))
                .isEqualTo(inline);
        assertThat(run(builder.setSolutionListEvaluator(new MultiThreadedSolutionListEvaluator<>(0))
                        .build()))
                .isEqualTo(inline);
        assertThat(run(builder.setSolutionListEvaluator(remote).build())).isEqualTo(inline);
        assertThat(run(builder.setEvaluation(new MultiThreadedEvaluation<>(0, counted.problem))
                        .build()))
                .isEqualTo(inline);
        pool.shutdown();
    }

    @Test
    void withoutASeedJMetalRandomDecides() {
        SearchAlgorithm<DoubleSolution> algorithm =
                Counted.named("Sphere_3").builder("PSS").setMaxEvaluations(50).build();
        JMetalRandom.getInstance().setSeed(1);
        List<DoubleSolution> first = run(algorithm);

        assertThat(run(algorithm)).isNotEqualTo(first);
        JMetalRandom.getInstance().setSeed(1);
        assertThat(run(algorithm)).isEqualTo(first);
    }

    @Test
    void aProblemMayReturnARepairedCopy() {
        Problem<DoubleSolution> problem =
                problem(PaperProblems.doubleProblem("Sphere_1").createSolution(), solution -> {
                    DoubleSolution copy = SolutionCodec.copy(solution);
                    copy.variables().set(0, Math.rint(copy.variables().get(0)));
                    copy.objectives()[0] = 5 + Math.abs(copy.variables().get(0) - 3);
                    return copy;
                });
        PSSBuilder<DoubleSolution> builder =
                new PSSBuilder<>(problem).setMaxEvaluations(900).setSeed(1);

        assertThat(run(builder.build()).get(0).variables()).containsExactly(3.0);
        assertThat(best(run(builder.setSolutionListEvaluator(new SequentialSolutionListEvaluator<>())
                        .build())))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+GA"})
    @Tag("slow")
    void everyKindOfSolutionIsSearched(String name) {
        Problem<IntegerPermutationSolution> sorting = problem(new IntegerPermutationSolution(6, 1, 0), solution -> {
            solution.objectives()[0] = IntStream.range(0, 6)
                    .map(j -> Math.abs(solution.variables().get(j) - j))
                    .sum();
            return solution;
        });

        assertThat(solve(name, new OneMax(20))).isEqualTo(-20);
        assertThat(solve(name, sorting)).isZero();
        assertThat(solve(name, PaperProblems.gearTrain())).isLessThan(1e-6);
        assertThat(solve(name, PaperProblems.concreteBeam())).isBetween(359.2, 380.0);
        assertThat(solve(name, PaperProblems.doubleProblem("ThreeBarTruss"))).isCloseTo(264.4, within(0.505));
    }

    private static <S extends Solution<?>> double solve(String name, Problem<S> problem) {
        List<S> result = run(new Counted<>(problem)
                .builder(name)
                .setMaxEvaluations(6000)
                .setSeed(1)
                .build());
        assertThat(result).allMatch(ConstraintHandling::isFeasible);
        return best(result);
    }

    @Test
    void observersHearEachGenerationAndATerminationStopsEarly() {
        List<Map<String, Object>> heard = new ArrayList<>();
        Counted<DoubleSolution> counted = Counted.named("Sphere_3");
        DoubleSolution start = counted.problem.createSolution();
        run(counted.builder("PSS")
                .setInitialSolutions(List.of(start))
                .addObserver((source, status) -> heard.add(status))
                .setTermination(status -> (Integer) status.get("EVALUATIONS") > 70)
                .build());

        assertThat(heard).extracting(status -> status.get("EVALUATIONS")).containsExactly(30, 60, 90);
        assertThat(heard.get(0)).containsKeys("COMPUTING_TIME", "POPULATION", "BEST_SOLUTION", "REGION");
        assertThat(counted.seen.get(0)).isEqualTo(start);
    }

    @Test
    void aTerminationsLimitIsTheBudgetUnlessOneIsSet() {
        Counted<DoubleSolution> counted = Counted.named("Sphere_3");

        assertThat(run(counted.builder("PSS")
                        .setSeed(1)
                        .setTermination(new TerminationByEvaluations(100))
                        .build()))
                .isEqualTo(run(
                        counted.builder("PSS").setSeed(1).setMaxEvaluations(100).build()));
        assertThat(run(counted.builder("PSS+DE")
                        .setTermination(new TerminationByComputingTime(50))
                        .build()))
                .hasSize(1);
    }

    @Test
    void anAlgorithmSurvivesSerialisation() {
        SearchAlgorithm<DoubleSolution> algorithm = new HybridBuilder<>(
                        PaperProblems.doubleProblem("Sphere_3"), "PSS+DE")
                .setMaxEvaluations(500)
                .setSeed(1)
                .addObserver((source, status) -> {})
                .build();

        assertThat(run(SerializationUtils.roundtrip(algorithm))).isEqualTo(run(algorithm));
    }

    @Test
    void buildChecksTheSettings() {
        Problem<DoubleSolution> sphere = PaperProblems.doubleProblem("Sphere_3");
        DoubleSolution unbounded = new DefaultDoubleSolution(
                List.of(Bounds.create(0.0, 1.0), Bounds.create(0.0, Double.POSITIVE_INFINITY)), 1, 0);

        Map.of(
                        "acceptanceProbability",
                        new PSSBuilder<>(sphere).setAcceptanceProbability(-0.1),
                        "populationSize",
                        new PSSBuilder<>(sphere).setPopulationSize(0),
                        "use setSolutionListEvaluator",
                        new PSSBuilder<>(sphere)
                                .setTolerateFailures(true)
                                .setEvaluation(new MultiThreadedEvaluation<>(0, sphere)),
                        "maxEvaluations",
                        new PSSBuilder<>(sphere).setMaxEvaluations(-1),
                        "did you mean 'Sobol'",
                        new PSSBuilder<>(sphere).setSampling("Sobel"),
                        "variable 1",
                        new PSSBuilder<>(problem(unbounded, solution -> solution)),
                        "CharSequenceSolution cannot be sampled",
                        new PSSBuilder<>(problem(new CharSequenceSolution(3, 1), solution -> solution)))
                .forEach((message, builder) -> assertThatIllegalArgumentException()
                        .isThrownBy(builder::build)
                        .withMessageContaining(message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "PSS+Levy"})
    void aTerminationThatTellsNoLimitDecides(String name) {
        SearchAlgorithm<DoubleSolution> algorithm = Counted.named("Sphere_2")
                .builder(name)
                .setTermination(status -> (Integer) status.get("EVALUATIONS") >= 60_000)
                .build();
        algorithm.run();

        assertThat(algorithm.numberOfEvaluations()).isBetween(60_000, 60_029);
    }

    @ParameterizedTest
    @CsvSource({"PSS+NSGA-II, 1000", "PSS, 1000", "APSS, 250"})
    @Tag("slow")
    void anObserverHearsEveryMultipleOfItsFrequency(String name, int frequency) {
        Counted<DoubleSolution> counted = Counted.named("Schwefel_5");
        List<Integer> heard = new ArrayList<>();
        run(counted.builder(name)
                .setMaxEvaluations(25 * frequency)
                .addObserver(new EvaluationObserver(frequency) {
                    @Override
                    public void update(Observable<Map<String, Object>> source, Map<String, Object> status) {
                        int count = (Integer) status.get("EVALUATIONS");
                        if (count % frequency == 0) {
                            heard.add(count / frequency);
                            assertThat(((DoubleSolution) status.get("BEST_SOLUTION")).objectives()[0])
                                    .isEqualTo(counted.seen.stream()
                                            .limit(count)
                                            .mapToDouble(seen -> seen.objectives()[0])
                                            .min()
                                            .orElseThrow());
                        }
                    }
                })
                .build());

        assertThat(heard).isEqualTo(IntStream.rangeClosed(1, 25).boxed().toList());
    }

    @Test
    void modelsFollowAConstraintUnlessSwitchedOff() {
        DoubleProblem truss = PaperProblems.doubleProblem("ThreeBarTruss");
        double optimum = Problems.named("ThreeBarTruss").optimum();
        APSSBuilder<DoubleSolution> apss =
                new APSSBuilder<>(truss).setMaxEvaluations(200).setSeed(1);

        assertThat(best(run(apss.build()))).isCloseTo(optimum, within(1e-8));
        assertThat(best(run(new HybridBuilder<>(truss, "PSS+SQP")
                        .setMaxEvaluations(200)
                        .setSeed(1)
                        .build())))
                .isCloseTo(optimum, within(1e-8));
        assertThat(best(run(apss.setModels(false).build()))).isGreaterThan(optimum + 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+CMA-ES"})
    void aLogScaleIsDeclaredByIndex(String name) {
        Counted<DoubleSolution> counted =
                new Counted<>(Counted.box(List.of(Bounds.create(1e-9, 1e3)), 1, 0, solution -> {
                    solution.objectives()[0] =
                            Math.abs(Math.log10(solution.variables().get(0)) + 6);
                    return solution;
                }));

        assertThat(best(run(counted.builder(name)
                        .setLogScale(0)
                        .setMaxEvaluations(600)
                        .setSeed(1)
                        .build())))
                .isLessThan(0.01);
        assertThatThrownBy(counted.builder(name).setUnordered(1)::build).hasMessageContaining("index in unordered");
    }
}
