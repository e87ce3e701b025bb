package org.paretosampling.moea.internal.solution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.objective.Objective;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Verdict;

/** Reads the framework's own view of an evaluated solution, whose objectives and constraints may be of any kind. */
public final class Verdicts {
    private Verdicts() {}

    public static Verdict of(Solution solution) {
        double[] distances = new double[2 * solution.getNumberOfConstraints()];
        for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
            measure(solution.getConstraint(i), distances, 2 * i);
        }
        return new Verdict(
                solution.getObjectiveValues(),
                solution.getCanonicalObjectiveValues(),
                solution.getConstraintValues(),
                distances,
                violation(solution));
    }

    /** Gives the candidate the solution's verdict. The commonest kind of solution needs no arrays for that. */
    static void tell(Solution solution, Candidate candidate) {
        if (solution.getClass() == Solution.class
                && solution.getNumberOfObjectives() == 1
                && solution.getNumberOfConstraints() == 0) {
            Objective objective = solution.getObjective(0);
            candidate.setWithCost(objective.getValue(), objective.getCanonicalValue());
        } else {
            candidate.set(of(solution));
        }
    }

    /** Whether two solutions with the same values are also judged by the same rules. */
    static boolean agree(Solution one, Solution other) {
        Verdict first = of(one);
        Verdict second = of(other);
        return Arrays.equals(first.costs(), second.costs())
                && Arrays.equals(first.distances(), second.distances())
                && Double.compare(first.violation(), second.violation()) == 0
                && IntStream.range(0, one.getNumberOfObjectives())
                        .allMatch(i -> one.getObjective(i).getClass()
                                == other.getObjective(i).getClass())
                && IntStream.range(0, one.getNumberOfConstraints())
                        .allMatch(i -> one.getConstraint(i).getClass()
                                == other.getConstraint(i).getClass());
    }

    /** A constraint of the user's own may call itself violated and give no magnitude. */
    private static double violation(Solution solution) {
        double sum = Math.abs(solution.getSumOfConstraintViolations());
        return solution.isFeasible() ? 0 : sum == 0 ? Double.MIN_VALUE : sum;
    }

    private static void measure(Constraint constraint, double[] distances, int side) {
        double value = constraint.getValue();
        double above = Double.NEGATIVE_INFINITY;
        double below = Double.NEGATIVE_INFINITY;
        if (constraint instanceof LessThanOrEqual most) {
            above = value - most.getThreshold() - most.getEpsilon();
        } else if (constraint instanceof LessThan most) {
            above = value - most.getThreshold() + most.getEpsilon();
        } else if (constraint instanceof GreaterThanOrEqual least) {
            below = least.getThreshold() - value - least.getEpsilon();
        } else if (constraint instanceof GreaterThan least) {
            below = least.getThreshold() - value + least.getEpsilon();
        } else if (constraint instanceof Equal equal) {
            above = value - equal.getThreshold() - equal.getEpsilon();
            below = equal.getThreshold() - value - equal.getEpsilon();
        } else if (constraint instanceof Between range) {
            above = value - range.getUpper() - range.getEpsilon();
            below = range.getLower() - value - range.getEpsilon();
        } else if (constraint instanceof Outside gap) {
            above = Math.min(value - gap.getLower(), gap.getUpper() - value) + gap.getEpsilon();
        } else if (constraint instanceof NotEqual unequal) {
            above = unequal.getEpsilon() - Math.abs(value - unequal.getThreshold());
        } else {
            above = constraint.isViolation() ? constraint.getMagnitudeOfViolation() : Double.NaN;
        }
        distances[side] = above;
        distances[side + 1] = below;
    }
}
