package org.paretosampling.core.internal.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.Vectors;

/** The terms of a quadratic, in coordinates in which a set of points has no correlations and a variance of 1. */
final class Terms {
    /** The least variance that is left to a key, as a share of its own, when the others explain it. */
    private static final double LEAST_VARIANCE = 1e-14;

    private final int n;
    private final boolean products;
    private final double[] mean;

    /** The Cholesky factor of the points' covariance; without products, only its diagonal is used. */
    private final double[][] root;

    Terms(List<double[]> points, boolean products) {
        this.n = points.get(0).length;
        this.products = products;
        this.mean = new double[n];
        this.root = new double[n][n];
        points.forEach(point -> Vectors.addTo(mean, 1.0 / points.size(), point));
        double[][] covariance = new double[n][n];
        for (double[] point : points) {
            double[] offset = Vectors.plus(point, -1, mean);
            IntStream.range(0, n).forEach(i -> Vectors.addTo(covariance[i], offset[i] / points.size(), offset));
        }
        // Not a library's factor, which would refuse points that lie in a plane.
        for (int i = 0; i < n; i++) {
            for (int j = products ? 0 : i; j <= i; j++) {
                double rest = covariance[i][j] - Vectors.dot(root[i], root[j]);
                root[i][j] = j < i
                        ? rest / root[j][j]
                        : Math.sqrt(Math.max(rest, LEAST_VARIANCE * covariance[i][i] + 1e-32));
            }
        }
    }

    static long count(long n, boolean products) {
        return products ? (n + 1) * (n + 2) / 2 : 2 * n + 1;
    }

    double[] coordinates(double[] keys) {
        double[] z = new double[n];
        Arrays.setAll(z, i -> (keys[i] - mean[i] - Vectors.dot(root[i], z)) / root[i][i]);
        return z;
    }

    double[] keys(double[] z) {
        double[] keys = new double[n];
        Arrays.setAll(keys, i -> mean[i] + Vectors.dot(root[i], z));
        return keys;
    }

    /** The gradient of a key in the coordinates. */
    double[] slopesOfKey(int i) {
        return root[i].clone();
    }

    /** A constant, the coordinates, and then their products. */
    double[] at(double[] z) {
        double[] terms = new double[(int) count(n, products)];
        terms[0] = 1;
        System.arraycopy(z, 0, terms, 1, n);
        for (int i = 0, k = n + 1; i < n; i++) {
            for (int j = products ? 0 : i; j <= i; j++) {
                terms[k++] = z[i] * z[j];
            }
        }
        return terms;
    }

    /** The gradient of the terms' sum with these factors. */
    double[] gradient(double[] factors, double[] z) {
        double[] gradient = Arrays.copyOfRange(factors, 1, n + 1);
        for (int i = 0, k = n + 1; i < n; i++) {
            for (int j = products ? 0 : i; j <= i; j++, k++) {
                gradient[i] += factors[k] * z[j];
                gradient[j] += factors[k] * z[i];
            }
        }
        return gradient;
    }
}
