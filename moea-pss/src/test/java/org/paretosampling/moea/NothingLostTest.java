package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretosampling.moea.Counted.algorithm;
import static org.paretosampling.moea.Counted.best;
import static org.paretosampling.moea.Counted.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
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
    @CsvSource({
        "PSS, ConcreteBeam, 777, 2000",
        "PSS, ZDT1, 777, 2000",
        "PSS-lbest, ConcreteBeam, 777, 2000",
        "PSS-lbest+MFO, ThreeBarTruss, 777, 2000",
        "APSS, Schwefel_6, 777, 2000",
        "APSS, Osyczka2, 37, 60",
        "PSS+APSS+Levy, Schwefel_6, 777, 2000"
    })
    @Tag("slow")
    void aResumedRunEndsLikeAnUnbrokenOne(String name, String problem, int crashesAt, int budget) {
        Algorithm unbroken = algorithm(name, Counted.named(problem), "seed=1");
        unbroken.run(budget);
        assertThatThrownBy(
                        () -> checkpointed(name, crashingAt(problem, crashesAt)).run(budget))
                .isSameAs(crash);
        Algorithm resumed = checkpointed(name, Counted.named(problem));

        assertThat(resumed.getNumberOfEvaluations()).isEqualTo(crashesAt - 1);
        resumed.run(budget - resumed.getNumberOfEvaluations());
        assertThat(result(resumed)).isEqualTo(result(unbroken));
    }

    @Test
    @Tag("slow")
    void aLongRunAlongAFrontEndsLikeAnUnbrokenOne() {
        aResumedRunEndsLikeAnUnbrokenOne("APSS", "Osyczka2", 777, 2000);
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

    private AbstractSearchAlgorithm tolerant(String name, Problem problem) {
        AbstractSearchAlgorithm algorithm = algorithm(name, problem, "seed=1", "tolerateFailures=true");
        algorithm.addExtension(
                new CheckpointExtension(folder.resolve("run.state").toFile(), Frequency.ofIterations(3)));
        return algorithm;
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, 0, 5000",
        "PSS, 100, 5000",
        "APSS, 100, 5000",
        "PSS+DE, 1200, 5000",
        "PSS+DE, 2000, 5000",
        "APSS, 0, 8",
        "PSS, 40, 60"
    })
    @Tag("slow")
    void aBrokenObjectiveStopsTheRunAndCostsNoBudget(String name, int working, int budget) {
        Counted broken = Counted.named("Sphere_5_shift1");
        AtomicInteger calls = new AtomicInteger();
        broken.beforeEach = count -> {
            if (calls.incrementAndGet() > working) {
                throw crash;
            }
        };
        assertThatThrownBy(() -> tolerant(name, broken).run(budget))
                .hasMessageContaining("all failed")
                .hasCause(crash);
        assertThat(calls).hasValueLessThan(working + 400);

        Counted repaired = Counted.named("Sphere_5_shift1");
        AbstractSearchAlgorithm resumed = tolerant(name, repaired);
        assertThat(resumed.getNumberOfEvaluations()).isEqualTo(working);
        resumed.run(budget - working);
        assertThat(repaired.seen).hasSize(budget - working);
        assertThat(resumed.getNumberOfFailures()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void aFailingPartOfTheBoxIsTolerated(String name) {
        for (int seed = 0; seed < 5; seed++) {
            Algorithm algorithm = algorithm(
                    name,
                    Counted.cube(3, 1, 0, (x, solution) -> {
                        if (Arrays.stream(x).anyMatch(value -> value < 0.4)) {
                            throw crash;
                        }
                        solution.setObjectiveValue(0, Arrays.stream(x).sum());
                    }),
                    "seed=" + seed,
                    "tolerateFailures=true");
            algorithm.run(3000);

            assertThat(best(algorithm)).isBetween(1.2, 1.25);
        }
    }

    @ParameterizedTest
    @CsvSource({"PSS, true", "APSS, true", "PSS+DE, true", "PSS, false"})
    void startPointsBeyondTheBudgetAreKeptUnlessTheirValuesAreStale(String name, boolean fresh) {
        Counted problem =
                Counted.cube(1, 2, 0, (x, solution) -> solution.setObjectiveValues(new double[] {x[0], 1 - x[0]}));
        List<Solution> starts = new ArrayList<>();
        for (int k = 99; k >= 0; k--) {
            Solution start = problem.newSolution();
            RealVariable.setReal(start, new double[] {k / 100.0});
            start.setObjectiveValues(new double[] {k / 100.0 - (fresh ? 0 : 5), 1 - k / 100.0});
            starts.add(start);
        }
        AbstractSearchAlgorithm algorithm = algorithm(name, problem, "archiveSize=200", "seed=1");
        algorithm.setInitialization(new InjectedInitialization(problem, starts));
        algorithm.run(60);

        assertThat(problem.seen).hasSize(60);
        assertThat(algorithm.getResult()).allMatch(solution -> solution.getObjectiveValue(0) >= 0);
        assertThat(starts.stream().allMatch(start -> start.distanceToNearestSolution(algorithm.getResult()) < 1e-12))
                .isEqualTo(fresh);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void theLastOfTooManyStartPointsMayBeTheOptimum(String name) {
        Problem sphere = ProblemFactory.getInstance().getProblem("Sphere_5");
        Solution[] starts = new RandomInitialization(sphere).initialize(100);
        RealVariable.setReal(starts[99], new double[5]);
        Stream.of(starts).forEach(sphere::evaluate);
        AbstractSearchAlgorithm algorithm = algorithm(name, sphere);
        algorithm.setInitialization(new InjectedInitialization(sphere, starts));
        algorithm.run(60);

        assertThat(best(algorithm)).isZero();
    }

    @Test
    void aWrappersCheckpointIsProtectedToo() throws IOException {
        Path file = Files.writeString(folder.resolve("thesis.txt"), "four years of work");
        Algorithm wrapped =
                new Instrumenter().attachElapsedTimeCollector().instrument(new PSS(Counted.named("Sphere_3")));
        wrapped.addExtension(new CheckpointExtension(file.toFile(), Frequency.ofIterations(1)));

        assertThatThrownBy(() -> wrapped.run(100)).hasMessageContainingAll("thesis.txt", "no checkpoint");
        assertThat(file).hasContent("four years of work");
    }
}
