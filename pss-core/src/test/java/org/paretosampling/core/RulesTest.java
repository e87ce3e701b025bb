package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.core.Trial.squares;
import static org.paretosampling.core.Trial.sum;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits that are known without a simulation. */
@Timeout(60)
class RulesTest {
    private static final SearchSpace CUBE = SearchSpace.box(4, 0, 1);

    private static double total(double[] x) {
        return Arrays.stream(x).sum();
    }

    private static OptimizerBuilder fractions(OptimizerBuilder builder) {
        return builder.seed(1).rule("total", RulesTest::total, Limit.equalTo(1, 1e-9));
    }

    private static Trial run(OptimizerBuilder builder, int budget, ToDoubleFunction<double[]> objective) {
        Optimizer search = builder.budget(budget).build();
        return new Trial(search, Runs.run(search, objective));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void valuesInRisingOrderReachTheirOptimumWithoutACallOutOfOrder(long seed) {
        double[] t = {10, 9, 30, 29, 50, 70, 69, 90};
        OptimizerBuilder builder = Apss.builder(SearchSpace.box(8, 0, 100)).seed(seed);
        IntStream.range(1, 8).forEach(i -> builder.rule("gap " + i, x -> x[i - 1] + 2 - x[i], Limit.atMost(0)));

        Trial trial = run(builder.target(13.5 + 1e-8), 300, x -> squares(8, i -> x[i] - t[i]));

        assertThat(trial.asked()).allMatch(x -> IntStream.range(1, 8).allMatch(i -> x[i - 1] + 2 - x[i] <= 0));
        assertThat(trial.best()).isCloseTo(13.5, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-3})
    void fractionsThatSumToOneReachTheirOptimumQuickly(double tolerance) {
        OptimizerBuilder builder =
                Apss.builder(CUBE).seed(1).rule("total", RulesTest::total, Limit.equalTo(1, tolerance));

        Trial trial = run(builder, 60, x -> sum(4, i -> (i + 1) * x[i] * x[i]));

        assertThat(trial.asked()).hasSize(60).allMatch(x -> total(x) >= 1 - tolerance && total(x) <= 1 + tolerance);
        assertThat(trial.repeats()).isZero();
        assertThat(trial.best()).isCloseTo(Math.pow(1 - tolerance, 2) * 12 / 25, within(1e-6));
    }

    @Test
    void aCurvedEqualityAndASimulatedConstraintHoldTogether() {
        Optimizer search = Apss.builder(SearchSpace.box(4, 1, 5).withConstraints(1))
                .rule("sphere", x -> squares(4, i -> x[i]), Limit.equalTo(40, 1e-9))
                .seed(1)
                .budget(80)
                .build();

        Point best = Runs.runConstrained(
                search, x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2], x -> 25 - x[0] * x[1] * x[2] * x[3]);

        assertThat(best.isFeasible()).isTrue();
        assertThat(best.objective()).isCloseTo(17.0140173, within(1e-5)); // Hock and Schittkowski's problem 71
    }

    @Test
    void integersUnderTwoEqualitiesReachTheirOptimum() {
        double[] t = {3, 17, 8, 25, 11, 30, 6, 20};
        OptimizerBuilder builder = Apss.builder(SearchSpace.of(Collections.nCopies(8, Variable.integer(0, 50))))
                .seed(1)
                .target(32)
                .rule("count", RulesTest::total, Limit.equalTo(120, 0))
                .rule("weight", x -> sum(8, i -> (i + 1) * x[i]), Limit.equalTo(598, 0));

        Trial trial = run(builder, 100, x -> squares(8, i -> x[i] - t[i] - 2));

        assertThat(trial.asked()).allMatch(x -> total(x) == 120 && sum(8, i -> (i + 1) * x[i]) == 598);
        assertThat(trial.search().best().variables()).isEqualTo(t);
    }

    @Test
    void aFrontUnderAnEqualityIsCovered() {
        double[] a = {0.4, 0.3, 0.2, 0.1};
        SearchSpace space = Runs.withObjectives(CUBE, 2);
        Trial trial = Trial.of(fractions(Apss.builder(space)).budget(80).build(), space, Long.MAX_VALUE, x ->
                new double[] {squares(4, i -> x[i] - a[i]), squares(4, i -> x[i] - a[3 - i])});

        assertThat(trial.share(0.2)).isGreaterThan(0.95);
    }

    @Test
    void pssMovesADesignToTheNearestAllowedOneAndLeavesTheOthers() {
        ToDoubleFunction<double[]> gap = x -> x[0] - x[1];
        List<double[]> drawn = run(Pss.builder(CUBE).seed(1), 30, Runs::sphere).asked();
        List<double[]> moved = run(Pss.builder(CUBE).seed(1).rule("order", gap, Limit.atMost(0)), 30, Runs::sphere)
                .asked();

        assertThat(drawn).anyMatch(x -> x[0] > x[1]);
        for (int k = 0; k < drawn.size(); k++) {
            double[] x = drawn.get(k);
            double half = Math.max(0, gap.applyAsDouble(x) / 2);
            assertThat(moved.get(k)).containsExactly(new double[] {x[0] - half, x[1] + half, x[2], x[3]}, within(1e-9));
        }
    }

