package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.termination.MaxElapsedTime;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.DistributedProblem;

class SetAsyncTest {
    private static final int WORKERS = 4;

    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    private final ExecutorService pool = Executors.newCachedThreadPool();
    private final AtomicInteger calls = new AtomicInteger();

    @AfterEach
    void shutDown() {
        pool.shutdownNow();
    }

    /** A bowl that tells the action the number of each call, from 1. */
    private Counted bowl(IntConsumer action) {
        return Counted.cube(2, 1, 0, (x, solution) -> {
            action.accept(calls.incrementAndGet());
            solution.setObjectiveValue(
                    0, Arrays.stream(x).map(v -> (v - 0.3) * (v - 0.3)).sum());
        });
    }

    private AbstractSearchAlgorithm async(String name, Counted problem, String... properties) {
        AbstractSearchAlgorithm algorithm = Counted.algorithm(name, problem, properties);
        algorithm.setAsync(pool, WORKERS);
        return algorithm;
    }

    @ParameterizedTest
    @CsvSource({
        "PSS,",
        "APSS,",
        "SQP,",
        "WOA,",
        "MFO,",
        "PSS-lbest,",
        "Levy,",
        "MPSFHS,",
        "PSS+DE,",
        "CMA-ES+APSS,",
        "PSS+DE,scheme=parallel"
    })
    void theBudgetIsExactAndTheWorkersAreNeverExceeded(String name, @Nullable String property) {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Counted problem = bowl(call -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(call % 7 * 100_000L);
            running.decrementAndGet();
        });
        AbstractSearchAlgorithm algorithm = property == null ? async(name, problem) : async(name, problem, property);
        algorithm.run(101);
        assertThat(calls).hasValue(101);
        algorithm.run(22);
        assertThat(calls).hasValue(123);
        assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(123);
        assertThat(Counted.best(algorithm)).isEqualTo(problem.least());
        assertThat(most.get()).isLessThanOrEqualTo(WORKERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void theOtherWorkersSpendTheBudgetWhileOneCallLasts(String name) {
        Semaphore others = new Semaphore(0);
        AbstractSearchAlgorithm algorithm = async(name, bowl(call -> {
            if (call == 2) {
                others.acquireUninterruptibly(149);
            }
            others.release();
        }));
        algorithm.run(150);
        assertThat(calls).hasValue(150);
    }

    @Test
    void aFrontIsFoundUnderTheInstrumenter() {
        Counted problem = Counted.named("DTLZ2_2");
        AbstractSearchAlgorithm algorithm = async("APSS", problem, "models=false");
        new Instrumenter()
                .withFrequency(Frequency.ofEvaluations(50))
                .attachElapsedTimeCollector()
                .instrument(algorithm)
                .run(300);
        assertThat(problem.seen).hasSize(300);
        assertThat(algorithm.getResult().size()).isGreaterThan(5);
    }

    @Test
    void aRunThatEndsEarlyCountsTheCallsInFlight(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("run.csv");
        AbstractSearchAlgorithm algorithm =
                async("PSS", bowl(call -> LockSupport.parkNanos(500_000)), "journal=" + file);
        algorithm.run(new MaxElapsedTime(Duration.ofMillis(50)));
        assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(calls.get());
        assertThat(Files.readAllLines(file)).hasSize(1 + calls.get());
    }

    @ParameterizedTest
    @CsvSource({"APSS, false", "APSS, true", "PSS+DE, false", "PSS+DE, true"})
    void afterAnExceptionTheJournalPaysOnlyForTheRest(String name, boolean checkpoint, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("run.csv");
        Counted problem = bowl(call -> {
            if (call == 50) {
                throw new IllegalStateException("no licence");
            }
        });
        Supplier<AbstractSearchAlgorithm> start = () -> {
            AbstractSearchAlgorithm algorithm = async(name, problem, "journal=" + file, "seed=1");
            if (checkpoint) {
                algorithm.addExtension(
                        new CheckpointExtension(folder.resolve("state").toFile(), Frequency.ofEvaluations(20)));
            }
            return algorithm;
        };
        AbstractSearchAlgorithm first = start.get();
        assertThatThrownBy(() -> first.run(90)).hasMessage("no licence");
        assertThat(first.getNumberOfEvaluations())
                .isEqualTo(problem.seen.size())
                .isEqualTo(calls.get() - 1);

        AbstractSearchAlgorithm second = start.get();
        second.run(90 - second.getNumberOfEvaluations());
        assertThat(problem.seen).hasSize(90);
        assertThat(second.getNumberOfEvaluations()).isEqualTo(90);
        assertThat(Files.readAllLines(file)).hasSize(91);
        assertThat(Counted.best(second)).isEqualTo(problem.least());
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aHungCallTimesOutAndCountsAsFailed() {
        AbstractSearchAlgorithm algorithm = async(
                "PSS",
                bowl(call -> {
                    while (call == 5 && !Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }),
                "evaluationTimeout=0.5");
        algorithm.run(40);
        assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(40);
        assertThat(algorithm.getNumberOfFailures()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"APSS", "PSS+DE"})
    void aBrokenProblemStopsTheRunWhichGoesOnOnceItIsRepaired(String name, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("run.csv");
        AtomicBoolean broken = new AtomicBoolean(true);
        Counted problem = bowl(call -> {
            if (call > 20 && broken.get()) {
                throw new IllegalStateException("no licence");
            }
        });
        AbstractSearchAlgorithm algorithm = async(name, problem, "tolerateFailures=true", "journal=" + file);
        assertThatThrownBy(() -> algorithm.run(400))
                .hasMessageContaining("all failed")
                .hasMessageContaining("no licence");
        int kept = algorithm.getNumberOfEvaluations();
        assertThat(kept - algorithm.getNumberOfFailures()).isEqualTo(20);
        assertThat(kept).isLessThan(60); // a call that began late may have overtaken some that failed
        assertThat(Files.readAllLines(file)).hasSize(1 + kept);

        broken.set(false);
        algorithm.run(30);
        assertThat(problem.seen).hasSize(50);
        assertThat(Files.readAllLines(file)).hasSize(1 + kept + 30);
    }

    @Test
    void anInterruptEndsTheRunAndItsCalls() throws InterruptedException {
        Thread running = Thread.currentThread();
        AbstractSearchAlgorithm algorithm = async("PSS", bowl(call -> {
            if (call == 10 + WORKERS) {
                running.interrupt();
            }
            while (call > 10 && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }));
        assertThatThrownBy(() -> algorithm.run(100)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(10);
        pool.shutdown();
        assertThat(pool.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aDeadExecutorIsNoFailureOfTheProblem() {
        pool.shutdown();
        AbstractSearchAlgorithm algorithm = async("APSS", bowl(call -> {}), "tolerateFailures=true");
        assertThatThrownBy(() -> algorithm.run(100)).isInstanceOf(RejectedExecutionException.class);
        assertThat(algorithm.getNumberOfEvaluations()).isZero();
    }

    @Test
    void eachStartPointIsEvaluatedOnce() {
        Counted problem = bowl(call -> {});
        List<Solution> starts = Stream.generate(problem::newSolution).limit(6).toList();
        IntStream.range(0, 6).forEach(k -> RealVariable.setReal(starts.get(k), new double[] {0.3, k / 10.0}));
        AbstractSearchAlgorithm algorithm = async("PSS", problem);
        algorithm.setInitialization(new InjectedInitialization(problem, starts));
        algorithm.run(20);
        assertThat(problem.seen.stream().filter(seen -> RealVariable.getReal(seen)[0] == 0.3))
                .hasSize(6);
        assertThat(Counted.best(algorithm)).isZero();
    }

    @Test
    void whatCannotWorkIsRefusedAtOnce() {
        Counted problem = bowl(call -> {});
        assertThatThrownBy(() -> new APSS(problem).setAsync(pool, 0)).hasMessageContaining("workers");
        assertThatThrownBy(() -> new APSS(new DistributedProblem(problem, pool)).setAsync(pool, 2))
                .hasMessageContaining("not a DistributedProblem");
        assertThatThrownBy(() -> new HybridBuilder(problem)
                        .addStage(each -> {
                            PSS stage = new PSS(each);
                            stage.setAsync(pool, 2);
                            return stage;
                        })
                        .build()
                        .run(10))
                .hasMessageContaining("call it on the hybrid");
        assertThat(calls).hasValue(0);
    }
}
