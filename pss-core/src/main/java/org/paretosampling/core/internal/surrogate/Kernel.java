package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import org.paretosampling.core.internal.math.Vectors;

/**
 * How alike a model expects an output to be at two points. It is the sum of a constant, a linear part, a part for
 * squares, one for all products of two coordinates, and Matérn's kernel of order 5/2 for whatever else is smooth. So
 * a model can be exact for the simple formulas that many outputs follow, and still fit any others.
 */
final class Kernel {
    private final int d;
    private final int count;
    private final double[] centre;
    private final double[] stretch;
    private final double linear;
    private final double products;
    private final double squares;
    private final double smooth;
    private final double roughness;

    /** The stretched points, one array for each coordinate, in which form the JIT vectorises the loops. */
    private final double[][] columns;

    private final double[][] squaredColumns;
    private final double[] squaredNorms;

    /** For a point and each of the first few of the kernel's own: the parts of their likeness. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Row(double[] v, double[] dots, double[] matern, double[] maternSlopes) {}

    Kernel(List<double[]> points, Tuning tuning) {
        this.d = points.get(0).length;
        this.count = points.size();
        this.centre = new double[d];
        points.forEach(point -> Vectors.addTo(centre, 1.0 / count, point));
        double spread = Math.sqrt(points.stream()
                .mapToDouble(point -> Vectors.squaredDistance(point, centre))
                .average()
                .orElseThrow());
        this.stretch = new double[d];
        Arrays.setAll(stretch, j -> Math.sqrt(tuning.weight(Tuning.RELEVANCE + j)) / (spread > 0 ? spread : 1));
        this.linear = tuning.weight(Tuning.LINEAR);
        this.products = tuning.weight(Tuning.PRODUCTS);
        this.squares = tuning.weight(Tuning.SQUARES) * d;
        this.smooth = tuning.weight(Tuning.SMOOTH);
        this.roughness = tuning.weight(Tuning.ROUGHNESS);
        this.columns = new double[d][count];
        this.squaredColumns = new double[d][count];
        this.squaredNorms = new double[count];
        for (int j = 0; j < d; j++) {
            for (int k = 0; k < count; k++) {
                columns[j][k] = stretch[j] * (points.get(k)[j] - centre[j]);
                squaredColumns[j][k] = columns[j][k] * columns[j][k];
                squaredNorms[k] += squaredColumns[j][k];
            }
        }
    }

    Row row(double[] x, int length) {
        Row row = new Row(new double[d], new double[length], new double[length], new double[length]);
        for (int j = 0; j < d; j++) {
            row.v()[j] = stretch[j] * (x[j] - centre[j]);
            Vectors.addTo(row.dots(), row.v()[j], columns[j]);
        }
        double own = Vectors.dot(row.v(), row.v());

        for (int k = 0; k < length; k++) {
            double squared = roughness * Math.abs(own + squaredNorms[k] - 2 * row.dots()[k]);

            double t = Math.sqrt(5 * squared);
            double fading = smooth * Math.exp(-t);
            row.matern()[k] = (1 + t + 5.0 / 3 * squared) * fading;
            row.maternSlopes()[k] = -5.0 / 6 * roughness * (1 + t) * fading; // in the squared distance
        }
        return row;
    }

    double[] likeness(Row row) {
        double[] likeness = new double[row.dots().length];
        for (int k = 0; k < likeness.length; k++) {
            likeness[k] = 1 + (linear + products * row.dots()[k]) * row.dots()[k] + row.matern()[k];
        }
        for (int j = 0; j < d; j++) {
            Vectors.addTo(likeness, squares * row.v()[j] * row.v()[j], squaredColumns[j]);
        }
        return likeness;
    }

    /** The likeness of the row's point to itself. */
    double own(Row row) {
        double dot = Vectors.dot(row.v(), row.v());
        double fourths = 0;
        for (double entry : row.v()) {
            fourths += entry * entry * entry * entry;
        }
        return 1 + (linear + products * dot) * dot + squares * fourths + smooth;
    }

    /** The gradient of the likenesses' sum with these weights. {@code bends} come from {@link #bends}. */
    double[] gradient(Row row, double[] weights, double[] bends) {
        double[] pulls = new double[count];
        double inward = 0;
        for (int k = 0; k < count; k++) {
            pulls[k] = weights[k] * (linear + 2 * products * row.dots()[k] - 2 * row.maternSlopes()[k]);
            inward += weights[k] * row.maternSlopes()[k];
        }
        double[] gradient = new double[d];
        for (int j = 0; j < d; j++) {
            gradient[j] = stretch[j] * (Vectors.dot(pulls, columns[j]) + 2 * row.v()[j] * (bends[j] + inward));
        }
        return gradient;
    }

    /** The factor of each coordinate's square in that sum. */
    double[] bends(double[] weights) {
        return Arrays.stream(squaredColumns)
                .mapToDouble(column -> squares * Vectors.dot(weights, column))
                .toArray();
    }

    /** Adds, for each parameter, the slopes of the row's likenesses with these weights. */
    void addSlopes(Row row, double[] weights, double[] slopes) {
        double[] byDot = new double[weights.length];
        double[] byDistance = new double[weights.length];
        for (int k = 0; k < weights.length; k++) {
            double dot = weights[k] * row.dots()[k];
            slopes[Tuning.LINEAR] += linear * dot;
            slopes[Tuning.PRODUCTS] += products * dot * row.dots()[k];
            slopes[Tuning.SMOOTH] += weights[k] * row.matern()[k];
            byDot[k] = linear * weights[k] + 2 * products * dot;
            byDistance[k] = weights[k] * row.maternSlopes()[k];
        }
        for (int j = 0; j < d; j++) {
            double v = row.v()[j];
            double[] column = columns[j];
            double dots = 0;
            double square = 0;
            double distance = 0;
            for (int k = 0; k < weights.length; k++) {
                dots += byDot[k] * column[k];
                square += weights[k] * column[k] * column[k];
                distance += byDistance[k] * (v - column[k]) * (v - column[k]);
            }
            square *= squares * v * v;
            slopes[Tuning.SQUARES] += square;
            slopes[Tuning.ROUGHNESS] += distance;
            slopes[Tuning.RELEVANCE + j] += v * dots + 2 * square + distance;
        }
    }
}
