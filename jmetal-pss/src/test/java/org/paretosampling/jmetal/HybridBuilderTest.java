package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.paretosampling.jmetal.Counted.best;
import static org.paretosampling.jmetal.Counted.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.core.Scheme;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.component.algorithm.multiobjective.SMPSOBuilder;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.VectorUtils;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HybridBuilderTest {
    private static final Logger LOGGER = Logger.getLogger("org.paretosampling");

    private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

    @BeforeEach
    void listen() {
        LOGGER.setFilter(record -> !warnings.add(record.getMessage()));
    }

    @AfterEach
    void noThreadIsLeft() {
        LOGGER.setFilter(null);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("pss-stage"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DE", "GA", "CMA-ES", "StandardPSO2007", "StandardPSO2011", "SMPSO", "NSGA-II", "Levy"})
    void isExactRepeatableAndFeasibleInAnyOrderAndScheme(String partner) {
        for (String name : List.of("PSS+" + partner, partner + "+PSS")) {
            for (Scheme scheme : Scheme.values()) {
                Counted<DoubleSolution> counted = Counted.named("CantileverBeam");
                SearchAlgorithm<DoubleSolution> hybrid = new HybridBuilder<>(counted.problem, name)
                        .setScheme(scheme)
                        .setMaxEvaluations(1237)
                        .setSeed(1)
                        .build();
                List<DoubleSolution> result = run(hybrid);

                assertThat(counted.seen).as(name).hasSize(1237);
                assertThat(best(result)).as(name).isEqualTo(counted.least());
                assertThat(run(hybrid)).as(name).isEqualTo(result);
            }
        }
        assertThat(warnings).noneMatch(warning -> warning.contains("failed") || warning.contains("seed"));
    }

    @Test
    @Tag("slow")
    void isExactRepeatableAndFeasibleWithApss() {
        isExactRepeatableAndFeasibleInAnyOrderAndScheme("APSS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DE", "GA", "CMA-ES", "StandardPSO2007", "StandardPSO2011", "SMPSO", "NSGA-II"})
    void thePartnerGoesOnFromTheHandOverWithoutPayingForIt(String partner) {
        Counted<DoubleSolution> counted = Counted.named("Sphere_10_shift1");
        run(new HybridBuilder<>(counted.problem, "PSS+" + partner)
                .setSplit(0.5, 0.5)
                .setMaxEvaluations(6000)
                .setSeed(2)
                .build());
        List<DoubleSolution> second = counted.seen.subList(3000, 6000);

        assertThat(second).noneMatch(new HashSet<>(counted.seen.subList(0, 3000))::contains);
        // jMetal's standard PSOs throw their particles across the box at first, and return to the seeds later.
        assertThat(second.stream()
                        .mapToDouble(solution -> solution.objectives()[0])
                        .limit(partner.startsWith("Standard") ? 1000 : 100)
                        .min()
                        .orElseThrow())
                .as("a random point has about 50,000")
                .isLessThan(partner.endsWith("2011") ? 20_000 : 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NSGA-II", "SMPSO", "MOEA/D"})
    void nothingEvaluatedDominatesTheResult(String partner) {
        for (Scheme scheme : Scheme.values()) {
            Counted<DoubleSolution> counted = new Counted<>(new DTLZ2());
            List<DoubleSolution> result = run(new HybridBuilder<>(counted.problem, "PSS+" + partner)
                    .setScheme(scheme)
                    .setMaxEvaluations(2050)
                    .setSeed(1)
                    .build());

            assertThat(counted.seen).hasSize(2050);
            assertThat(result)
                    .hasSizeBetween(50, 100)
                    .allMatch(kept -> counted.seen.stream()
                            .noneMatch(other -> VectorUtils.dominanceTest(other.objectives(), kept.objectives()) < 0));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void classicAndComponentAlgorithmsJoinThroughFactories() {
        List<DifferentialEvolution> built = new ArrayList<>();
        Counted<DoubleSolution> counted = Counted.named("Sphere_10_shift1");
        run(new HybridBuilder<>(counted.problem)
                .addStage(new APSSBuilder<>(counted.problem).setPopulationSize(8))
                .addStage("DE", stage -> {
                    built.add(
                            0,
                            new DifferentialEvolutionBuilder(stage.doubleProblem())
                                    .setSolutionListEvaluator(stage.evaluator())
                                    .build());
                    return built.get(0);
                })
                .addStage(
                        "SMPSO",
                        stage -> new SMPSOBuilder(stage.doubleProblem(), 20)
                                .setEvaluation(stage.evaluation())
                                .build())
                .setScheme(Scheme.PARALLEL)
                .setMaxEvaluations(4000)
                .setSeed(1)
                .build());

        assertThat(counted.seen).hasSize(4000);
        assertThat(best(built.get(0).getPopulation()))
                .as("DE has taken APSS's migrants")
                .isLessThan(1e-3);
    }

    @Test
    void aPartnerThatIgnoresConstraintsStillRefinesFeasibly() {
        assertThat(best(run(Counted.named("ThreeBarTruss")
                        .builder("PSS+DE")
                        .setMaxEvaluations(20_000)
                        .setSeed(1)
                        .build())))
                .isBetween(263.8958, 263.897);
    }

    @Test
    void cmaesRefinesInTenDimensions() {
        assertThat(best(run(Counted.named("SumSquares_10_shift1")
                        .builder("PSS+CMA-ES")
                        .setMaxEvaluations(5000)
                        .setSeed(1)
                        .build())))
                .isLessThan(1e-12);
    }

    @Test
    void cmaesPassesOnWhatItCannotUse() {
        Counted<DoubleSolution> counted = Counted.named("Sphere_2_shift1");

        assertThat(best(run(counted.builder("PSS+CMA-ES")
                        .setMaxEvaluations(20_000)
                        .setSeed(1)
                        .build())))
                .isLessThan(1e-20);
        assertThat(counted.seen).hasSize(20_000);
        assertThat(warnings)
                .anyMatch(warning -> warning.startsWith("stage 2 (CMA-ES)") && warning.contains("passes on"));
    }

    @Test
    void aPartnerThatCannotBeSeededSaysSo() {
        run(new HybridBuilder<>(Counted.named("Sphere_3").problem, "PSS")
                .addStage(
                        "mine",
                        stage -> new CovarianceMatrixAdaptationEvolutionStrategy.Builder(stage.doubleProblem()).build())
                .setMaxEvaluations(300)
                .build());

        assertThat(warnings).anyMatch(warning -> warning.startsWith("stage 2 (mine) cannot be seeded"));
    }

    @Test
    void concurrentHybridsRepeatAndLeaveTheGlobalSeedAlone() {
        List<SearchAlgorithm<DoubleSolution>> hybrids = IntStream.range(0, 6)
                .mapToObj(i -> Counted.named("Schwefel_5")
                        .builder("GA+DE")
                        .setMaxEvaluations(2000)
                        .setSeed(1)
                        .build())
                .toList();
        assertThat(hybrids.parallelStream().map(Counted::run).distinct()).hasSize(1);

        run(Counted.named("Sphere_3")
                .builder("PSS+StandardPSO2011")
                .setMaxEvaluations(300)
                .build());
        JMetalRandom.getInstance().setSeed(7);
        assertThat(JMetalRandom.getInstance().nextDouble()).isEqualTo(new Random(7).nextDouble());
    }

    @Test
    void whatDoesNotFitIsRefusedBeforeAnyEvaluation() {
        Counted<DoubleSolution> one = Counted.named("Sphere_3");
        Counted<DoubleSolution> two = Counted.named("ZDT1");

        Map.of(
                        "stage 2 (DE): it takes one objective", two.builder("PSS+DE"),
                        "stage 2 (MOEA/D): it needs several", one.builder("PSS+MOEA/D"),
                        "stage 2 (CMA-ES): it does not fit",
                                new HybridBuilder<>(PaperProblems.gearTrain(), "PSS+CMA-ES"),
                        "needs real variables", new HybridBuilder<>(PaperProblems.gearTrain(), "PSS+SMPSO"),
                        "did you mean 'CMA-ES'", one.builder("PSS+CMA"),
                        "stage 2 (DE): populationSize must be from 4",
                                new HybridBuilder<>(one.problem, "PSS").addStage("DE", 3),
                        "add up to 1", new HybridBuilder<>(one.problem, "PSS+DE").setSplit(0.2, 0.2),
                        "context's problem",
                                new HybridBuilder<>(one.problem)
                                        .addStage(
                                                "DE",
                                                stage -> new DifferentialEvolutionBuilder(
                                                                PaperProblems.doubleProblem("Sphere_3"))
                                                        .build()))
                .forEach((message, builder) -> assertThatIllegalArgumentException()
                        .isThrownBy(builder::build)
                        .withMessageContaining(message));
        assertThat(one.seen).isEmpty();
        assertThat(two.seen).isEmpty();
    }
}
