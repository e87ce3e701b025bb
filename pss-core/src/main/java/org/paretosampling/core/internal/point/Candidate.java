package org.paretosampling.core.internal.point;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/** A place in a generation: first a point, then also its outcome. The engine reuses it for the next generation. */
public final class Candidate extends Outcome {
    private final Encoding encoding;
    private final double[] keys;
    private final double[] values;
    private boolean exact;
    private boolean placed;
    private boolean evaluated;
    private boolean failed;
    private boolean told;
    private boolean overdue;
    private @Nullable Evaluated kept;

    public Candidate(Encoding encoding) {
        super(encoding.objectives(), encoding.space().constraints());
        this.encoding = encoding;
        this.keys = new double[encoding.keyCount()];
        this.values = new double[encoding.valueCount()];
    }

    /** Starts afresh at the point that the keys give. */
    public void decode() {
        if (!exact) {
            encoding.decode(keys, values);
        }
        exact = placed = evaluated = failed = told = false;
        attach(Attachment.NONE);
    }

    /** For a strategy that draws values and not keys: the next {@link #decode} leaves them as they are. */
    public void drawExactly(double[] point) {
        System.arraycopy(point, 0, values, 0, values.length);
        encoding.encode(point, keys);
        exact = true;
    }

    /** The values that the strategy has drawn, before {@link #decode}. Not a copy. */
    public double[] drawn() {
        if (!exact) {
            encoding.decode(keys, values);
        }
        return values;
    }

    /** Undoes {@link #drawExactly}, for keys that have been moved since. */
    public void drawByKeys() {
        exact = false;
    }

    /** Takes exactly these values instead of the drawn ones. */
    public void place(double[] point) {
        System.arraycopy(point, 0, values, 0, values.length);
        encoding.encode(point, keys);
        placed = true;
    }

    /** Whether the values came from outside, as a warm start's do, and not from the strategy. */
    public boolean isPlaced() {
        return placed;
    }

    public void set(double objective) {
        setWithCost(objective, encoding.sign(0) * objective);
    }

    /** The quick way for one objective and no constraints. The cost is the objective in a form in which less is better. */
    public void setWithCost(double objective, double cost) {
        checkCounts(1, 0);
        objectives[0] = objective;
        violation = 0;
        settle(0, cost);
        evaluated = true;
        kept = null;
    }

    /** Sets the outcome by the space's own goals and limits. A NaN constraint means that the evaluation failed. */
    public void set(double[] objectiveValues, double[] constraintValues) {
        take(objectiveValues, constraintValues);
        Arrays.setAll(costs, i -> encoding.sign(i) * objectives[i]);
        double total = 0;
        for (int i = 0; i < constraints.length; i++) {
            Limit limit = encoding.space().limits().get(i);
            distances[2 * i] = beyond(constraints[i], limit.upper());
            distances[2 * i + 1] = beyond(-constraints[i], -limit.lower());
            total += Math.max(0, Math.max(distances[2 * i], distances[2 * i + 1]));
        }
        finish(total);
    }

    private static double beyond(double value, double bound) {
        return Double.isInfinite(bound) ? Double.NEGATIVE_INFINITY : value - bound;
    }

    /** Sets the outcome by a framework's word. */
    public void set(Verdict verdict) {
        take(verdict.objectives(), verdict.constraints());
        System.arraycopy(verdict.costs(), 0, costs, 0, costs.length);
        System.arraycopy(verdict.distances(), 0, distances, 0, distances.length);
        finish(verdict.violation());
    }

    /** Takes over the outcome of the same point in another space. */
    public void setLike(Outcome other) {
        set(new Verdict(other.objectives, other.costs, other.constraints, other.distances, other.violation));
    }

    /** Takes over all that a call has given for a copy of this candidate. */
    public void takeOver(Candidate called) {
        setLike(called);
        failed = called.failed;
        attach(called.attachment);
    }

    /** A failed point in the same place, to stand in while this one's call is still running. */
    public Candidate asIfFailed() {
        Candidate standIn = new Candidate(encoding);
        System.arraycopy(keys, 0, standIn.keys, 0, keys.length);
        System.arraycopy(values, 0, standIn.values, 0, values.length);
        standIn.fail();
        return standIn;
    }

    /** Records that the objective threw, as the worst outcome. */
    public void fail() {
        Stream.of(objectives, costs, constraints, distances).forEach(numbers -> Arrays.fill(numbers, Double.NaN));
        finish(Double.NaN);
        failed = true;
    }

    public void attach(Attachment solution) {
        attachment = solution;
        kept = null;
    }

    private void take(double[] objectiveValues, double[] constraintValues) {
        checkCounts(objectiveValues.length, constraintValues.length);
        System.arraycopy(objectiveValues, 0, objectives, 0, objectives.length);
        System.arraycopy(constraintValues, 0, constraints, 0, constraints.length);
    }

    private void checkCounts(int objectiveCount, int constraintCount) {
        if (objectiveCount != objectives.length || constraintCount != constraints.length) {
            throw new IllegalArgumentException(
                    "the space has " + objectives.length + " objective(s) and " + constraints.length
                            + " constraint(s), but " + objectiveCount + " and " + constraintCount + " were given");
        }
    }

    /** An infeasible point needs no objective, so that a problem can save a simulation there. */
    private void finish(double totalViolation) {
        violation = totalViolation + 0.0; // adding zero turns -0.0 into 0.0
        for (int i = 0; i < costs.length; i++) {
            settle(i, costs[i]);
        }
        evaluated = true;
        kept = null;
    }

    private void settle(int objective, double cost) {
        if (Double.isNaN(cost)) {
            costs[objective] = Double.POSITIVE_INFINITY;
            violation = violation > 0 ? violation : Double.NaN;
        } else {
            costs[objective] = cost + 0.0;
        }
    }

    @Override
    void reweigh(double total) {
        super.reweigh(total);
        if (kept != null) {
            kept.reweigh(total);
        }
    }

    public boolean isEvaluated() {
        return evaluated;
    }

    /** Whether the engine has counted this evaluation. */
    public boolean isTold() {
        return told;
    }

    public void markTold() {
        told = true;
    }

    /** Whether its call, in an asynchronous run, has been running for far longer than calls usually take. */
    public boolean isOverdue() {
        return overdue;
    }

    public void setOverdue(boolean overdue) {
        this.overdue = overdue;
    }

    public boolean hasFailed() {
        return failed;
    }

    @Override
    public double[] keys() {
        return keys;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public Evaluated keep() {
        if (kept == null) {
            double[] point = attachment.values(values);
            kept = new Evaluated(this, attachment.snapshot(), point, encoding.encode(point));
        }
        return kept;
    }

    public void sync(State state) {
        state.sync(keys);
        state.sync(state.isSaving() && evaluated ? keep().values() : values);

        placed = state.sync(placed);
        told = state.sync(told);
        if (state.sync(evaluated)) {
            SavedPoints.syncOutcome(state, state.isSaving() ? keep() : this);
        }
    }
}
