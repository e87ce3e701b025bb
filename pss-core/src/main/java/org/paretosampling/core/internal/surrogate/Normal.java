package org.paretosampling.core.internal.surrogate;

/** The standard normal distribution, as far as ranking needs it: the logistic one stands in, and never underflows. */
final class Normal {
    private static final double STEEPNESS = 1.7;

    private Normal() {}

    /** The logarithm of the chance of a draw below z. */
    static double logBelow(double z) {
        return -STEEPNESS * excess(-z);
    }

    /** By how much z is expected to exceed a draw, where falling short counts as 0. */
    static double excess(double z) {
        double tail = STEEPNESS * Math.abs(z);
        return Math.max(0, z) + (tail > 700 ? 0 : StrictMath.log1p(StrictMath.exp(-tail)) / STEEPNESS);
    }

    static double logExcess(double z) {
        return z < -10 ? STEEPNESS * z - StrictMath.log(STEEPNESS) : StrictMath.log(excess(z));
    }
}
