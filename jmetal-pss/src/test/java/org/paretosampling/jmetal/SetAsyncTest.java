package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class SetAsyncTest {
    private static final int WORKERS = 4;

    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    private final ExecutorService pool = Executors.newCachedThreadPool();
    private final Counted<DoubleSolution> counted = new Counted<>(Counted.cube(2, 1, 0, Counted::sum));

    @AfterEach
    void shutDown() {
        pool.shutdownNow();
    }

    private AbstractSearchBuilder<DoubleSolution, ?> async(String name, int budget) {
        return counted.builder(name).setAsync(pool, WORKERS).setMaxEvaluations(budget);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE", "DE+APSS"})
    void theBudgetIsExactAndObserversHearOfIt(String name) {
        counted.onCall = call -> LockSupport.parkNanos(call % 7 * 100_000L);
        List<Integer> heard = new ArrayList<>();
        SearchAlgorithm<DoubleSolution> algorithm = async(name, 123)
                .addObserver((source, status) -> heard.add((Integer) status.get("EVALUATIONS")))
                .build();
        assertThat(Counted.best(Counted.run(algorithm))).isEqualTo(counted.least());
        assertThat(counted.seen).hasSize(123);
        assertThat(algorithm.numberOfEvaluations()).isEqualTo(123);
        assertThat(heard).isSorted().doesNotHaveDuplicates().contains(100).endsWith(123);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void theOtherWorkersSpendTheBudgetWhileOneCallLasts(String name) {
        Semaphore others = new Semaphore(0);
        counted.onCall = call -> {
            if (call == 2) {
                others.acquireUninterruptibly(149);
            }
            others.release();
        };
        async(name, 150).build().run();
        assertThat(counted.seen).hasSize(150);
    }

    @Test
    void aProblemMayReturnACopy() {
        SearchAlgorithm<DoubleSolution> algorithm = new PSSBuilder<>(
                        Counted.cube(2, 1, 0, solution -> Counted.sum((DoubleSolution) solution.copy())))
                .setAsync(pool, WORKERS)
                .setMaxEvaluations(50)
                .build();
        DoubleSolution best = Counted.run(algorithm).get(0);
        assertThat(best.objectives()[0])
                .isPositive()
                .isCloseTo(best.variables().get(0) + best.variables().get(1), within(1e-12));
    }

    @Test
    void aTerminationLetsTheCallsInFlightCount(@TempDir Path folder) throws IOException {
        counted.onCall = call -> LockSupport.parkNanos(500_000);
        SearchAlgorithm<DoubleSolution> algorithm = async("PSS", 1000)
                .setTermination(status -> (Integer) status.get("EVALUATIONS") >= 30)
                .setJournal(folder.resolve("run.csv"))
                .build();
        algorithm.run();
        assertThat(algorithm.numberOfEvaluations())
                .isEqualTo(counted.seen.size())
                .isBetween(30, 29 + WORKERS);
        assertThat(Files.readAllLines(folder.resolve("run.csv"))).hasSize(1 + counted.seen.size());
    }

    @ParameterizedTest
    @CsvSource({
        "APSS, true, false",
        "APSS, false, true",
        "PSS, true, true",
        "PSS+DE, true, false",
        "PSS+DE, false, true"
    })
    void afterAnExceptionOnlyTheRestIsPaidFor(String name, boolean journal, boolean checkpoint, @TempDir Path folder) {
        counted.onCall = call -> {
            if (call == 50) {
                throw new IllegalStateException("no licence");
            }
        };
        AbstractSearchBuilder<DoubleSolution, ?> builder = async(name, 90).setSeed(1);
        if (journal) {
            builder.setJournal(folder.resolve("run.csv"));
        }
        if (checkpoint) {
            builder.setCheckpoint(folder.resolve("state"), 20);
        }
        SearchAlgorithm<DoubleSolution> algorithm = builder.build();
        assertThatThrownBy(algorithm::run).hasMessage("no licence");
        assertThat(algorithm.numberOfEvaluations()).isEqualTo(counted.seen.size());

        assertThat(Counted.best(Counted.run(algorithm))).isEqualTo(counted.least());
        assertThat(counted.seen).hasSize(90);
        assertThat(algorithm.numberOfEvaluations()).isEqualTo(90);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aHungCallTimesOutAndCountsAsFailed() {
        counted.onCall = call -> {
            while (call == 5 && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        };
        SearchAlgorithm<DoubleSolution> algorithm =
                async("PSS", 40).setEvaluationTimeout(Duration.ofMillis(500)).build();
        algorithm.run();
        assertThat(algorithm.numberOfEvaluations()).isEqualTo(40);
        assertThat(algorithm.numberOfFailures()).isEqualTo(1);
    }

    @Test
    void aBrokenProblemStopsTheRunAndItsFailuresDoNotCount(@TempDir Path folder) throws IOException {
        counted.onCall = call -> {
            if (call > 20) {
                throw new IllegalStateException("no licence");
            }
        };
        SearchAlgorithm<DoubleSolution> algorithm = async("PSS", 400)
                .setTolerateFailures(true)
                .setJournal(folder.resolve("run.csv"))
                .build();
        assertThatThrownBy(algorithm::run).hasMessageContaining("all failed").hasMessageContaining("no licence");
        assertThat(algorithm.numberOfEvaluations() - algorithm.numberOfFailures())
                .isEqualTo(20);
        assertThat(Files.readAllLines(folder.resolve("run.csv"))).hasSize(1 + algorithm.numberOfEvaluations());
    }

    @Test
    void whatCannotWorkIsRefusedByTheBuilder() {
        assertThatThrownBy(() -> counted.builder("PSS").setAsync(pool, 0).build())
                .hasMessageContaining("workers");
        assertThatThrownBy(() -> async("PSS", 10)
                        .setSolutionListEvaluator(new ExecutorEvaluator<>(pool))
                        .build())
                .hasMessageContaining("leave out setSolutionListEvaluator");
        assertThatThrownBy(() -> new HybridBuilder<>(counted.problem)
                        .addStage(new PSSBuilder<>(counted.problem).setAsync(pool, 2))
                        .build())
                .hasMessageContaining("call it on the hybrid");
    }
}
