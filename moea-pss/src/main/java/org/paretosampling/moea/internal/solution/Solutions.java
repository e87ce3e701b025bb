package org.paretosampling.moea.internal.solution;

import java.io.Serializable;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Precision;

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

    /** Puts an estimate into the solution of one of its calls. A limit that is missed only by its margin is moved by that. */
    static Solution asEstimate(Solution call, Evaluated estimate) {
        call.setObjectiveValues(estimate.objectives());
        call.setConstraintValues(estimate.constraints());
        for (int i = 0; i < call.getNumberOfConstraints(); i++) {
            Constraint declared = call.getConstraint(i);
            double mean = declared.getValue();
            if (estimate.excess(i) > 0 && !declared.isViolation()) {
                Constraint tightened = estimate.distance(2 * i) > 0
                        ? new LessThanOrEqual(declared.getName(), Math.nextDown(mean - estimate.excess(i)), 0)
                        : new GreaterThanOrEqual(declared.getName(), Math.nextUp(mean + estimate.excess(i)), 0);
                call.setConstraint(i, tightened.withValue(mean));
            }
        }
        call.setAttribute(Precision.STANDARD_ERRORS, estimate.standardErrors());
        call.setAttribute(Precision.CALLS, estimate.calls());
        return call;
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
