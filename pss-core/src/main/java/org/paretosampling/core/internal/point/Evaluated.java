package org.paretosampling.core.internal.point;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Point;

/** An evaluated point. It never changes once a search has taken it. */
public final class Evaluated extends Outcome implements Point {
    private final double[] values;
    private final double[] keys;
    private final @Nullable Precision precision;

    Evaluated(Outcome outcome, Attachment attachment, double[] values, double[] keys) {
        this(outcome, attachment, values, keys, null);
    }

    private Evaluated(
            Outcome outcome, Attachment attachment, double[] values, double[] keys, @Nullable Precision precision) {
        super(outcome, attachment);
        this.precision = precision;
        this.values = values;
        this.keys = keys;
    }

    /** This point as an estimate. */
    public Evaluated with(Precision known) {
        return new Evaluated(this, attachment, values, keys, known);
    }

    /** Empty unless the point is an estimate. */
    public Optional<Precision> precision() {
        return Optional.ofNullable(precision);
    }

    @Override
    public double[] standardErrors() {
        return precision != null ? precision.standardErrors().clone() : Point.super.standardErrors();
    }

    @Override
    public int calls() {
        return precision != null ? precision.calls() : 1;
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
        return this;
    }

    @Override
    public double[] variables() {
        return values.clone();
    }

    @Override
    public double objective() {
        return objectives[0];
    }

    @Override
    public String toString() {
        return Arrays.toString(objectives) + (isFeasible() ? "" : " (infeasible)") + " at " + Arrays.toString(values);
    }
}
