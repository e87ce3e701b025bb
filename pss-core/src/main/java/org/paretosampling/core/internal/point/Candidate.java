package org.paretosampling.core.internal.point;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/** A place in a generation: first a point, then also its outcome. The engine reuses it for the next generation. */
public final class Candidate extends Outcome {
    private final Encoding encoding;
    private final double[] keys;
    private final double[] values;
    private boolean placed;
    private boolean evaluated;
    private boolean failed;
    private @Nullable Object solution;
    private @Nullable Supplier<double[]> valuesOfSolution;

    private boolean told;

    public Candidate(Encoding encoding) {
        super(
                new double[encoding.objectives()],
                new double[encoding.space().constraints()],
                new double[encoding.objectives()],
                Double.NaN);
        this.encoding = encoding;
        this.keys = new double[encoding.keyCount()];
        this.values = new double[encoding.valueCount()];
    }

    /** Starts afresh at the point that the keys give. */
    public void decode() {
        encoding.decode(keys, values);
        placed = evaluated = failed = told = false;
        solution = null;
        valuesOfSolution = null;
    }

    /** Takes exactly these values instead of the drawn ones. */
    public void place(double[] point) {
        System.arraycopy(point, 0, values, 0, values.length);
        System.arraycopy(encoding.encode(point), 0, keys, 0, keys.length);
        placed = true;
    }

    /** Whether the values came from outside, as a warm start's do, and not from the strategy. */
    public boolean isPlaced() {
        return placed;
    }

    public void set(double objective) {
        checkCounts(1, 0);
        objectives[0] = objective;
        finish(0);
    }

    /** Sets the outcome, where a constraint holds at 0 or less. */
    public void set(double[] objectiveValues, double[] constraintValues) {
        double total = 0;
        for (double value : constraintValues) {
            total += Math.max(0, value);
        }
        set(objectiveValues, constraintValues, total);
    }

    /** Sets the outcome, with the total violation by a framework's own rules. */
    public void set(double[] objectiveValues, double[] constraintValues, double totalViolation) {
        checkCounts(objectiveValues.length, constraintValues.length);
        System.arraycopy(objectiveValues, 0, objectives, 0, objectives.length);
        System.arraycopy(constraintValues, 0, constraints, 0, constraints.length);
        finish(totalViolation);
    }

    /** Records that the objective threw, as the worst outcome. */
    public void fail() {
        Arrays.fill(objectives, Double.NaN);
        Arrays.fill(constraints, Double.NaN);
        finish(Double.NaN);
        failed = true;
    }

    /** Links the framework's solution. Its values are read back if it is kept, as a problem may have repaired them. */
    public void attach(Object evaluatedSolution, Supplier<double[]> itsValues) {
        solution = evaluatedSolution;
        valuesOfSolution = itsValues;
    }

    private void checkCounts(int objectiveCount, int constraintCount) {
        if (objectiveCount != objectives.length || constraintCount != constraints.length) {
            throw new IllegalArgumentException("the space has " + objectives.length + " objective(s) and "
                    + constraints.length + " constraint(s), but " + objectiveCount + " and " + constraintCount
                    + " were given");
        }
    }

    private void finish(double totalViolation) {
        boolean anyNaN = false;
        for (int i = 0; i < objectives.length; i++) {
            costs[i] = encoding.sign(i) * objectives[i] + 0.0; // adding zero turns -0.0 into 0.0
            anyNaN |= Double.isNaN(objectives[i]);
        }
        for (double constraint : constraints) {
            anyNaN |= Double.isNaN(constraint);
        }
        violation = anyNaN ? Double.NaN : totalViolation + 0.0;
        evaluated = true;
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
        double[] kept = valuesOfSolution != null ? valuesOfSolution.get() : values.clone();
        return new Evaluated(this, kept, encoding.encode(kept), solution);
    }

    public void sync(State state) {
        state.sync(keys);
        if (state.isSaving() && valuesOfSolution != null) {
            state.sync(valuesOfSolution.get());
        } else {
            state.sync(values);
        }
        state.sync(objectives);
        state.sync(constraints);
        double total = state.sync(violation);
        placed = state.sync(placed);
        told = state.sync(told);
        if (told && !state.isSaving()) {
            finish(total);
        }
    }
}
