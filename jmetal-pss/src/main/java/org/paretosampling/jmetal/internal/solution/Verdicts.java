package org.paretosampling.jmetal.internal.solution;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Verdict;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling;

/** Reads jMetal's own view of an evaluated solution, in which two attributes can overrule the constraints. */
public final class Verdicts {
    private static final Object COUNT = ConstraintHandling.PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS;
    private static final Object DEGREE = ConstraintHandling.PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION;

    /** Far above any real objective, yet small enough to be squared. */
    private static final double PENALTY = 1e100;

    private static final double MOST_PENALTY = 1e150;

    private Verdicts() {}

    public static Verdict of(Solution<?> solution) {
        double[] constraints = solution.constraints();
        double violation = violation(solution);
        double[] distances = new double[2 * constraints.length];
        boolean violated = false;
        for (int i = 0; i < constraints.length; i++) {
            distances[2 * i] = Double.NEGATIVE_INFINITY;
            distances[2 * i + 1] = -constraints[i];
            violated |= constraints[i] < 0;
        }
        boolean overruled = violated && violation == 0;
        return new Verdict(
                solution.objectives(),
                solution.objectives(),
                constraints,
                overruled ? Verdict.unknownDistances(constraints.length) : distances,
                violation);
    }

    /** A stored count decides, as in {@code isFeasible}. Without one, a stored degree does, as in the comparators. */
    private static double violation(Solution<?> solution) {
        if (solution.constraints().length == 0 && solution.attributes().isEmpty()) {
            return 0;
        }
        double degree = Math.abs(ConstraintHandling.overallConstraintViolationDegree(solution));
        if (!solution.attributes().containsKey(COUNT)) {
            return degree;
        }
        int count = ConstraintHandling.numberOfViolatedConstraints(solution);
        return count == 0 ? 0 : degree == 0 ? Math.abs(count) : degree;
    }

    /** The two attributes, for a checkpoint. */
    static byte[] note(Solution<?> solution) {
        Object count = solution.attributes().get(COUNT);
        Object degree = solution.attributes().get(DEGREE);
        if (count == null && degree == null) {
            return new byte[0];
        }
        return ByteBuffer.allocate(2 + Integer.BYTES + Double.BYTES)
                .put((byte) (count == null ? 0 : 1))
                .putInt(count == null ? 0 : (Integer) count)
                .put((byte) (degree == null ? 0 : 1))
                .putDouble(degree == null ? 0 : (Double) degree)
                .array();
    }

    /** Makes the solution rank as the evaluated one does. */
    public static void write(Outcome outcome, Solution<?> solution) {
        SolutionCodec.setOutcome(solution, outcome.objectives(), outcome.constraints());
        solution.attributes().remove(COUNT);
        solution.attributes().remove(DEGREE);
        ByteBuffer note = ByteBuffer.wrap(outcome.attachment().note());
        if (note.hasRemaining()) {
            restore(solution, COUNT, note.get(), note.getInt());
            restore(solution, DEGREE, note.get(), note.getDouble());
        } else if (outcome.violation() > 0 && ConstraintHandling.isFeasible(solution)) {
            markViolated(solution, outcome.violation()); // from a version 1 checkpoint, or by an estimate's margin
        } else if (outcome.isFeasible() && !ConstraintHandling.isFeasible(solution)) {
            ConstraintHandling.numberOfViolatedConstraints(
                    solution, 0); // an estimate of calls that overruled their values
            ConstraintHandling.overallConstraintViolationDegree(solution, 0);
        }
    }

    private static void restore(Solution<?> solution, Object key, byte present, Object value) {
        if (present == 1) {
            solution.attributes().put(key, value);
        }
    }

    public static void markViolated(Solution<?> solution, double violation) {
        ConstraintHandling.numberOfViolatedConstraints(solution, Math.max(1, solution.constraints().length));
        ConstraintHandling.overallConstraintViolationDegree(solution, -violation);
    }

    /** For algorithms that ignore constraints: an infeasible point gets huge objectives, which grow with its violation. */
    public static void penalize(Solution<?> solution, double violation) {
        Arrays.fill(solution.objectives(), Math.min(MOST_PENALTY, PENALTY * (1 + violation)));
    }
}
