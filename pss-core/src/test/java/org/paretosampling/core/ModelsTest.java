package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.math.QuadraticProgram;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.method.Method;

/** APSS's local search, on problems whose optima follow from pencil and paper. */
class ModelsTest {
    @Test
    @Tag("slow")
    void aDescentDoesNotFallIntoAConstraintsPole() {
        SearchSpace space = SearchSpace.box(5, 0.01, 100).withConstraints(1);
        long solved = IntStream.rangeClosed(1, 20)
                .filter(seed -> {
                    Optimizer search =
                            Apss.builder(space).budget(200).seed(seed).build();
                    while (!search.isDone()) {
                        Batch batch = search.ask();
                        for (int k = 0; k < batch.size(); k++) {
                            double[] x = batch.variables(k);
                            batch.set(
                                    k,
                                    new double[] {Arrays.stream(x).sum()},
                                    Arrays.stream(x).map(v -> 25 / (v * v * v)).sum() - 1);
                        }
                        search.tell(batch);
                    }
                    return search.best().isFeasible() && search.best().objective() < 25.01; // at 5, 5, 5, 5, 5
                })
                .count();
        assertThat(solved).isGreaterThanOrEqualTo(16);
    }

    @Test
    @Tag("slow")
    void aSmallBudgetIsNotSpentOnRipples() {
        SearchSpace box = SearchSpace.box(70, -5, 5);
        ToDoubleFunction<double[]> rippled = x -> Arrays.stream(x)
                .map(v -> 3 * (v - 1) * (v - 1) - 5 * Math.cos(12 * (v - 1)) + 5)
                .sum();

        Optimizer search = Apss.builder(box).budget(2400).seed(1).build();
        Optimizer descents = new BudgetedOptimizer(new Engine("", box, Method.SQP.defaults(box), 1), 2400, Target.NONE);
        assertThat(search.minimize(rippled).objective())
                .isLessThan(0.5 * descents.minimize(rippled).objective());
    }

    /** The least of the sum of four variables, on the unit sphere and with the first at least -0.1. */
    private static final double OPTIMUM = -0.1 - Math.sqrt(3 * (1 + 1e-4 - 0.01));

    private static SearchSpace space(double variable, double constraint) {
        return SearchSpace.box(4, -2 * variable, 3 * variable)
                .withConstraints(Limit.equalTo(constraint, 1e-4 * constraint), Limit.atLeast(-0.1 / constraint));
    }

