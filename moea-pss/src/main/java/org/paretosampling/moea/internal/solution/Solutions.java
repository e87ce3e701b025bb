package org.paretosampling.moea.internal.solution;

import java.io.Serializable;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.moeaframework.core.Solution;

/** Copies that share nothing with the user's solutions, as far as their attributes allow. */
public final class Solutions {
    private Solutions() {}

    /** Unlike {@link Solution#deepCopy}, this shares an attribute that cannot be serialised instead of failing. */
    public static Solution copy(Solution solution) {
        Solution copy = solution.copy();
        solution.getAttributes().forEach((key, value) -> copy.setAttribute(key, copyOrShare(value)));
        return copy;
    }

    private static Serializable copyOrShare(Serializable value) {
        if (value instanceof String || value instanceof Double || value instanceof Integer) {
            return value;
        }
        try {
            return SerializationUtils.clone(value);
        } catch (SerializationException e) {
            return value;
        }
    }

    /** Gives the target objectives and constraints of the same kinds, bounds and values as the source's. */
    public static void copyOutcome(Solution source, Solution target) {
        for (int i = 0; i < source.getNumberOfObjectives(); i++) {
            target.setObjective(i, source.getObjective(i).copy());
        }
        for (int i = 0; i < source.getNumberOfConstraints(); i++) {
            target.setConstraint(i, source.getConstraint(i).copy());
        }
    }
}
