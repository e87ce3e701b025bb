package org.paretosampling.core.internal.region;

import java.util.Arrays;

/**
 * The rank weights and learning rates for one part of a region's shape, by the formulas of Akimoto and Hansen,
 * "Diagonal acceleration for covariance matrix adaptation evolution strategies", 2020.
 *
 * @param weights for each rank: those of the better half add up to 1, and those of the worse half are negative
 * @param mass the effective number of points in the better half
 * @param fromPath the rate of learning from the path that the centre has taken
 * @param fromRanks the rate of learning from one generation
 * @param pathDecay the rate at which the path forgets
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Rates(double[] weights, double mass, double fromPath, double fromRanks, double pathDecay) {
    /** Uniform draws at right angles are less noisy than the Gaussian ones that the formulas assume. */
    private static final double RANK_SPEED = 1.5;

    /** The rates for learning so many free parameters in n dimensions, sped up by a factor. */
    static Rates of(int population, int n, double parameters, boolean worseHalf, double speed) {
        double[] raw = new double[population];
        Arrays.setAll(raw, rank -> Math.log((population + 1) / 2.0 / (rank + 1)));
        double[] better = Arrays.stream(raw).filter(w -> w > 0).toArray();
        double[] worse = Arrays.stream(raw).filter(w -> w < 0).toArray();
        double mass = mass(better);
        double fromPath = speed / (2 * (parameters / n + 1) * Math.pow(n + 1, 0.75) + mass / 2);
        double fromRanks = Math.min(
                1 - fromPath, RANK_SPEED * fromPath * (mass + 1 / mass - 2 + population / (2.0 * (population + 5))));
        double against = worseHalf ? Math.min(1 + fromPath / fromRanks, 1 + 2 * mass(worse) / (mass + 2)) : 0;
        double up = Arrays.stream(better).sum();
        double down = -Arrays.stream(worse).sum();
        double[] weights =
                Arrays.stream(raw).map(w -> w > 0 ? w / up : against * w / down).toArray();
        return new Rates(weights, mass, fromPath, fromRanks, Math.min(1, Math.sqrt(mass * fromPath) / 2));
    }

    private static double mass(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return sum * sum / Arrays.stream(weights).map(w -> w * w).sum();
    }
}
