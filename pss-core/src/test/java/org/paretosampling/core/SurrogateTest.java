package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.core.Trial.squares;
import static org.paretosampling.core.Trial.sum;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** APSS on small budgets, with problems whose optima follow from pencil and paper. */
class SurrogateTest {
    private static final SearchSpace BOX = SearchSpace.box(4, -5, 5);
    private static final SearchSpace FRONT = SearchSpace.box(5, -5, 5).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
    private static final double[] WANTED = {3, 17, 8, 25, 11, 30, 6, 20};

    private static double[] twoBowls(double[] x) {
        return new double[] {squares(5, i -> x[i]), squares(5, i -> x[i] - 2)};
    }

    private static double[] sorted(int seeds, IntToDoubleFunction run) {
        return IntStream.rangeClosed(1, seeds).mapToDouble(run).sorted().toArray();
    }

    private static double median(IntToDoubleFunction run) {
        return sorted(3, run)[1];
    }

    @Test
    void findsAFrontInAHundredCallsUnlessModelsAreOff() {
        assertThat(Trial.of(FRONT, 100, 1, SurrogateTest::twoBowls).share(20)).isGreaterThan(0.98);
        Optimizer byRanks =
                Apss.builder(FRONT).models(false).budget(100).seed(1).build();
        assertThat(Trial.of(byRanks, FRONT, 100, SurrogateTest::twoBowls).share(20))
                .isLessThan(0.8);
    }

    @Test
    void findsAFrontOfObjectivesThatSpanDecades() {
        List<Point> front = Trial.of(
                        FRONT,
                        100,
                        1,
                        x -> Arrays.stream(twoBowls(x))
                                .map(y -> Math.exp(y / 4))
                                .toArray())
                .search()
                .result();
        // On the true front, all variables are equal and lie between 0 and 2.
        assertThat(front.stream().map(point -> twoBowls(point.variables())))
                .filteredOn(y -> Math.sqrt(y[0]) + Math.sqrt(y[1]) < 1.02 * Math.sqrt(20))
                .hasSizeGreaterThan(30);
    }

    @Test
    @Tag("slow")
    void findsEveryEndOfFiveObjectivesOneOfThemMaximised() {
        SearchSpace space = SearchSpace.box(5, -2, 2)
                .withGoals(Goal.MAXIMIZE, Goal.MINIMIZE, Goal.MINIMIZE, Goal.MINIMIZE, Goal.MINIMIZE);
        List<Point> front = Trial.of(
                        space,
                        60,
                        1,
                        x -> IntStream.range(0, 5)
                                .mapToDouble(k -> (k == 0 ? -1 : 1) * squares(5, i -> x[i] - (i == k ? 1 : 0)))
                                .toArray())
                .search()
                .result();
        assertThat(front).hasSizeGreaterThan(35);
        for (int k = 0; k < 5; k++) {
            int objective = k; // it runs from 0 to 2 along the front
            assertThat(front).anyMatch(point -> Math.abs(point.objectives()[objective]) < 0.4);
        }
    }

    @Test
    @Tag("slow")
    void findsAFrontUnderAnEquality() {
        double[] a = {0.4, 0.3, 0.15, 0.1, 0.05};
        SearchSpace space = SearchSpace.box(5, 0, 1)
                .withGoals(Goal.MINIMIZE, Goal.MINIMIZE)
                .withConstraints(Limit.equalTo(1, 1e-6));
        Trial trial = Trial.of(space, 10_000, 1, x ->
                new double[] {squares(5, i -> x[i] - a[i]), squares(5, i -> x[i] - a[4 - i]), sum(5, i -> x[i])});
        assertThat(trial.share(squares(5, i -> a[i] - a[4 - i]))).isGreaterThan(0.98);
    }

