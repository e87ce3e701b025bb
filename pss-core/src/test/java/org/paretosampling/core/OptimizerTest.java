package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.core.internal.point.Outcome;

class OptimizerTest {
    private static final SearchSpace BOX = SearchSpace.box(3, -5, 5);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theResultIsFeasibleWhereTheFreeOptimumIsNot(boolean adaptive) {
        Optimizer search = Runs.builder(adaptive, BOX.withConstraints(1))
                .budget(4000)
                .seed(1)
                .build();
        Point best = Runs.runConstrained(search, Runs::sphere, x -> 2 - x[0]);

        assertThat(best.isFeasible()).isTrue();
        assertThat(best.variables()[0]).isBetween(2.0, 2.05);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nanLosesEvenToAnInfeasiblePoint(boolean adaptive) {
        SearchSpace space = BOX.withGoals(Goal.MAXIMIZE).withConstraints(1);
        Point best = Runs.runConstrained(
                Runs.builder(adaptive, space).budget(2000).seed(2).build(),
                x -> x[0] > 0 ? Double.NaN : x[0],
                x -> x[1] > 0 ? Double.NaN : x[0] > 0 ? -1 : Double.POSITIVE_INFINITY);

        assertThat(best.objective()).isBetween(-0.1, 0.0);
        assertThat(best.constraints()).containsExactly(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void warmStartsComeFirstAndLeadTheSearch(boolean adaptive) {
        double[] start = {-3.1, 4.2, 0.1};
        Optimizer search = Runs.builder(adaptive, BOX)
                .warmStart(start)
                .budget(1500)
                .seed(3)
                .build();
        List<double[]> asked =
                Runs.run(search, x -> Math.min(0.3, Math.abs(x[0] + 3.15) + Math.abs(x[1] - 4.15) + Math.abs(x[2])));

        assertThat(asked.get(0)).isEqualTo(start);
        assertThat(search.best().objective()).isLessThan(0.05);
    }

    @Test
    void anOfferedPointIsFreeAndCanWin() {
        Optimizer search = Pss.builder(BOX).budget(100).seed(1).build();
        search.offer(new double[] {0.7, 0.7, 0.7}, new double[] {0});

        assertThat(Runs.run(search, Runs::sphere)).hasSize(100);
        assertThat(search.best().objective()).isZero();
    }

    @Test
    void unseededRunsDiffer() {
        assertThat(Pss.builder(BOX).budget(5).build().minimize(Runs::sphere).variables())
                .isNotEqualTo(Pss.builder(BOX)
                        .budget(5)
                        .build()
                        .minimize(Runs::sphere)
                        .variables());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExceptionLosesNothing(boolean adaptive) {
        OptimizerBuilder builder = Runs.builder(adaptive, BOX).budget(500).seed(5);
        Optimizer search = builder.build();
        RuntimeException crash = new IllegalStateException("solver crashed");
        AtomicInteger calls = new AtomicInteger();

        assertThatThrownBy(() -> search.minimize(x -> {
                    if (calls.incrementAndGet() == 48) {
                        throw crash;
                    }
                    return Runs.sphere(x);
                }))
                .isSameAs(crash);
        assertThat(search.evaluations()).isEqualTo(47);
        assertThat(search.minimize(Runs::sphere))
                .hasToString(builder.build().minimize(Runs::sphere).toString());
    }

    @Test
    void anInterruptStopsTheRunAndKeepsTheBest() {
        Optimizer search = Pss.builder(BOX).build();

        assertThatThrownBy(() -> search.minimize(x -> {
                    Thread.currentThread().interrupt();
                    return 7;
                }))
                .isInstanceOf(CancellationException.class)
                .hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(search.best().objective()).isEqualTo(7);
    }

    static Stream<Arguments> badInput() {
        Optimizer search = Pss.builder(BOX).build();
        return Stream.of(
                refused(
                        "acceptanceProbability (alpha) must be from 0 to 1",
                        () -> Pss.builder(BOX).acceptanceProbability(1.1)),
                refused("acceptanceProbability", () -> Pss.builder(BOX).acceptanceProbability(Double.NaN)),
                refused("populationSize must be from 1", () -> Pss.builder(BOX).populationSize(0)),
                refused("budget must be 0 or more", () -> Pss.builder(BOX).budget(-1)),
                refused("variable 1: the lower bound", () -> SearchSpace.box(new double[] {0, 2}, new double[] {1, 1})),
                refused("must be finite", () -> Variable.real(0, Double.POSITIVE_INFINITY)),
                refused("did you mean 'Sobol'", () -> Sampling.named("sobel")),
                refused("from 1 to 1,000,000", () -> SearchSpace.box(Integer.MAX_VALUE, 0, 1)),
                refused(
                        "at most 100,000,000",
                        () -> Pss.builder(SearchSpace.box(1000, 0, 1))
                                .populationSize(1_000_000)
                                .build()),
                refused(
                        "use LatinHypercube",
                        () -> Pss.builder(SearchSpace.box(1001, 0, 1))
                                .sampling(Sampling.SOBOL)
                                .build()),
                refused(
                        "warm start 0: variable 2",
                        () -> Pss.builder(BOX).warmStart(new double[] {0, 0, 6}).build()),
                refused(
                        "Permutation",
                        () -> Pss.builder(SearchSpace.of(Variable.permutation(3)))
                                .warmStart(new double[] {0, 1, 1})
                                .build()),
                refused("candidate 0 has no value", () -> search.tell(search.ask())),
                refused("1 objective(s) and 0 constraint(s)", () -> search.ask().set(0, new double[2])));
    }

    private static Arguments refused(String message, ThrowingCallable call) {
        return Arguments.of(message, call);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void badInput(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    @Test
    void theCallersArraysAreItsOwn() {
        Optimizer search = Pss.builder(BOX).budget(300).seed(1).build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                batch.set(k, Runs.sphere(x));
                x[0] -= 2;
            }
            search.tell(batch);
            assertThatIllegalStateException().isThrownBy(() -> batch.set(0, -1)).withMessageContaining("told");
        }
        assertThat(Runs.sphere(search.best().variables()))
                .isEqualTo(search.best().objective());

        List<double[]> kept = new ArrayList<>();
        Pss.builder(BOX).budget(300).build().minimize(x -> kept.add(x) ? x[0] : 0);
        assertThat(kept.stream().distinct())
                .as("arrays are equal only to themselves")
                .hasSize(300);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void anInfeasiblePointNeedsNoObjective(boolean adaptive) {
        ToDoubleFunction<double[]> sum = x -> Arrays.stream(x).sum();
        Optimizer search = Runs.builder(adaptive, SearchSpace.box(6, 0, 1).withConstraints(Limit.atLeast(5.6)))
                .budget(20_000)
                .seed(1)
                .build();

        assertThat(Runs.runConstrained(search, x -> sum.applyAsDouble(x) < 5.6 ? Double.NaN : sum.applyAsDouble(x), sum)
                        .objective())
                .isBetween(5.6, 5.61);
    }

    @Test
    void limitsGiveFeasibilityAndSignedDistances() {
        Optimizer search = Pss.builder(SearchSpace.box(1, 0, 1)
                        .withConstraints(
                                Limit.atMost(3), Limit.atLeast(1), Limit.between(0, 4), Limit.equalTo(2, 0.25)))
                .build();
        double none = Double.NEGATIVE_INFINITY;

        search.offer(new double[] {0}, new double[] {0}, 4, 0.5, 1, 2.5);
        assertThat(((Outcome) search.best()).violation()).isEqualTo(1 + 0.5 + 0.25);
        assertThat(IntStream.range(0, 8).mapToDouble(((Outcome) search.best())::distance))
                .containsExactly(1.0, none, none, 0.5, -3.0, -1.0, 0.25, -0.75);
        search.offer(new double[] {1}, new double[] {9}, 3, 1, 0, 1.75);
        assertThat(search.best().isFeasible()).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Limit.equalTo(0, -1))
                .withMessageContaining("tolerance");
    }
}
