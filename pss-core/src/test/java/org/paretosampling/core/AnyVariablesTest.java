package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** APSS beyond real variables in a sensible box. */
@Timeout(60)
class AnyVariablesTest {
    @Test
    void lightIntegersAreFoundBesideHeavyReals() {
        List<Variable> variables = new ArrayList<>(Collections.nCopies(4, Variable.integer(-30, 30)));
        variables.addAll(Collections.nCopies(4, Variable.real(-30, 30)));
        assertThat(worst(
                        Apss.builder(SearchSpace.of(variables)),
                        3000,
                        x -> IntStream.range(0, 8)
                                .mapToDouble(j -> Math.pow(6, j) * Math.pow(x[j] - 3 * j + 10, 2))
                                .sum()))
                .isLessThan(1e-8);
    }

    private static double sum(double[] x, DoubleUnaryOperator term) {
        return Arrays.stream(x).map(term).sum();
    }

    private static double rosenbrock(double[] x) {
        return IntStream.range(1, x.length)
                .mapToDouble(j -> 100 * Math.pow(x[j] - x[j - 1] * x[j - 1], 2) + Math.pow(x[j - 1] - 1, 2))
                .sum();
    }

    private static double[] all(int n, double value) {
        return DoubleStream.generate(() -> value).limit(n).toArray();
    }

    /** The worst of five seeds. */
    private static double worst(OptimizerBuilder builder, int budget, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, 5)
                .mapToDouble(seed -> builder.budget(budget)
                        .seed(seed)
                        .build()
                        .minimize(function)
                        .objective())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("slow")
    void aStartPointIsRefinedAtItsOwnScale(boolean models) {
        OptimizerBuilder wide =
                Apss.builder(SearchSpace.box(3, -1000, 1000)).models(models).warmStart(all(3, 2.99));
        assertThat(worst(wide, 10_000, x -> sum(x, v -> (v - 3) * (v - 3)))).isLessThan(1e-17);
        assertThat(worst(wide, 600, x -> sum(x, v -> Math.abs(v - 3)))).isLessThan(1e-4);
        assertThat(worst(
                        Apss.builder(SearchSpace.box(10, -100, 100))
                                .models(models)
                                .warmStart(all(10, 1.01)),
                        1000,
                        AnyVariablesTest::rosenbrock))
                .isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStartPointInAPoorBasinDoesNotHoldIt(boolean models) {
        assertThat(worst(
                        Apss.builder(SearchSpace.box(5, -5, 5)).models(models).warmStart(all(5, 0.3)),
                        8000,
                        Runs::rastrigin))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"-1e12, 1e12", "0, 1e12", "-1e6, 1e6", "-1e20, 3e20"})
    @Tag("slow")
    void generousBoundsDoNotCostTheAnswer(double lower, double upper) {
        OptimizerBuilder builder = Apss.builder(SearchSpace.box(3, lower, upper));
        assertThat(worst(builder, 10_000, x -> sum(x, v -> Math.abs(v - 3)))).isLessThan(1e-8);
        assertThat(worst(builder, 20_000, Runs::rastrigin)).isLessThan(1e-8);
    }

    /** Lucky values stall the search on its way in, so that it zooms while only some of the variables are small. */
    @Test
    @Tag("slow")
    void generousBoundsDoNotCostTheAnswerUnderSlightNoise() {
        long solved = IntStream.rangeClosed(1, 30)
                .filter(seed -> {
                    Random noise = new Random(seed);
                    Trial trial = Trial.of(SearchSpace.box(5, -1e12, 1e12), 5000, seed, x -> new double[] {
                        Trial.sum(5, j -> Math.abs(x[j] + 0.5 * x[(j + 1) % 5] - j)) * (1 + 0.01 * noise.nextGaussian())
                    });
                    return trial.best() < 1e-8;
                })
                .count();
        assertThat(solved).isGreaterThanOrEqualTo(27);
    }