    @Test
    void aLongChainOfRulesIsMet() {
        OptimizerBuilder builder = Pss.builder(SearchSpace.box(80, 0, 1)).seed(1);
        IntStream.range(1, 80).forEach(i -> builder.rule("gap " + i, x -> x[i] - x[i - 1], Limit.atLeast(0.01)));

        Trial trial = run(builder, 3, Runs::sphere);

        assertThat(trial.repeats()).isZero();
        assertThat(trial.asked()).allMatch(x -> IntStream.range(1, 80).allMatch(i -> x[i] - x[i - 1] >= 0.01));
    }

    @Test
    void aRuleThatNeverBindsLeavesPssAsItIs() {
        OptimizerBuilder ruled = Pss.builder(CUBE).seed(1).rule("total", RulesTest::total, Limit.atMost(4));

        assertThat(run(ruled, 300, Runs::sphere).asked())
                .containsExactlyElementsOf(
                        run(Pss.builder(CUBE).seed(1), 300, Runs::sphere).asked());
    }

    @Test
    void rulesThatContradictEachOtherAreRefusedByName() {
        OptimizerBuilder builder = fractions(Apss.builder(CUBE)).rule("rich", x -> x[0] + x[1], Limit.atLeast(1.5));

        assertThatIllegalArgumentException()
                .isThrownBy(builder::build)
                .withMessageContainingAll("found no design", "'total'", "'rich'", "start point");
        assertThatIllegalArgumentException().isThrownBy(() -> builder.buildAsync(2));
    }

    @Test
    @Tag("slow")
    void aStartPointShowsTheWayWhereTheSearchFindsNoAllowedDesign() {
        ToDoubleFunction<double[]> needle = x -> squares(4, i -> x[i] - 0.3) < 1e-8 ? 0 : 1;
        OptimizerBuilder builder = Pss.builder(CUBE).seed(1).rule("needle", needle, Limit.atMost(0));
        assertThatIllegalArgumentException().isThrownBy(builder::build);

        Trial trial = run(builder.warmStart(new double[] {0.3, 0.3, 0.3, 0.3}), 60, Runs::sphere);

        assertThat(trial.asked()).allMatch(x -> needle.applyAsDouble(x) == 0);
        assertThat(trial.best()).isLessThan(0.64);
    }

    @Test
    void aGivenPointThatBreaksARuleIsRefusedByName() {
        double[] point = {1, 1, 0, 0};

        assertThatIllegalArgumentException()
                .isThrownBy(fractions(Apss.builder(CUBE)).warmStart(point)::build)
                .withMessageContainingAll("warm start 0", "'total' is 2.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fractions(Apss.builder(CUBE)).build().offer(point, new double[] {0}))
                .withMessageContaining("'total' is 2.0");
    }

    @Test
    void aRuleMayHaveNoValueAndCannotChangeTheDesign() {
        OptimizerBuilder builder = Apss.builder(CUBE)
                .seed(1)
                .rule(
                        "root",
                        x -> {
                            x[0] -= 0.9;
                            return Math.sqrt(x[0]);
                        },
                        Limit.atMost(1));

        Trial trial = run(builder, 100, Runs::sphere);

        assertThat(trial.asked()).allMatch(x -> x[0] >= 0.9);
        assertThat(trial.best()).isCloseTo(0.04, within(1e-3));
    }

    @Test
    void aFaultyRuleIsNamed() {
        assertThatIllegalStateException()
                .isThrownBy(Pss.builder(CUBE).rule("fifth", x -> x[4], Limit.atMost(0))::build)
                .withMessageContaining("the rule 'fifth' threw");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fractions(fractions(Pss.builder(CUBE))))
                .withMessageContaining("'total' already");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAsynchronousRunKeepsTheRules(boolean adaptive) {
        List<double[]> asked = new CopyOnWriteArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            fractions(Runs.builder(adaptive, CUBE))
                    .budget(90)
                    .buildAsync(3)
                    .run(
                            x -> {
                                asked.add(x);
                                return new double[] {Runs.rastrigin(x)};
                            },
                            threads);
        } finally {
            threads.shutdown();
        }

        assertThat(asked).hasSize(90).allMatch(x -> Math.abs(total(x) - 1) <= 1.001e-9);
    }

    @Test
    void aCheckpointIsRefusedUnderOtherRules(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("state");
        run(fractions(Pss.builder(CUBE)), 30, Runs::sphere).search().save(file);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pss.builder(CUBE).resume(file))
                .withMessageContaining("under the rules 'total' from 0.999999999 to 1.000000001");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pss.builder(CUBE)
                        .rule("total", x -> 2 * total(x), Limit.equalTo(1, 1e-9))
                        .resume(file))
                .withMessageContainingAll("a rule has changed", "'total'");
    }
}
