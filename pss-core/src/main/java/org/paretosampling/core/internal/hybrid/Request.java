package org.paretosampling.core.internal.hybrid;

import org.paretosampling.core.internal.point.Outcome;

/** A solution that a partner wants evaluated. */
public interface Request {
    /** The solution's values, in a new array. */
    double[] values();

    /** Whether a seed or migrant may take the solution's place. One that the user gave is left as it is. */
    default boolean isReplaceable() {
        return true;
    }

    /** Overwrites the solution's variables with those of a seed or migrant. */
    void moveTo(Outcome point);

    void answer(Outcome outcome);
}