    @Test
    @Tag("slow")
    void aZoomedRunGoesOnBitForBit(@TempDir Path folder) throws IOException {
        OptimizerBuilder builder = Apss.builder(
                        SearchSpace.of(Variable.real(-1e12, 1e12), Variable.real(-1e12, 1e12), Variable.integer(0, 5))
                                .withUnordered(2))
                .warmStart(new double[] {9, 9, 1})
                .budget(1500)
                .seed(1);
        Function<double[], double[]> objective = x -> new double[] {sum(x, v -> Math.abs(v - 3))};
        List<double[]> asked = new ArrayList<>();
        for (Optimizer search = builder.build(); !search.isDone(); search = builder.resume(folder.resolve("run"))) {
            asked.addAll(Runs.run(search, 2, objective));
            if (asked.size() % 3 == 0 && !search.isDone()) {
                search.ask();
            }
            search.save(folder.resolve("run"));
        }

        assertThat(asked.toArray())
                .isEqualTo(Runs.run(builder.build(), Long.MAX_VALUE, objective).toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("slow")
    void realsConvergeBesideIntegers(boolean models) {
        SearchSpace space = SearchSpace.of(IntStream.range(0, 30)
                .mapToObj(j -> j % 2 == 0 ? Variable.real(-10, 10) : Variable.integer(-10, 10))
                .toList());

        assertThat(Apss.builder(space)
                        .models(models)
                        .budget(30_000)
                        .seed(1)
                        .build()
                        .minimize(x -> IntStream.range(0, 30)
                                .mapToDouble(j -> Math.pow(1e6, j / 29.0) * Math.pow(x[j] - 2, 2))
                                .sum())
                        .objective())
                .isLessThan(1e-8);
    }

    @Test
    void aLogScaleFindsRatesOfAnyMagnitude() {
        SearchSpace rates = SearchSpace.box(2, 1e-9, 1e3).withLogScale(0, 1);
        ToDoubleFunction<double[]> misfit = k -> IntStream.rangeClosed(0, 16)
                .mapToDouble(i -> Math.pow(10, i / 2.0))
                .map(t -> Math.pow(
                        Math.exp(-k[0] * t) + Math.exp(-k[1] * t) - Math.exp(-1e-6 * t) - Math.exp(-1e-2 * t), 2))
                .sum();

        assertThat(worst(Apss.builder(rates), 1000, misfit)).isLessThan(1e-20);
        assertThat(worst(Pss.builder(rates), 1000, misfit)).isLessThan(1e-2);
    }

    @Test
    void aLogScaleGivesEachDecadeItsShareAndStaysOnTheGrid() {
        SearchSpace space = SearchSpace.of(Variable.real(1e-3, 1e3), Variable.integer(1, 1000))
                .withLogScale(0, 1);
        List<double[]> drawn = Runs.run(
                Pss.builder(space)
                        .acceptanceProbability(0)
                        .warmStart(new double[] {1e-3, 7})
                        .budget(3000)
                        .seed(1)
                        .build(),
                x -> 0);

        assertThat(drawn.get(0)).containsExactly(1e-3, 7);
        assertThat(drawn)
                .allMatch(x -> x[0] >= 1e-3 && x[0] <= 1e3 && x[1] == Math.rint(x[1]) && x[1] >= 1 && x[1] <= 1000);
        assertThat(drawn.stream().filter(x -> x[0] < 1e-2).count()).isBetween(430L, 570L);
        assertThat(drawn.stream().filter(x -> x[1] <= 22).count()).isBetween(1400L, 1600L);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SearchSpace.box(2, 0, 1).withLogScale(1))
                .withMessageContainingAll("variable 1", "above 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> space.withUnordered(0))
                .withMessageContaining("integer or listed");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void choicesNeedNoOrder(int reals) {
        List<Variable> variables = new ArrayList<>(Collections.nCopies(6, Variable.integer(0, 19)));
        variables.addAll(Collections.nCopies(reals, Variable.real(-5, 5)));
        ToDoubleFunction<double[]> scrambled = x -> IntStream.range(0, x.length)
                .mapToDouble(j -> j < 6 ? (7 * x[j] + j) % 20 : Math.pow(x[j] - 1, 2))
                .sum();

        assertThat(worst(Apss.builder(SearchSpace.of(variables).withUnordered(0, 1, 2, 3, 4, 5)), 3000, scrambled))
                .isLessThan(1e-8);
    }

    @Test
    void followsAThinRing() {
        Optimizer search = Apss.builder(SearchSpace.box(2, -2, 2).withConstraints(1))
                .budget(5000)
                .seed(1)
                .build();

        assertThat(Runs.runConstrained(search, x -> x[0] + x[1], x -> Math.abs(sum(x, v -> v * v) - 1) - 1e-4)
                        .objective())
                .isCloseTo(-Math.sqrt(2 * (1 + 1e-4)), within(1e-6));
    }

    @Test
    void findsTheFrontInAThinRegion() {
        Optimizer search = Apss.builder(SearchSpace.box(3, -3, 3)
                        .withGoals(Goal.MINIMIZE, Goal.MINIMIZE)
                        .withConstraints(1))
                .budget(10_000)
                .seed(1)
                .build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                batch.set(
                        k,
                        new double[] {sum(x, v -> v * v), sum(x, v -> (v - 1) * (v - 1))},
                        Math.abs(x[0] - x[2]) - 0.01);
            }
            search.tell(batch);
        }
        double volume = 0;
        double top = 3;
        for (Point point : search.result().stream()
                .sorted(Comparator.comparingDouble(Point::objective))
                .toList()) {
            volume += Math.max(0, 3 - point.objective()) * Math.max(0, top - point.objectives()[1]);
            top = Math.min(top, point.objectives()[1]);
        }

        assertThat(volume / 7.5).as("the whole front covers 7.5").isGreaterThan(0.99);
    }

    @Test
    @Tag("slow")
    void findsTheTourRoundACircleAndTheCutOfARing() {
        assertThat(worst(
                        Apss.builder(SearchSpace.of(Variable.permutation(25))),
                        10_000,
                        x -> IntStream.range(0, 25)
                                .mapToDouble(k -> Math.sin(Math.PI * Math.abs(x[k] - x[(k + 1) % 25]) / 25))
                                .sum()))
                .isCloseTo(25 * Math.sin(Math.PI / 25), within(1e-9));
        assertThat(worst(
                        Apss.builder(SearchSpace.of(Variable.bits(30))),
                        30_000, // two defects must meet by chance, which 10,000 leave undone in one run of 13
                        x -> IntStream.range(0, 30)
                                .filter(k -> x[k] == x[(k + 1) % 30])
                                .count()))
                .isZero();
    }
}
