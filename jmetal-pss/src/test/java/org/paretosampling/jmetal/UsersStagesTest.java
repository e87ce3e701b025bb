package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretosampling.jmetal.Counted.best;
import static org.paretosampling.jmetal.Counted.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.internal.hybrid.Coroutine;
import org.uma.jmetal.algorithm.multiobjective.mochc.MOCHCBuilder;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.algorithm.singleobjective.localsearch.BasicLocalSearch;
import org.uma.jmetal.operator.crossover.impl.HUXCrossover;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.RandomSelection;
import org.uma.jmetal.operator.selection.impl.RankingAndCrowdingSelection;
import org.uma.jmetal.problem.binaryproblem.BinaryProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT5;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.comparator.ObjectiveComparator;
import org.uma.jmetal.util.observer.impl.EvaluationObserver;

/** What a user puts into a stage is honoured or refused, and cannot hang any hybrid. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UsersStagesTest {
    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    private final Counted<DoubleSolution> counted = Counted.named("Sphere_3_shift1");

    private HybridBuilder<DoubleSolution> afterPss(StageFactory<DoubleSolution> factory) {
        return new HybridBuilder<>(counted.problem, "PSS")
                .addStage("own", factory)
                .setMaxEvaluations(1000)
                .setSeed(1);
    }

    private static StageFactory<DoubleSolution> localSearch(int trials, Consumer<DoubleSolution> choice) {
        return stage -> {
            DoubleSolution start = stage.problem().createSolution();
            choice.accept(start);
            stage.problem().evaluate(start);
            for (int trial = 1; trial < trials; trial++) {
                stage.problem().evaluate(stage.problem().createSolution());
            }
            return new BasicLocalSearch<>(
                    start,
                    stage.maxEvaluations(),
                    stage.problem(),
                    new PolynomialMutation(1, 20),
                    new ObjectiveComparator<>(0));
        };
    }

    @ParameterizedTest
    @CsvSource({"SEQUENTIAL, 1", "PARALLEL, 1", "PARALLEL, 200", "SEQUENTIAL, 5000"})
    void aFactoryMayEvaluateAndThoseCallsCount(Scheme scheme, int trials) {
        SearchAlgorithm<DoubleSolution> hybrid = afterPss(localSearch(trials, start -> {}))
                .addStage("again", localSearch(trials, start -> {}))
                .setScheme(scheme)
                .build();
        assertThat(counted.seen).isEmpty();

        assertThat(best(run(hybrid))).isEqualTo(counted.least());
        assertThat(counted.seen).hasSize(1000);
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }

    @Test
    void aStagesStartPointIsEvaluated() {
        run(afterPss(localSearch(1, start -> Collections.fill(start.variables(), 7.0)))
                .build());
        DoubleSolution start = counted.problem.createSolution();
        run(new HybridBuilder<>(counted.problem, "GA")
                .addStage(new PSSBuilder<>(counted.problem).setInitialSolutions(List.of(start)))
                .setMaxEvaluations(100)
                .build());

        assertThat(counted.seen)
                .contains(start)
                .anyMatch(seen -> seen.variables().equals(List.of(7.0, 7.0, 7.0)));
        assertThat(start.objectives()).containsExactly(0);
    }

    @Test
    void whatAStageCannotHonourIsRefusedByName() {
        Map.of(
                        "observers",
                        new PSSBuilder<>(counted.problem).addObserver(new EvaluationObserver()),
                        "termination",
                        new PSSBuilder<>(counted.problem).setTermination(status -> true),
                        "checkpoint",
                        new PSSBuilder<>(counted.problem).setCheckpoint(Path.of("unused")))
                .forEach((setting, stage) -> assertThatThrownBy(
                                new HybridBuilder<>(counted.problem).addStage(stage)::build)
                        .hasMessageContainingAll("stage 1", setting));
    }

    private static void hang() {
        while (!Thread.interrupted()) {
            LockSupport.park();
        }
    }

    private static StageFactory<DoubleSolution> running(Consumer<StageContext<DoubleSolution>> body) {
        return stage -> new RandomSearch<>(stage.problem(), 1) {
            @Override
            public void run() {
                body.accept(stage);
            }
        };
    }

    @Test
    @Tag("slow")
    void aStageThatHangsIsLeftBehind() {
        System.setProperty(Coroutine.PATIENCE_PROPERTY, "1");
        try {
            run(afterPss(running(stage -> hang())).build());
            assertThatThrownBy(afterPss(stage -> {
                        hang();
                        return null;
                    })::build)
                    .hasMessageContainingAll("stage 2", Coroutine.PATIENCE_PROPERTY);
        } finally {
            System.clearProperty(Coroutine.PATIENCE_PROPERTY);
        }

        assertThat(counted.seen).hasSize(1000);
        assertThat(warnings.all).anyMatch(warning -> warning.contains(Coroutine.PATIENCE_PROPERTY));
    }

    @Test
    void aStageThatAsksForNothingOrThrowsACheckedExceptionEnds() {
        run(afterPss(running(stage -> Stream.generate(List::<DoubleSolution>of).forEach(stage.evaluation()::evaluate)))
                .build());
        run(afterPss(running(stage -> ExceptionUtils.rethrow(new IOException("no licence"))))
                .build());

        assertThat(counted.seen).hasSize(2000);
    }

    @Test
    void aBlockedFactoryHoldsUpNoOtherHybrid() throws Exception {
        Semaphore entered = new Semaphore(0);
        Semaphore mayGoOn = new Semaphore(0);
        CompletableFuture<?> blocked = CompletableFuture.runAsync(afterPss(stage -> {
            entered.release();
            mayGoOn.acquireUninterruptibly();
            return new RandomSearch<>(stage.problem(), 1);
        })::build);
        entered.acquire();
        run(afterPss(localSearch(1, start -> {})).addStage("StandardPSO2011").build());

        assertThat(blocked).isNotDone();
        mayGoOn.release();
        blocked.get();
    }

    @Test
    void aStageMayNeedABinaryProblem() {
        SearchAlgorithm<BinarySolution> hybrid = new HybridBuilder<>(new ZDT5(), "PSS")
                .addStage(
                        "MOCHC",
                        stage -> new MOCHCBuilder((BinaryProblem) stage.problem())
                                .setPopulationSize(20)
                                .setMaxEvaluations(stage.maxEvaluations())
                                .setInitialConvergenceCount(0.25)
                                .setConvergenceValue(3)
                                .setPreservedPopulation(0.05)
                                .setCrossover(new HUXCrossover<>(1))
                                .setCataclysmicMutation(new BitFlipMutation<>(0.35))
                                .setParentSelection(new RandomSelection<>())
                                .setNewGenerationSelection(
                                        all -> all.size() > 20 // jMetal's throws where there are no offspring
                                                ? new RankingAndCrowdingSelection<BinarySolution>(20).execute(all)
                                                : all)
                                .build())
                .setSeed(1)
                .setMaxEvaluations(1000)
                .build();

        assertThat(run(hybrid)).isNotEmpty();
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }

    @ParameterizedTest
    @CsvSource({"DE, 1", "GA, 1", "CMA-ES, 1", "PSO, 1", "StandardPSO2011, 1", "SMPSO, 2", "NSGA-II, 2", "MOEA/D, 2"})
    void aFixedVariableUpsetsNoPartner(String partner, int objectives) {
        Counted<DoubleSolution> fixed = new Counted<>(Counted.box(
                List.of(
                        Bounds.create(0.0, 0.0),
                        Bounds.create(2.0, 2.0),
                        Bounds.create(0.0, 1.0),
                        Bounds.create(0.0, 1.0)),
                objectives,
                0,
                solution -> {
                    Arrays.fill(solution.objectives(), -solution.variables().get(2));
                    return Counted.sum(solution);
                }));
        run(fixed.builder("PSS+" + partner).setMaxEvaluations(800).setSeed(1).build());

        assertThat(fixed.seen)
                .hasSize(800)
                .allMatch(seen -> seen.variables().subList(0, 2).equals(List.of(0.0, 2.0)));
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }
}
