package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretosampling.jmetal.Counted.best;
import static org.paretosampling.jmetal.Counted.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class NothingLostTest {
    private final RuntimeException crash = new IllegalStateException("solver crashed");

    @TempDir
    Path folder;

    private Counted<DoubleSolution> crashingAt(String name, int call) {
        Counted<DoubleSolution> counted = Counted.named(name);
        counted.onCall = number -> {
            if (number == call) {
                throw crash;
            }
        };
        return counted;
    }

    private SearchAlgorithm<DoubleSolution> checkpointed(String name, Counted<DoubleSolution> counted) {
        return counted.builder(name)
                .setMaxEvaluations(2000)
                .setSeed(1)
                .setCheckpoint(folder.resolve("run.checkpoint"), 500)
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, ZDT1, true",
        "APSS, CantileverBeam, true",
        "PSS+Levy, Schwefel_5, true",
        "MFO+PSS-lbest, Schwefel_5, true",
        "PSS+DE, Schwefel_5, false"
    })
    void aResumedRunRepeatsNoEvaluation(String name, String problem, boolean bitForBit) {
        List<DoubleSolution> unbroken = run(Counted.named(problem)
                .builder(name)
                .setMaxEvaluations(2000)
                .setSeed(1)
                .build());
        Counted<DoubleSolution> counted = crashingAt(problem, 777);
        SearchAlgorithm<DoubleSolution> algorithm = checkpointed(name, counted);
        assertThatThrownBy(algorithm::run).isSameAs(crash);
        List<DoubleSolution> resumed = run(checkpointed(name, counted));

        assertThat(counted.seen).hasSize(2000);
        assertThat(resumed).anyMatch(solution -> solution.objectives()[0] == counted.least());
        assertThat(resumed.equals(unbroken)).isEqualTo(bitForBit);
    }

    @Test
    void aBadCheckpointIsRefusedBeforeAnyEvaluation() throws IOException {
        run(checkpointed("PSS", Counted.named("Sphere_3")));
        Path file = folder.resolve("run.checkpoint");
        assertThatThrownBy(() -> checkpointed("PSS", Counted.named("Schwefel221_3")))
                .hasMessageContainingAll("run.checkpoint", "another problem");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 50));
        assertThatThrownBy(() -> checkpointed("PSS", Counted.named("Sphere_3")))
                .hasMessageContainingAll("run.checkpoint", "truncated");
        Counted<DoubleSolution> counted = Counted.named("Sphere_3");

        assertThatThrownBy(counted.builder("PSS")
                        .setCheckpoint(file.resolve("under a file"))
                        .build()::run)
                .hasMessageContaining("cannot write the checkpoint");
        assertThat(counted.seen).isEmpty();
        assertThat(file).hasSize(50);
    }

    @ParameterizedTest
    @CsvSource({"PSS, false", "PSS, true", "APSS, true", "PSS+DE, false", "PSS+DE, true"})
    void anExceptionStopsTheRunWithItsCauseUnlessItIsTolerated(String name, boolean threads) {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        for (boolean tolerated : new boolean[] {false, true}) {
            Counted<DoubleSolution> counted = crashingAt("Schwefel_5", 450);
            AbstractSearchBuilder<DoubleSolution, ?> builder =
                    counted.builder(name).setMaxEvaluations(1000).setTolerateFailures(tolerated);
            SearchAlgorithm<DoubleSolution> algorithm =
                    (threads ? builder.setSolutionListEvaluator(new ExecutorEvaluator<>(pool)) : builder).build();
            if (tolerated) {
                assertThat(run(algorithm).get(0).attributes()).isEmpty();
                assertThat(counted.seen).hasSize(999);
            } else {
                assertThatThrownBy(algorithm::run).isSameAs(crash);
                assertThat(counted.seen).hasSize(algorithm.numberOfEvaluations());
            }
            assertThat(algorithm.numberOfFailures()).isEqualTo(tolerated ? 1 : 0);
            assertThat(best(algorithm.result())).isEqualTo(counted.least());
        }
        pool.shutdown();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "PSS+DE"})
    void anInterruptStopsTheRunAndSavesIt(String name) {
        Counted<DoubleSolution> counted = Counted.named("Schwefel_5");
        counted.onCall = number -> {
            if (number == 777) {
                Thread.currentThread().interrupt();
            }
        };
        SearchAlgorithm<DoubleSolution> algorithm = checkpointed(name, counted);

        assertThatThrownBy(algorithm::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(best(algorithm.result())).isEqualTo(counted.least());
        algorithm.run();
        assertThat(counted.seen).hasSize(2000);
    }

    @ParameterizedTest
    @CsvSource({"PSS, 0", "APSS, 100", "PSS+DE, 1200", "PSS+DE, 1980"})
    void aBrokenObjectiveStopsTheRunAndCostsNoBudget(String name, int working) {
        Counted<DoubleSolution> counted = Counted.named("Sphere_5_shift1");
        counted.onCall = number -> {
            if (number > working) {
                throw crash;
            }
        };
        SearchAlgorithm<DoubleSolution> algorithm = counted.builder(name)
                .setMaxEvaluations(2000)
                .setTolerateFailures(true)
                .setCheckpoint(folder.resolve("run"), 50)
                .build();
        assertThatThrownBy(algorithm::run).hasMessageContaining("all failed").hasCause(crash);
        assertThat(algorithm.numberOfEvaluations()).isEqualTo(working);

        counted.onCall = number -> {};
        algorithm.run();
        assertThat(counted.seen).hasSize(2000);
        assertThat(algorithm.numberOfFailures()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void theLastOfTooManyStartPointsMayBeTheOptimum(String name) {
        Counted<DoubleSolution> counted = Counted.named("Sphere_5");
        List<DoubleSolution> starts =
                Stream.generate(counted.problem::createSolution).limit(100).toList();
        Collections.fill(starts.get(99).variables(), 0.0);
        starts.forEach(counted.problem::evaluate);

        assertThat(best(run(counted.builder(name)
                        .setInitialSolutions(starts)
                        .setMaxEvaluations(60)
                        .build())))
                .isZero();
        assertThat(counted.seen).hasSize(160);
    }

    @Test
    void aHybridsStartPointsOutliveAnException() {
        Counted<DoubleSolution> counted = crashingAt("Sphere_5", 3);
        List<DoubleSolution> starts =
                Stream.generate(counted.problem::createSolution).limit(5).toList();
        SearchAlgorithm<DoubleSolution> hybrid = counted.builder("PSS+DE")
                .setInitialSolutions(starts)
                .setMaxEvaluations(100)
                .setCheckpoint(folder.resolve("run"))
                .build();
        assertThatThrownBy(hybrid::run).isSameAs(crash);
        hybrid.run();

        assertThat(counted.seen.subList(0, 5)).isEqualTo(starts);
    }
}
