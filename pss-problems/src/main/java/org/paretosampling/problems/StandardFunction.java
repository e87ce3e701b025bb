package org.paretosampling.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;

/** The paper's f1 to f16 in order, and Rastrigin. The bounds are those of the authors' program where it has any. */
@SuppressWarnings("ImmutableEnumChecker") // the formulas are static methods
enum StandardFunction {
    SPHERE("Sphere", Formulas::sphere, -100, 100, 30),
    SUM_SQUARES("SumSquares", Formulas::sumSquares, -10, 10, 30),
    CHUNG_REYNOLDS("ChungReynolds", Formulas::chungReynolds, -100, 100, 30),
    SCHWEFEL_221("Schwefel221", Formulas::schwefel221, -100, 100, 30),
    SCHWEFEL_222("Schwefel222", Formulas::schwefel222, -10, 10, 30),
    ROSENBROCK("Rosenbrock", Formulas::rosenbrock, -5.12, 5.12, 30),
    /** The bounds are multiplied by n². */
    TRID("Trid", Formulas::trid, -1, 1, 6),
    ZAKHAROV("Zakharov", Formulas::zakharov, -5, 10, 20),
    GRIEWANK("Griewank", Formulas::griewank, -600, 600, 30),
    ACKLEY("Ackley", Formulas::ackley, -32.768, 32.768, 30),
    SCHWEFEL("Schwefel", Formulas::schwefel, -500, 500, 30),
    SHUBERT("Shubert", Formulas::shubert, -5.12, 5.12, 2),
    SIX_HUMP_CAMEL("SixHumpCamel", Formulas::sixHumpCamel, -5, 5, 2),
    GOLDSTEIN_PRICE("GoldsteinPrice", Formulas::goldsteinPrice, -2, 2, 2),
    DE_JONG_5("DeJong5", Formulas::deJong5, -65.536, 65.536, 2),
    HARTMANN_3("Hartmann3", Formulas::hartmann3, 0, 1, 3),
    RASTRIGIN("Rastrigin", Formulas::rastrigin, -5.12, 5.12, 30);

    /** Beyond this, Shubert's product overflows. */
    private static final int MOST_FOR_SHUBERT = 250;

    final int usualDimension;

    private final String label;
    private final ToDoubleFunction<double[]> formula;
    private final double lower;
    private final double upper;

    StandardFunction(String label, ToDoubleFunction<double[]> formula, double lower, double upper, int usualDimension) {
        this.label = label;
        this.formula = formula;
        this.lower = lower;
        this.upper = upper;
        this.usualDimension = usualDimension;
    }

    TestProblem plain(int n) {
        return new TestProblem(label + "_" + n, space(n), formula, List.of(), optimum(n), minimizer(n));
    }

    /** The function moved so that its minimiser lies at a random point of the box's middle 80%. */
    TestProblem shifted(int n, long seed) {
        SearchSpace space = space(n);
        double[] from = minimizer(n);
        Random random = new Random(seed * 0x9E3779B97F4A7C15L); // Random's stream is the same in every JDK
        double[] to = new double[n];
        Arrays.setAll(to, j -> stretch(n) * (lower + (0.1 + 0.8 * random.nextDouble()) * (upper - lower)));
        ToDoubleFunction<double[]> moved = x -> {
            double[] z = new double[n];
            for (int j = 0; j < n; j++) {
                z[j] = x[j] - to[j] + from[j];
                if (this == SCHWEFEL) { // it has lower values outside its box, so it wraps round
                    z[j] = Math.IEEEremainder(z[j], upper - lower);
                }
            }
            return formula.applyAsDouble(z);
        };
        return new TestProblem(label + "_" + n + "_shift" + seed, space, moved, List.of(), optimum(n), to);
    }

    private SearchSpace space(int n) {
        String subject = "the dimension of " + label;
        switch (this) {
            case SIX_HUMP_CAMEL, GOLDSTEIN_PRICE, DE_JONG_5, HARTMANN_3 ->
                Checks.require(n == usualDimension, "%s must be %d, but is %d", subject, usualDimension, n);
            case SHUBERT -> Checks.range(subject, n, 1, MOST_FOR_SHUBERT);
            default -> Checks.range(subject, n, this == ROSENBROCK ? 2 : 1, Checks.MAX_DIMENSION);
        }
        return SearchSpace.box(n, lower * stretch(n), upper * stretch(n));
    }

    private double stretch(int n) {
        return this == TRID ? (double) n * n : 1;
    }

    private double[] minimizer(int n) {
        IntStream indexes = IntStream.rangeClosed(1, n);
        return switch (this) {
            case ROSENBROCK -> indexes.mapToDouble(i -> 1).toArray();
            case TRID -> indexes.mapToDouble(i -> i * (n + 1.0 - i)).toArray();
            case SCHWEFEL -> indexes.mapToDouble(i -> 420.96874636).toArray();
            // One factor is as low as it gets, and the others as high.
            case SHUBERT ->
                indexes.mapToDouble(i -> i == 1 ? -1.42512842832 : -0.80032110047)
                        .toArray();
            case SIX_HUMP_CAMEL -> new double[] {0.0898420, -0.7126564};
            case GOLDSTEIN_PRICE -> new double[] {0, -1};
            case DE_JONG_5 -> new double[] {-31.9783, -31.9783};
            case HARTMANN_3 -> new double[] {0.114589, 0.555649, 0.852547};
            default -> new double[n];
        };
    }

    private double optimum(int n) {
        return switch (this) {
            case TRID -> -n * (n + 4.0) * (n - 1) / 6;
            case SCHWEFEL, SHUBERT -> formula.applyAsDouble(minimizer(n));
            case SIX_HUMP_CAMEL -> -1.031628453489877;
            case GOLDSTEIN_PRICE -> 3;
            case DE_JONG_5 -> 0.99800383779445;
            case HARTMANN_3 -> -3.862779787332663;
            default -> 0;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
