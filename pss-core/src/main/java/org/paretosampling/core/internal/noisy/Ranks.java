package org.paretosampling.core.internal.noisy;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.paretosampling.core.internal.math.Vectors;

/** Statistics that depend only on the order of numbers. */
final class Ranks {
    private Ranks() {}

    /** Each value's rank, from about -1/2 for the least to about 1/2. Equal values share theirs, and NaN is the greatest. */
    static double[] of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] ranks = new double[values.length];
        Arrays.setAll(
                ranks, k -> (count(sorted, values[k], 0) + count(sorted, values[k], 1)) / (2.0 * values.length) - 0.5);
        return ranks;
    }

    /** How many of the sorted numbers compare with the value as less than {@code below}. */
    private static int count(double[] sorted, double value, int below) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (Double.compare(sorted[middle], value) < below) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Spearman's correlation; 0 if either is constant. */
    static double correlation(double[] one, double[] other) {
        return cosine(of(one), of(other));
    }

    private static double cosine(double[] a, double[] b) {
        double norms = Vectors.norm(a) * Vectors.norm(b);
        return norms > 0 ? Vectors.dot(a, b) / norms : 0;
    }

    /** How steadily the values fall, from -1 to 1. */
    static double trend(double[] values) {
        double[] steady = new double[values.length];
        Arrays.setAll(steady, k -> (k + 0.5) / values.length - 0.5);
        return -cosine(of(values), steady);
    }

    /** The value below which this share of them lies. */
    static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
    }
}
