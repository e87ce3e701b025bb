package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ApssTest {
    private static final SearchSpace BOX = SearchSpace.box(5, -5, 5);

    private static Optimizer apss(SearchSpace space, int budget) {
        return Apss.builder(space).budget(budget).seed(1).build();
    }

    private static Optimizer byRanks(SearchSpace space, int budget) {
        return Apss.builder(space).models(false).budget(budget).seed(1).build();
    }

    @Test
    void followsASlantedValleyAndLeavesLocalBasins() {
        ToDoubleFunction<double[]> valley = x -> Runs.sphere(x) + 1e6 * Math.pow(x[0] - x[1] + x[2] - x[3], 2);

        assertThat(apss(BOX, 5000).minimize(valley).objective()).isLessThan(1e-10);
        assertThat(apss(BOX, 8000).minimize(Runs::rastrigin).objective()).isLessThan(1e-10);
    }

    @Test
    void reachesAnOptimumInACorner() {
        assertThat(apss(BOX, 4000).minimize(x -> Arrays.stream(x).sum()).objective())
                .isCloseTo(-25, within(1e-8));
    }

    @Test
    void withoutModelsAnIncreasingTransformationChangesNothing() {
        ToDoubleFunction<double[]> coarse =
                x -> (float) Runs.rastrigin(x); // so that cubing keeps distinct values apart

        assertThat(Runs.run(byRanks(BOX, 6000), x -> Math.pow(coarse.applyAsDouble(x), 3))
                        .toArray())
                .isEqualTo(Runs.run(byRanks(BOX, 6000), coarse).toArray());
    }

    @Test
    void withoutModelsUnitsAndAShiftChangeNothing() {
        double[] unit = {1e-6, 1, 1e6, 3, 0.01};
        double[] lower = Arrays.stream(unit).map(u -> 95 * u).toArray();
        double[] upper = Arrays.stream(unit).map(u -> 105 * u).toArray();
        List<double[]> plain = Runs.run(byRanks(BOX, 500), Runs::rastrigin);
        List<double[]> moved = Runs.run(
                byRanks(SearchSpace.box(lower, upper), 500),
                y -> Runs.rastrigin(IntStream.range(0, 5)
                        .mapToDouble(j -> y[j] / unit[j] - 100)
                        .toArray()));

        for (int k = 0; k < 500; k++) {
            for (int j = 0; j < 5; j++) {
                assertThat(moved.get(k)[j] / unit[j] - 100).isCloseTo(plain.get(k)[j], within(1e-9));
            }
        }
    }

    @Test
    void integersKeepMovingWhileTheRealsConverge() {
        SearchSpace space = SearchSpace.of(
                Variable.integer(0, 100), Variable.integer(0, 100), Variable.real(-5, 5), Variable.real(-5, 5));
        // The integers matter only once the reals are nearly right.
        ToDoubleFunction<double[]> f =
                x -> 1e-9 * (Math.abs(x[0] - 17) + Math.abs(x[1] - 88)) + Runs.sphere(new double[] {x[2], x[3]});

        assertThat(apss(space, 4000).minimize(f).variables()).startsWith(17, 88);
    }

    @ParameterizedTest
    @CsvSource({"1, true, 2000", "2, false, 2000", "2, true, 80"})
    void discreteProblemsSeeNoRepeats(int objectives, boolean models, int budget) {
        for (SearchSpace space : List.of(
                SearchSpace.of(Collections.nCopies(3, Variable.integer(-10, 10))),
                SearchSpace.of(Variable.bits(20)),
                SearchSpace.of(Variable.permutation(8)),
                SearchSpace.of(Variable.subset(4, 4, 25)))) {
            Optimizer search = Apss.builder(Runs.withObjectives(space, objectives))
                    .models(models)
                    .budget(budget)
                    .seed(1)
                    .build();
            List<double[]> asked = Runs.run(search, Long.MAX_VALUE, Runs.objectives(objectives));

            assertThat(asked.stream().map(Arrays::toString).distinct()).hasSize(budget);
        }
    }

    @Test
    @Tag("slow")
    void aLongRunWithModelsOfAFrontSeesNoRepeats() {
        discreteProblemsSeeNoRepeats(2, true, 2000);
    }

    @Test
    void solvesBitsAndOrders() {
        ToDoubleFunction<double[]> disorder = x -> IntStream.range(0, x.length)
                .mapToDouble(j -> Math.abs(x[j] - j))
                .sum();

        assertThat(apss(SearchSpace.of(Variable.bits(100)), 4000)
                        .minimize(x -> Arrays.stream(x).sum())
                        .objective())
                .isZero();
        assertThat(apss(SearchSpace.of(Variable.permutation(15)), 4000)
                        .minimize(disorder)
                        .objective())
                .isZero();
    }

    @Test
    void plateausNanAndNoiseDoNotStopIt() {
        Random noise = new Random(1);

        assertThat(Runs.run(apss(BOX, 20_000), x -> 1)).hasSize(20_000);
        assertThat(Runs.run(apss(BOX, 20_000), x -> Double.NaN)).hasSize(20_000);
        assertThat(Runs.run(apss(BOX, 20_000), x -> noise.nextDouble()))
                .allMatch(x -> Arrays.stream(x).allMatch(v -> Math.abs(v) <= 5));
        assertThat(apss(BOX, 5000).minimize(x -> Math.floor(Runs.sphere(x))).objective())
                .isZero();
        assertThat(apss(BOX, 5000)
                        .minimize(x -> x[0] < 0.5 ? Double.NaN : Runs.sphere(x))
                        .objective())
                .isLessThan(1e-10);
        assertThat(Runs.sphere(apss(BOX, 5000)
                        .minimize(x -> Runs.sphere(x) + 0.01 * noise.nextGaussian())
                        .variables()))
                .isLessThan(0.05);
    }

    @Test
    void generationsAreWholeMultiplesOfThePopulation() {
        Optimizer search =
                Apss.builder(BOX).populationSize(8).budget(8000).seed(1).build();
        while (!search.isDone()) {
            assertThat(Runs.run(search, 1, Runs.objectives(1)).size() % 8).isZero();
        }
    }

    @Test
    void improvesAtTenThousandVariables() {
        Optimizer search = apss(SearchSpace.box(10_000, -5, 5), 1000);
        Runs.run(search, 1, x -> new double[] {Runs.sphere(x)});
        double first = search.best().objective();

        assertThat(search.minimize(Runs::sphere).objective()).isLessThan(0.8 * first);
    }
}
