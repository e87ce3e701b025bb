package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import org.paretosampling.core.internal.math.Vectors;

/**
 * Turns an output's values into the levels that its model fits. It is even within a width of its middle and logarithmic
 * beyond (the inverse hyperbolic sine), so that one form serves plain outputs and those that span many decades.
 */
final class Warp {
    private static final double FURTHEST = 1e100;

    private final double origin;
    private final double unit;
    private final double middle;
    private final double width;
    private final double mean;
    private final double deviation;

    /** {@code origin} is the value that matters most, which the middle is counted from. */
    Warp(double[] values, double origin, Tuning tuning) {
        double[] sizes = Arrays.stream(values)
                .map(value -> Math.abs(value / 2 - origin / 2))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        this.origin = origin;
        this.unit = sizes.length == 0 ? 1 : sizes[(sizes.length - 1) / 2];
        this.middle = tuning.get(Tuning.MIDDLE);
        this.width = tuning.weight(Tuning.WIDTH);
        double[] bent = Arrays.stream(values).map(value -> asinh(ratio(value))).toArray();
        double centre = Vectors.sum(bent) / bent.length;
        double squares =
                Arrays.stream(bent).map(z -> (z - centre) * (z - centre)).sum();
        this.mean = centre;
        this.deviation = squares > 1e-26 * centre * centre ? Math.sqrt(squares / bent.length) : 1 / width;
    }

    private static double asinh(double t) {
        return Math.copySign(StrictMath.log1p(Math.abs(t) + t * t / (1 + Math.sqrt(1 + t * t))), t);
    }

    private double ratio(double value) {
        return Math.max(-FURTHEST, Math.min(FURTHEST, ((value / 2 - origin / 2) / unit - middle) / width));
    }

    /** The values that it was made for have levels of mean 0 and deviation 1. */
    double level(double value) {
        return (asinh(ratio(value)) - mean) / deviation;
    }

    double value(double level) {
        return origin + 2 * unit * (middle + width * StrictMath.sinh(bent(level)));
    }

    /** The change of the value for a change of the level. */
    double slope(double level) {
        return 2 * unit * width * StrictMath.cosh(bent(level)) * deviation;
    }

    private double bent(double level) {
        return Math.max(-200, Math.min(200, mean + deviation * level));
    }

    /** Adds the log-likelihood's slopes in the width and the middle, given its slope in each value's level. */
    void addSlopes(double[] values, double[] byLevel, double[] slopes) {
        double common = Vectors.sum(byLevel) / values.length;
        for (int k = 0; k < values.length; k++) {
            double t = ratio(values[k]);
            double stretch = 1 / Math.sqrt(1 + t * t);
            double pull = (byLevel[k] - common) / deviation;
            slopes[Tuning.WIDTH] += pull * (asinh(t) - t * stretch) + t * t * stretch * stretch;
            slopes[Tuning.MIDDLE] += (t * stretch - pull) * stretch / width;
        }
    }
}