    @Test
    @Tag("slow")
    void solvesASlantedBowlOnAFineLattice() {
        SearchSpace space = SearchSpace.of(Collections.nCopies(6, Variable.integer(0, 10_000)));
        assertThat(median(seed -> Trial.of(space, 300, seed, x -> new double[] {
                            1e-6 * squares(6, i -> Math.pow(10, 0.3 * i) * sum(i + 1, j -> x[j] - 1234 - 777 * j))
                        })
                        .best()))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void meetsEqualitiesOnIntegers(int equalities) {
        SearchSpace space = SearchSpace.of(Collections.nCopies(8, Variable.integer(0, 50)))
                .withConstraints(Arrays.copyOf(new Limit[] {Limit.equalTo(120, 0), Limit.equalTo(598, 0)}, equalities));
        Trial trial = Trial.of(
                space,
                60,
                1,
                x -> Arrays.copyOf(
                        new double[] {
                            squares(8, i -> x[i] - WANTED[i] - 2), sum(8, i -> x[i]), sum(8, i -> (i + 1) * x[i])
                        },
                        1 + equalities));
        assertThat(trial.search().best().variables()).isEqualTo(WANTED);
        assertThat(trial.asked()).allMatch(x -> Arrays.stream(x).allMatch(v -> v == Math.rint(v)));
    }

    @Test
    void servesEveryKindOfScalarTogetherWithAllowedValuesOnly() {
        double[] sizes = {1, 1.5, 2.2, 3.3, 4.7, 6.8, 10, 15, 22};
        SearchSpace space = SearchSpace.of(
                        Variable.real(1e-6, 1e3),
                        Variable.integer(-20, 20),
                        Variable.stepped(0, 5, 0.25),
                        Variable.oneOf(sizes),
                        Variable.oneOf(7, 3, 9, 5),
                        Variable.real(2, 2))
                .withLogScale(0)
                .withUnordered(4);
        Trial trial = Trial.of(space, 100, 1, x -> new double[] {
            Math.pow(Math.log10(x[0]) + 2, 2)
                    + Math.pow(x[1] - 7, 2) / 10
                    + Math.pow(x[2] - 1.75, 2)
                    + Math.pow(Math.log(x[3] / 4.7), 2)
                    + (x[4] == 9 ? 0 : x[4] / 3)
        });
        assertThat(trial.best()).isLessThan(1e-4);
        assertThat(trial.asked()).allSatisfy(x -> {
            assertThat(x[0]).isBetween(1e-6, 1e3);
            assertThat(new double[] {x[1] % 1, 4 * x[2] % 1, x[5] - 2}).containsOnly(new double[] {0}, within(0.0));
            assertThat(sizes).contains(x[3]);
            assertThat(x[4]).isIn(7.0, 3.0, 9.0, 5.0);
        });
    }

    /** The nearest point to the origin with a sum of at least 4 has the value 4. A wall has no slope, and is neared slowly. */
    @ParameterizedTest
    @CsvSource({"three digits, 0.02", "zero when met, 0.02", "pass or fail, 2", "fails, 2", "decades, 0.02"})
    void copesWithOutputsThatTellLittle(String kind, double tolerance) {
        UnaryOperator<double[]> simulation = x -> {
            double cost = squares(4, i -> x[i]);
            double lack = 4 - sum(4, i -> x[i]);
            return switch (kind) {
                case "three digits" ->
                    Arrays.stream(new double[] {cost, lack})
                            .map(y ->
                                    new BigDecimal(y).round(new MathContext(3)).doubleValue())
                            .toArray();
                case "zero when met" -> new double[] {cost, Math.max(0, lack)};
                case "pass or fail" -> new double[] {cost, lack > 0 ? 1 : 0};
                case "fails" -> new double[] {lack > 0 ? Double.NaN : cost, -1};
                default -> new double[] {Math.exp(cost), Math.expm1(lack)};
            };
        };
        assertThat(median(seed -> {
                    double[] x = Trial.of(BOX.withConstraints(1), 100, seed, simulation)
                            .search()
                            .best()
                            .variables();
                    assertThat(sum(4, i -> x[i])).isGreaterThan(3.99);
                    return squares(4, i -> x[i]);
                }))
                .isCloseTo(4, within(tolerance));
    }

    @Test
    void learnsFromPointsThatItIsOffered() {
        Optimizer search = Apss.builder(BOX).budget(4).seed(1).build();
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 30; k++) {
            double[] x = random.doubles(4, -5, 5).toArray();
            search.offer(x, new double[] {Runs.sphere(x)});
        }
        assertThat(search.minimize(Runs::sphere).objective()).isLessThan(1e-3);
    }

