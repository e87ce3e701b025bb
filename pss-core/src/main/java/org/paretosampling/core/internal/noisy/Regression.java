package org.paretosampling.core.internal.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.paretosampling.core.internal.math.Vectors;

/**
 * A robust fit of one output, by iteratively reweighted least squares. The scatter may grow with the fitted value, as it
 * does under relative noise and far from a minimum, and wild values count little, as under Student's t.
 *
 * @param factors one for each term
 * @param scatter the deviation of the lowest values from the fit
 * @param spread the distance from the lowest values to the median
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Regression(double[] factors, double scatter, double spread) {
    private static final int ROUNDS = 3;
    private static final double FREEDOM = 20;
    private static final double RIDGE = 0.005;

    /** As a share of that of the lowest third. */
    private static final double LEAST_SCATTER = 0.7;

    /** Turns the median size of normal errors into their standard deviation. */
    private static final double TO_DEVIATION = 1.48;

    /** Values further than so many spreads are cut there, so that their squares stay finite. */
    private static final double FURTHEST = 1e50;

    /** Fits finite values, each with its terms. */
    static Regression of(List<double[]> terms, double[] values) {
        double low = Ranks.quantile(DoubleStream.of(values), 0.05);
        double spread = Ranks.quantile(DoubleStream.of(values), 0.5) - low;
        double unit = spread > 0 ? spread : Math.max(Double.MIN_NORMAL, Vectors.largest(values));
        double[] y = DoubleStream.of(values)
                .map(value -> Math.max(-FURTHEST, Math.min(FURTHEST, (value - low) / unit)))
                .toArray();
        double[] weights = DoubleStream.of(y)
                .map(value -> 1 / ((1 + Math.abs(value)) * (1 + Math.abs(value))))
                .toArray();
        double[] factors = solve(terms, y, weights);
        double scatter = 0;
        for (int round = 0; round < ROUNDS; round++) {
            scatter = reweigh(terms, y, factors, weights);
            factors = solve(terms, y, weights);
        }
        Vectors.scale(factors, unit);
        factors[0] += low;
        return new Regression(factors, scatter * unit, spread);
    }

    /** Sets the weights by a line through the scatter of the lowest third and of the highest, and returns the first. */
    private static double reweigh(List<double[]> terms, double[] y, double[] factors, double[] weights) {
        double[] fitted =
                terms.stream().mapToDouble(each -> Vectors.dot(factors, each)).toArray();
        double[] errors = Vectors.plus(y, -1, fitted);
        double[] sorted = DoubleStream.of(fitted).sorted().toArray();
        int count = y.length;
        double lower = scatter(errors, k -> fitted[k] <= sorted[count / 3]);
        double upper = scatter(errors, k -> fitted[k] >= sorted[2 * count / 3]);
        double from = sorted[count / 6];
        double slope = upper > lower ? (upper - lower) / (sorted[5 * count / 6] - from + 1e-12) : 0;
        for (int k = 0; k < count; k++) {
            double deviation = Math.max(LEAST_SCATTER * lower, lower + slope * (fitted[k] - from));
            weights[k] = lower * lower / (deviation * deviation + errors[k] * errors[k] / FREEDOM);
        }
        return lower;
    }

    private static double scatter(double[] errors, IntPredicate chosen) {
        DoubleStream sizes = IntStream.range(0, errors.length).filter(chosen).mapToDouble(k -> Math.abs(errors[k]));
        return TO_DEVIATION * Ranks.quantile(sizes, 0.5) + 1e-12;
    }

    /** A slight ridge settles the factors that the values leave open. */
    private static double[] solve(List<double[]> terms, double[] y, double[] weights) {
        int size = terms.get(0).length;
        double[][] normal = new double[size][];
        Arrays.setAll(normal, i -> new double[i + 1]);
        DMatrixRMaj right = new DMatrixRMaj(size, 1);
        for (int k = 0; k < y.length; k++) {
            double[] each = terms.get(k);
            for (int i = 0; i < size; i++) {
                Vectors.addTo(normal[i], weights[k] * each[i], each);
            }
            Vectors.addTo(right.data, weights[k] * y[k], each);
        }
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            normal[i][i] += i == 0 ? 0 : 1e-9 * normal[i][i] + RIDGE * normal[0][0] / y.length;
            for (int j = 0; j <= i; j++) {
                matrix.data[i * size + j] = matrix.data[j * size + i] = normal[i][j];
            }
        }
        DMatrixRMaj factors = new DMatrixRMaj(size, 1);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
        if (solver.setA(matrix)) {
            solver.solve(right, factors);
        }
        return factors.data;
    }
}
