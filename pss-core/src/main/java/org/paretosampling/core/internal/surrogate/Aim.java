package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import org.paretosampling.core.internal.math.Vectors;

/** What the next call should achieve, in terms of the levels that the objectives' models forecast. */
interface Aim {
    /** A smooth cost that falls as the levels promise more. Its slope in each level is written to {@code slopes}. */
    double cost(double[] levels, double[] slopes);

    /** The logarithm of the gain to expect from levels with these standard errors. */
    double logGain(double[] levels, double[] errors);

    /** Takes the levels as reached, so that the rest of a generation aims elsewhere. */
    default void believe(double[] levels) {}

    /** For one objective: a level below the best. While nothing is feasible, that is NaN and the level only breaks ties. */
    record Lower(double best) implements Aim {
        @Override
        public double cost(double[] levels, double[] slopes) {
            Arrays.fill(slopes, 1);
            return Vectors.sum(levels);
        }

        @Override
        public double logGain(double[] levels, double[] errors) {
            return Double.isFinite(best)
                    ? StrictMath.log(errors[0]) + Normal.logExcess((best - levels[0]) / errors[0])
                    : -0.3 * Vectors.sum(levels);
        }
    }
}