    @Test
    void aWideGenerationSpreadsAlongTheFront() {
        Optimizer search =
                Apss.builder(FRONT).populationSize(24).budget(72).seed(1).build();
        assertThat(Trial.of(search, FRONT, 3, SurrogateTest::twoBowls).share(20))
                .isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "2, 3"})
    void goesOnBitForBitFromEveryGeneration(int objectives, int batch, @TempDir Path folder) throws IOException {
        SearchSpace space = Runs.withObjectives(
                SearchSpace.of(Variable.real(-5, 5), Variable.integer(-9, 9), Variable.oneOf(2, 0, 1))
                        .withUnordered(2)
                        .withConstraints(1),
                objectives);
        UnaryOperator<double[]> simulation = x -> Arrays.copyOfRange(
                new double[] {Runs.rastrigin(x), x[0] > 3 ? Double.NaN : Runs.sphere(x), 1 - x[0] * x[1]},
                2 - objectives,
                3);
        OptimizerBuilder builder = Apss.builder(space).budget(45).seed(1);
        if (batch > 1) {
            builder.populationSize(batch);
        }
        List<double[]> asked = new ArrayList<>();
        Path file = folder.resolve("run");
        for (Optimizer search = builder.build(); !search.isDone(); search = builder.resume(file)) {
            asked.addAll(Trial.of(search, space, 1, simulation).asked());
            if (asked.size() % 2 == 1 && !search.isDone()) {
                search.ask();
            }
            search.save(file);
        }
        assertThat(asked.toArray())
                .isEqualTo(
                        Trial.of(builder.build(), space, 45, simulation).asked().toArray());
    }

    @ParameterizedTest
    @CsvSource({"0", "-1"})
    void leavesTheCornerOfAHugeBox(double lower) {
        assertThat(median(seed -> Trial.of(SearchSpace.box(4, lower, 1e14), 4000, seed, x ->
                                new double[] {squares(4, i -> x[i] - i - 1)})
                        .best()))
                .isLessThan(1e-8);
    }

    @Test
    @Tag("slow")
    void everyRunGetsPastSlantedKinks() {
        double[] ends = sorted(
                21,
                seed -> Trial.of(SearchSpace.box(5, -5, 5), 1500, seed, x -> new double[] {
                            IntStream.range(0, 5)
                                    .mapToDouble(i -> (i + 1) * Math.abs(sum(i + 1, j -> x[j] - 1)))
                                    .max()
                                    .orElseThrow()
                        })
                        .best());
        assertThat(ends[20]).isLessThan(1e-4);
    }

    @Test
    @Tag("slow")
    void keepsTheModelsLeadOnKinksAlongTheAxes() {
        double[] ends = sorted(
                7,
                seed -> Trial.of(SearchSpace.box(8, -5, 5), 1000, seed, x -> new double[] {
                            IntStream.range(0, 8)
                                    .mapToDouble(i -> (i + 1) * Math.abs(x[i] - 1))
                                    .max()
                                    .orElseThrow()
                        })
                        .best());
        assertThat(ends[3]).isLessThan(1e-7);
    }

    @Test
    void aNarrowValleyIsNotTakenForNoise() {
        double[] ends = sorted(
                3,
                seed -> Trial.of(SearchSpace.box(6, -5, 5), 400, seed, x -> {
                            double across = sum(6, j -> x[j] - 1);
                            return new double[] {
                                1e6 * across * across * (across > 0 ? 1 : 2) + sum(6, j -> (x[j] - 1) * (x[j] - 1))
                            };
                        })
                        .best());
        assertThat(ends[2]).isLessThan(1e-6);
    }

    @Test
    @Tag("slow")
    void leavesRipplesToTheSearchersThatGainOnThem() {
        SearchSpace box = SearchSpace.box(10, -5, 5);
        assertThat(sorted(
                        11,
                        seed -> Trial.of(box, 700, seed, x -> new double[] {Runs.rastrigin(x)})
                                .best())[5])
                .isLessThan(10);
    }
}