    /** Runs at most so many generations, with each output in its own unit and then reported as the function says. */
    private static List<double[]> run(Optimizer search, long generations, double[] units, DoubleUnaryOperator report) {
        List<double[]> asked = new ArrayList<>();
        for (long i = 0; i < generations && !search.isDone(); i++) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = Arrays.stream(batch.variables(k))
                        .map(value -> value / units[0])
                        .toArray();
                asked.add(x);
                batch.set(
                        k,
                        new double[] {
                            report.applyAsDouble(units[1] * Arrays.stream(x).sum())
                        },
                        report.applyAsDouble(
                                units[2] * Arrays.stream(x).map(v -> v * v).sum()),
                        report.applyAsDouble(x[0] / units[2]));
            }
            search.tell(batch);
        }
        return asked;
    }

    private static double error(OptimizerBuilder builder, double[] units, DoubleUnaryOperator report) {
        Optimizer search = builder.build();
        run(search, Long.MAX_VALUE, units, report);
        assertThat(search.best().isFeasible()).isTrue();
        return Arrays.stream(search.best().variables()).sum() / units[0] - OPTIMUM;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1e-9, 1e12, 1e-7", "1e9, 1e-12, 1e7"})
    void solvesAnEqualityInAHundredEvaluationsAVariableInAnyUnits(
            double variable, double objective, double constraint) {
        for (int seed = 0; seed < 10; seed++) {
            assertThat(error(
                            Apss.builder(space(variable, constraint))
                                    .budget(400)
                                    .seed(seed),
                            new double[] {variable, objective, constraint},
                            y -> y))
                    .isCloseTo(0, within(1e-9));
        }
    }

    @Test
    @Tag("slow")
    void copesWithSixDigitsAndWithFullGenerations() {
        double[] plain = {1, 1, 1};
        for (int seed = 0; seed < 10; seed++) {
            OptimizerBuilder builder = Apss.builder(space(1, 1)).budget(400).seed(seed);
            assertThat(error(
                            builder,
                            plain,
                            y -> new BigDecimal(y).round(new MathContext(6)).doubleValue()))
                    .isCloseTo(0, within(1e-4));
            assertThat(error(builder.populationSize(8), plain, y -> y)).isCloseTo(0, within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 1e-7", "8, 0", "3, 1e-7"})
    @Tag("slow")
    void aRunGoesOnBitForBitFromEveryGeneration(int population, double ripple, @TempDir Path folder)
            throws IOException {
        double[] plain = {1, 1, 1};
        DoubleUnaryOperator report = y -> y + ripple * Math.sin(1e12 * y);
        OptimizerBuilder builder = Apss.builder(space(1, 1)).budget(500).seed(1);
        if (population > 0) {
            builder.populationSize(population);
        }
        List<double[]> asked = new ArrayList<>();
        Path file = folder.resolve("run");
        for (Optimizer search = builder.build(); !search.isDone(); search = builder.resume(file)) {
            asked.addAll(run(search, 1, plain, report));
            if (asked.size() % 2 == 1 && !search.isDone()) {
                search.ask();
            }
            search.save(file);
        }

        assertThat(asked.toArray())
                .isEqualTo(run(builder.build(), Long.MAX_VALUE, plain, report).toArray());
    }

    @Test
    void refinesTheRealsBesideIntegers() {
        SearchSpace space = SearchSpace.of(Variable.integer(0, 3), Variable.real(-5, 5), Variable.real(-5, 5));

        assertThat(Apss.builder(space)
                        .budget(600)
                        .seed(1)
                        .build()
                        .minimize(x -> Math.abs(x[0] - 2) + Math.pow(x[1] - x[0], 2) + 1e4 * Math.pow(x[2] - x[1], 2))
                        .objective())
                .isLessThan(1e-10);
    }

    @Property(seed = "1", tries = 12)
    void wildValuesNeverTakeItOutOfTheBox(@ForAll long seed, @ForAll @IntRange(max = 5) int rarity) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] wild = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e308, -1e308, 1e-308, 0};
        Optimizer search = Apss.builder(space(1, 1)).budget(600).seed(seed).build();

        assertThat(run(
                        search,
                        Long.MAX_VALUE,
                        new double[] {1, 1, 1},
                        y -> random.nextInt(1 << (2 * rarity)) == 0 ? wild[random.nextInt(wild.length)] : y))
                .hasSize(600)
                .allMatch(x -> Arrays.stream(x).allMatch(value -> value >= -2 && value <= 3));
    }

    @Property(seed = "3", tries = 60)
    @net.jqwik.api.Tag("slow")
    void wildValuesNeverTakeItOutOfTheBoxInManyRuns(@ForAll long seed, @ForAll @IntRange(max = 5) int rarity) {
        wildValuesNeverTakeItOutOfTheBox(seed, rarity);
    }

    /** The conditions of Karush, Kuhn and Tucker. */
    @Property(seed = "2", tries = 300)
    void aQuadraticProgramIsSolvedExactly(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int n, @ForAll @IntRange(max = 20) int m) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] curvature = random.doubles(n, -8, 8).map(Math::exp).toArray();
        double[] gradient = random.doubles(n, -9, 9).toArray();
        double[] inside = random.doubles(n, -1, 1).toArray();
        double[][] root = new double[n][n];
        IntStream.range(0, n).forEach(j -> root[j][j] = 1 / Math.sqrt(curvature[j]));
        double[][] rows = new double[m][];
        for (int i = 0; i < m; i++) {
            rows[i] =
                    i % 5 == 4 ? rows[i - 1].clone() : random.doubles(n, -1, 1).toArray();
            Vectors.scale(rows[i], (i % 2 == 0 ? -1 : 1) / Vectors.norm(rows[i]));
        }
        double[] bounds = Arrays.stream(rows)
                .mapToDouble(row -> Vectors.dot(row, inside) + random.nextDouble(1e-6, 1))
                .toArray();

        QuadraticProgram.Solution found =
                QuadraticProgram.solve(root, gradient, rows, bounds).orElseThrow();
        double[] force = IntStream.range(0, n)
                .mapToDouble(j -> gradient[j] + curvature[j] * found.point()[j])
                .toArray();
        for (int i = 0; i < m; i++) {
            double excess = Vectors.dot(rows[i], found.point()) - bounds[i];
            assertThat(excess).isBetween(found.multipliers()[i] > 0 ? -1e-9 : Double.NEGATIVE_INFINITY, 1e-9);
            assertThat(found.multipliers()[i]).isNotNegative();
            Vectors.addTo(force, found.multipliers()[i], rows[i]);
        }
        assertThat(Vectors.norm(force)).isLessThan(1e-6);
        assertThat(QuadraticProgram.solve(
                        root,
                        gradient,
                        new double[][] {root[0], Vectors.plus(new double[n], -1, root[0])},
                        new double[] {-1, -1}))
                .isEmpty();
    }
}
