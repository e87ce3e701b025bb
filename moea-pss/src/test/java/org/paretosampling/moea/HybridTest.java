package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretosampling.moea.Counted.algorithm;
import static org.paretosampling.moea.Counted.best;
import static org.paretosampling.moea.Counted.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.termination.MaxElapsedTime;
import org.moeaframework.core.variable.RealVariable;
import org.paretosampling.core.Scheme;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HybridTest {
    @RegisterExtension
    final HeardWarnings heard = new HeardWarnings();

    private final List<String> warnings = heard.all;

    static Stream<String> partners() {
        return Stream.of(
                "DE", "GA", "ES", "SA", "CMA-ES", "SMPSO", "OMOPSO", "NSGA-II", "MOEA/D", "GDE3", "Levy", "APSS",
                "SQP");
    }

    @ParameterizedTest
    @MethodSource("partners")
    @Tag("slow")
    void isExactRepeatableAndKeepsTheBestInAnyOrderAndScheme(String partner) {
        for (String name : List.of("PSS+" + partner, partner + "+PSS", "GA+PSS+" + partner)) {
            for (String scheme : List.of("scheme=sequential", "scheme=parallel")) {
                Counted problem = Counted.named("CantileverBeam");
                Algorithm hybrid = algorithm(name, problem, scheme, "seed=1");
                Algorithm twin = algorithm(name, Counted.named("CantileverBeam"), scheme, "seed=1");
                hybrid.run(1237);
                twin.run(1237);

                assertThat(problem.seen).as(name).hasSize(1237);
                assertThat(best(hybrid)).as(name).isEqualTo(problem.least());
                assertThat(result(twin)).as(name).isEqualTo(result(hybrid));
            }
        }
        assertThat(warnings).noneMatch(warning -> warning.contains("failed") || warning.contains("cannot be seeded"));
    }

    @ParameterizedTest
    @MethodSource("partners")
    @Tag("slow")
    void thePartnerGoesOnFromTheHandOverWithoutPayingForIt(String partner) {
        Counted problem = Counted.named("Sphere_10_shift1");
        algorithm("PSS+" + partner, problem, "split=0.5,0.5", "seed=2").run(6000);
        List<Solution> first = problem.seen.subList(0, 3000);
        List<Solution> second = problem.seen.subList(3000, 6000);
        double[] opening = second.stream()
                .limit(100)
                .mapToDouble(solution -> solution.getObjectiveValue(0))
                .sorted()
                .toArray();

        assertThat(opening[10]).as("a random point has about 50,000").isLessThan(1000);
        assertThat(second.stream()
                        .map(Counted::variables)
                        .filter(first.stream().map(Counted::variables).collect(Collectors.toSet())::contains))
                .isEmpty();
    }

    static Stream<String> registered() {
        return AlgorithmFactory.getInstance().getAllDiagnosticToolAlgorithms().stream()
                .filter(name -> !List.of("SQP", "WOA", "PFA", "MPSFHS", "Spiral", "MFO", "PSS-lbest")
                        .contains(name)); // for one objective
    }

    @ParameterizedTest
    @MethodSource("registered")
    @Tag("slow")
    void nothingEvaluatedDominatesTheResult(String partner) {
        Counted problem = Counted.named("DTLZ2_2");
        Algorithm hybrid = algorithm("PSS+" + partner, problem, "seed=1", "archiveSize=20");
        hybrid.run(1500);

        assertThat(problem.seen).hasSize(1500);
        assertThat(hybrid.getResult())
                .hasSizeBetween(2, 20)
                .allMatch(kept -> problem.seen.stream()
                        .noneMatch(other -> new ParetoDominanceComparator().compare(other, kept) < 0));
        assertThat(warnings).noneMatch(warning -> warning.contains("failed"));
    }

    @Test
    void theSeedsAreTheBestPointAndVariedOthers() {
        List<Solution> seeds = new ArrayList<>();
        Counted problem = Counted.named("Sphere_10_shift1");
        Hybrid hybrid = new HybridBuilder(problem)
                .addStage("PSS")
                .addStage(view -> new DifferentialEvolution(view) {
                    @Override
                    protected void iterate() {
                        if (seeds.isEmpty()) {
                            getPopulation().forEach(seed -> seeds.add(seed.copy()));
                        }
                        super.iterate();
                    }
                })
                .setSplit(0.75, 0.25)
                .build();
        hybrid.run(4000);

        assertThat(seeds.stream().map(Counted::variables).distinct()).hasSize(100);
        assertThat(seeds.get(0).getObjectiveValue(0))
                .isEqualTo(problem.seen.stream()
                        .limit(3000)
                        .mapToDouble(s -> s.getObjectiveValue(0))
                        .min()
                        .orElseThrow());
    }

    @Test
    void migrantsReachAPartnerThatCouldNotFindThem() {
        List<Algorithm> partners = new ArrayList<>();
        Hybrid hybrid = new HybridBuilder(Counted.named("Sphere_10_shift1"))
                .addStage("CMA-ES")
                .addStage(view -> {
                    partners.add(0, new DifferentialEvolution(view));
                    return partners.get(0);
                })
                .setScheme(Scheme.PARALLEL)
                .build();
        hybrid.setSeed(1);
        hybrid.run(3000);

        assertThat(best(partners.get(0))).isLessThan(1e-2);
    }

    @Test
    void cmaesSurvivesACornerAndItsOwnConvergence() {
        Counted problem = new Counted(
                Counted.named("Sphere_30")::newSolution,
                solution -> solution.setObjectiveValue(
                        0, Arrays.stream(RealVariable.getReal(solution)).sum()));
        Solution corner = problem.newSolution();
        RealVariable.setReal(
                corner,
                Stream.generate(() -> -100).limit(30).mapToDouble(x -> x).toArray());
        AbstractSearchAlgorithm hybrid = algorithm("PSS+CMA-ES", problem, "seed=1");
        hybrid.setInitialization(new InjectedInitialization(problem, corner));
        hybrid.run(3000);
        Counted easy = Counted.named("Sphere_2_shift1");
        algorithm("CMA-ES+PSS+CMA-ES", easy, "seed=1").run(30_000);

        assertThat(problem.seen).hasSize(3000);
        assertThat(easy.seen).hasSize(30_000);
        assertThat(warnings)
                .anyMatch(warning ->
                        warning.matches("stage 1 \\(CMA-ES\\) has .*; it passes on its unspent \\d+ evaluations"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GA", "SMPSO", "CMA-ES"})
    void aFixedVariableDoesNotUpsetAPartner(String partner) {
        Counted problem = new Counted(
                () -> PSSTest.solutionOf(
                        0, new RealVariable(2, 2), new RealVariable(-1, 1), new RealVariable(-1e6, 1e6)),
                solution -> solution.setObjectiveValue(
                        0,
                        Arrays.stream(RealVariable.getReal(solution))
                                .map(x -> x * x)
                                .sum()));
        algorithm("PSS+" + partner, problem, "seed=1").run(800);

        assertThat(problem.seen).allMatch(solution -> RealVariable.getReal(solution)[0] == 2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aStageThatFailsPassesOnItsBudget() {
        Counted problem = Counted.named("Sphere_3");
        new HybridBuilder(problem)
                .addStage(view -> new DifferentialEvolution(view) {
                    @Override
                    protected void iterate() {
                        throw new ArithmeticException("broken partner");
                    }
                })
                .build()
                .run(500);

        assertThat(problem.seen).hasSize(500);
        assertThat(warnings).singleElement().asString().contains("stage 1", "broken partner", "400 evaluations");
    }

    @Test
    void aPartnerThatCannotBeSeededSaysSo() {
        algorithm("PSS+Random", Counted.named("Sphere")).run(400);

        assertThat(warnings).singleElement().asString().startsWith("stage 2 (Random) cannot be seeded");
    }

    @Test
    void aStagesPropertiesReachNoOther() {
        Algorithm hybrid = algorithm(
                "PSS+GA+PSS",
                Counted.named("Sphere_5"),
                "stage2.populationSize=200",
                "STAGE3.populationsize=7",
                "split=0.03,0.9,0.07",
                "maxEvaluations=1000",
                "seed=1");
        hybrid.step();
        assertThat(hybrid.getNumberOfEvaluations()).isEqualTo(30);
        hybrid.step();
        assertThat(hybrid.getNumberOfEvaluations())
                .as("30 of the 200 are free seeds")
                .isEqualTo(200);
        while (hybrid.getNumberOfEvaluations() <= 930) {
            hybrid.step();
        }
        assertThat(hybrid.getNumberOfEvaluations()).isEqualTo(937);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequential", "parallel"})
    void underATimeLimitEveryStageGetsItsTurn(String scheme) {
        Counted problem = Counted.named("Sphere_5_shift1");
        Algorithm hybrid = algorithm("PSS+CMA-ES", problem, "scheme=" + scheme, "seed=1");
        hybrid.run(new MaxElapsedTime(Duration.ofHours(1)) {
            @Override
            public boolean shouldTerminate(Algorithm algorithm) {
                return getPercentComplete(algorithm) >= 100;
            }

            @Override
            public double getPercentComplete(Algorithm algorithm) {
                return problem.seen.size() / 40.0;
            }
        });

        assertThat(best(hybrid)).isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PSS+DE      | GearTrain | seed=1                   | stage 2 (DE)
            PSS+CMA-ES  | GearTrain | seed=1                   | stage 2 (CMA-ES)
            PSS+SQP     | GearTrain | seed=1                   | real variables
            PSS+SQP     | ZDT1      | seed=1                   | one objective
            PSS+NSGA-IJ | Sphere    | seed=1                   | did you mean 'NSGA-II'
            PSS+        | Sphere    | seed=1                   | stage 2: unknown algorithm ''
            PSS+DE      | Sphere    | split=0.5,0.6            | add up to 1
            PSS+DE      | Sphere    | split=1                  | each of the 2 stages
            PSS+DE      | Sphere    | split=1.5,-0.5           | stage 2 (DE) a share above 0
            PSS+DE      | Sphere    | scheme=paralel           | did you mean 'parallel'
            PSS+DE      | Sphere    | stage3.populationSize=9  | stage3.populationSize must be from 1 to 2
            PSS+DE      | Sphere    | stage2.populationSise=9  | did you mean 'populationSize'
            PSS+DE      | Sphere    | stage2.populationSize=2  | stage 2 (DE): it does not fit
            PSS+DE      | Sphere    | stage1.maxEvaluations=9  | split for the shares
            PSS+DE      | Sphere    | populationSize=2e9       | populationSize must be from 1
            """)
    void whatDoesNotFitIsRefusedBeforeAnyEvaluation(String name, String problemName, String property, String message) {
        Counted problem = Counted.named(problemName);

        assertThatThrownBy(() -> algorithm(name, problem, property)).hasMessageContaining(message);
        assertThat(problem.seen).isEmpty();
    }

    @Test
    void aStageBuiltOnTheRealProblemIsRefused() {
        Counted problem = Counted.named("Sphere");

        assertThatThrownBy(() -> new HybridBuilder(problem)
                        .addStage(view -> new DifferentialEvolution(problem))
                        .build())
                .hasMessageContaining("the problem that it is given");
    }
}
