package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.paretosampling.core.internal.math.Vectors;

/** A Gaussian process for one output (Rasmussen and Williams, 2006, chapters 2 and 5). It forecasts warped levels. */
final class Kriging {
    /** The least noise, as a share of a point's likeness to itself, that leaves the matrix a Cholesky factor. */
    private static final double JITTER = 1e-14;

    /** The variance of an output that never varies. */
    private static final double CONSTANT = 1e-30;

    private static final int MOST_CLIMBS = 8;

    final Warp warp;
    private final Effort effort;
    private final Kernel kernel;
    private final int count;
    private final List<Kernel.Row> rows = new ArrayList<>();
    private final double[] factor;
    private final double[] weights;
    private final double[] bends;
    private final double variance;
    private final double noise;

    private Kriging(List<double[]> points, double[] values, double origin, Tuning tuning, Effort effort) {
        this.effort = effort;
        this.count = values.length;
        this.warp = new Warp(values, origin, tuning);
        this.kernel = new Kernel(points, tuning);
        DMatrixRMaj matrix = new DMatrixRMaj(count, count);
        for (int k = 0; k < count; k++) {
            rows.add(kernel.row(points.get(k), k + 1));
            double[] likeness = kernel.likeness(rows.get(k));
            for (int i = 0; i <= k; i++) {
                matrix.data[k * count + i] = matrix.data[i * count + k] = likeness[i];
            }
        }
        this.noise = tuning.weight(Tuning.NOISE);
        this.factor = factorise(matrix, noise);
        this.weights = Arrays.stream(values).map(warp::level).toArray();
        TriangularSolver_DDRM.solveL(factor, weights, count);
        this.variance = Math.max(CONSTANT, Vectors.dot(weights, weights) / count);
        TriangularSolver_DDRM.solveTranL(factor, weights, count);
        this.bends = kernel.bends(weights);
        effort.add(count * (count * (0.2 * count + 10 + 0.3 * bends.length) + 300));
    }

    private static double[] factorise(DMatrixRMaj matrix, double noise) {
        for (double jitter = JITTER; ; jitter *= 30) {
            DMatrixRMaj factor = matrix.copy();
            for (int k = 0; k < factor.numRows; k++) {
                factor.set(k, k, factor.get(k, k) * (1 + jitter) + noise);
            }
            if (new CholeskyDecompositionInner_DDRM(true).decompose(factor) || jitter > 1) {
                return factor.data;
            }
        }
    }

    /** Fits the values with the parameters as they are. */
    static Kriging of(List<double[]> points, double[] values, double origin, Tuning tuning, Effort effort) {
        return new Kriging(points, values, origin, tuning, effort);
    }

    /** Fits the values again and again while the parameters gain much. Their last step serves the next fit. */
    static Kriging tuned(List<double[]> points, double[] values, double origin, Tuning tuning, Effort effort) {
        double worthwhile = 0.02 * values.length * Math.max(1, values.length / 30.0); // a larger fit must gain more
        for (int climbs = 1; ; climbs++) {
            Kriging model = of(points, values, origin, tuning, effort);
            if (model.variance <= CONSTANT
                    || tuning.climb(model.slopes(values, tuning), values.length) < worthwhile
                    || climbs == MOST_CLIMBS) {
                return model;
            }
        }
    }

    /** The slopes of the log-likelihood, at the most likely overall variance (their equation 5.9). */
    private double[] slopes(double[] values, Tuning tuning) {
        double[][] inverse = inverseFactor();
        double[] slopes = new double[tuning.size()];

        for (int k = 0; k < count; k++) {
            double[] row = new double[k + 1];
            Vectors.addTo(row, weights[k] / variance, weights);
            for (int i = k; i < count; i++) {
                Vectors.addTo(row, -inverse[i][k], inverse[i]);
            }
            row[k] /= 2;
            slopes[Tuning.NOISE] += noise * row[k];
            kernel.addSlopes(rows.get(k), row, slopes);
        }
        warp.addSlopes(values, Vectors.plus(new double[count], -1 / variance, weights), slopes);
        effort.add(count * (count * (0.15 * count + 5 + 0.8 * bends.length) + 200));
        return slopes;
    }

    /** By sums of rows, which the JIT vectorises; EJML's own inverse walks down columns and is much slower. */
    private double[][] inverseFactor() {
        double[][] inverse = new double[count][];
        for (int k = 0; k < count; k++) {
            double[] row = new double[k + 1];
            row[k] = 1;
            for (int i = 0; i < k; i++) {
                double entry = factor[k * count + i];
                double[] above = inverse[i];
                for (int j = 0; j < above.length; j++) {
                    row[j] -= entry * above[j];
                }
            }
            Vectors.scale(row, 1 / factor[k * count + k]);
            inverse[k] = row;
        }
        return inverse;
    }

    /** The forecast at a point. */
    final class At {
        private final Kernel.Row row;
        private final double[] likeness;

        private At(double[] x) {
            this.row = kernel.row(x, count);
            this.likeness = kernel.likeness(row);
            effort.add(count * (15 + 0.5 * x.length) + 200);
        }

        double level() {
            return Vectors.dot(likeness, weights);
        }

        double[] gradient() {
            effort.add(count * (2.0 + bends.length));
            return kernel.gradient(row, weights, bends);
        }

        /** The standard error of a call's level, its noise included. */
        double error() {
            effort.add(0.5 * count * count);
            double[] explained = likeness.clone();
            TriangularSolver_DDRM.solveL(factor, explained, count);
            double own = kernel.own(row);
            return Math.sqrt(
                    variance * (noise + Math.max(JITTER * own / count, own - Vectors.dot(explained, explained))));
        }
    }

    At at(double[] x) {
        return new At(x);
    }
}
