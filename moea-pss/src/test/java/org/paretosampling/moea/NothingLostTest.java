package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretosampling.moea.Counted.algorithm;
import static org.paretosampling.moea.Counted.best;
import static org.paretosampling.moea.Counted.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;

class NothingLostTest {
    private final RuntimeException crash = new IllegalStateException("solver crashed");

    @TempDir
    Path folder;

    private Counted crashingAt(String name, int evaluation) {
        Counted problem = Counted.named(name);
        AtomicInteger calls = new AtomicInteger();
        problem.beforeEach = count -> {
            if (calls.incrementAndGet() == evaluation) {
                throw crash;
            }
        };
        return problem;
    }

    private Algorithm checkpointed(String name, Problem problem) {
        Algorithm algorithm = algorithm(name, problem, "seed=1");
        algorithm.addExtension(
                new CheckpointExtension(folder.resolve("run.state").toFile(), Frequency.ofIterations(5)));
        return algorithm;
    }

    @ParameterizedTest
    @CsvSource({"PSS, ConcreteBeam", "PSS, ZDT1", "APSS, Schwefel_6", "APSS, Osyczka2", "PSS+APSS+Levy, Schwefel_6"})
    void aResumedRunEndsLikeAnUnbrokenOne(String name, String problem) {
        Algorithm unbroken = algorithm(name, Counted.named(problem), "seed=1");
        unbroken.run(2000);
        assertThatThrownBy(() -> checkpointed(name, crashingAt(problem, 777)).run(2000))
                .isSameAs(crash);
        Algorithm resumed = checkpointed(name, Counted.named(problem));

        assertThat(resumed.getNumberOfEvaluations()).isBetween(600, 776);
        resumed.run(2000 - resumed.getNumberOfEvaluations());
        assertThat(result(resumed)).isEqualTo(result(unbroken));
    }

    @Test
    void aHybridResumesInItsStageWithItsCountAndBest() {
        Algorithm first = checkpointed("PSS+CMA-ES", crashingAt("Sphere_5_shift1", 900));
        assertThatThrownBy(() -> first.run(2400)).isSameAs(crash);
        Counted problem = Counted.named("Sphere_5_shift1");
        Algorithm resumed = checkpointed("PSS+CMA-ES", problem);
        int saved = resumed.getNumberOfEvaluations();

        assertThat(saved).isBetween(850, 899);
        assertThat(best(resumed)).isLessThan(10);
        resumed.step();
        assertThat(problem.seen).as("one generation of CMA-ES, not of PSS").hasSize(8);
        resumed.run(2400 - saved - 8);
        assertThat(best(resumed)).isLessThan(1e-10);
    }

    @Test
    void aBadCheckpointIsRefusedByNameAndLeftAlone() throws IOException {
        checkpointed("PSS", Counted.named("Sphere_3")).run(100);
        Path file = folder.resolve("run.state");
        byte[] whole = Files.readAllBytes(file);

        assertThatThrownBy(() -> checkpointed("PSS", Counted.named("Sphere_4")))
                .hasMessageContainingAll("run.state", "another problem");
        assertThatThrownBy(() -> checkpointed("APSS", Counted.named("Sphere_3")))
                .hasMessageContainingAll("run.state", "another algorithm");
        for (int length : new int[] {2, 30, whole.length / 2, whole.length - 1}) {
            Files.write(file, Arrays.copyOf(whole, length));
            PSS pss = new PSS(Counted.named("Sphere_3"));

            assertThatThrownBy(
                            () -> pss.addExtension(new CheckpointExtension(file.toFile(), Frequency.ofIterations(1))))
                    .hasMessageContainingAll("run.state", "truncated");
            pss.run(60);
            assertThat(file).hasSize(length);
        }
    }

    /** Saved after 700 of 2,000 evaluations. It must open in every later release, so never rewrite it. */
    @Test
    void aVersion1HybridStillOpens() throws IOException {
        try (var stored = getClass().getResourceAsStream("/version1/hybrid.checkpoint")) {
            Files.copy(stored, folder.resolve("run.state"));
        }
        Algorithm resumed =
                checkpointed("GA+PSS+DE", ProblemFactory.getInstance().getProblem("Sphere_3_shift1"));
        double saved = best(resumed);

        assertThat(resumed.getNumberOfEvaluations()).isEqualTo(700);
        resumed.run(1300);
        assertThat(best(resumed)).isLessThan(saved);
    }

    @ParameterizedTest
    @CsvSource({"PSS, 1", "PSS, 4", "APSS, 1", "PSS+DE, 1", "PSS+DE, 4"})
    void anExceptionStopsTheRunWithItsCauseUnlessItIsTolerated(String name, int threads) {
        for (boolean tolerated : new boolean[] {false, true}) {
            Counted counted = crashingAt("Schwefel_5", 450);
            try (Problem problem = threads == 1 ? counted : DistributedProblem.from(counted, threads)) {
                AbstractSearchAlgorithm algorithm = algorithm(name, problem, "tolerateFailures=" + tolerated);
                if (tolerated) {
                    algorithm.run(1000);
                    assertThat(counted.seen).hasSize(999);
                } else {
                    assertThatThrownBy(() -> algorithm.run(1000)).isSameAs(crash);
                    assertThat(counted.seen).hasSize(algorithm.getNumberOfEvaluations());
                }
                assertThat(algorithm.getNumberOfFailures()).isEqualTo(tolerated ? 1 : 0);
                assertThat(best(algorithm)).isEqualTo(counted.least());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"PSS, 1", "PSS, 4", "PSS+DE, 1"})
    void anInterruptStopsEvenARunThatToleratesFailures(String name, int threads) {
        Counted counted = Counted.named("Schwefel_5");
        Thread runner = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        counted.beforeEach = count -> {
            if (calls.incrementAndGet() == 450) {
                runner.interrupt();
            }
        };
        try (Problem problem = threads == 1 ? counted : DistributedProblem.from(counted, threads)) {
            Algorithm algorithm = algorithm(name, problem, "tolerateFailures=true");

            assertThatThrownBy(() -> algorithm.run(1000))
                    .isInstanceOf(CancellationException.class)
                    .hasCauseInstanceOf(InterruptedException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(algorithm.getResult()).hasSize(1);
        }
    }
}
