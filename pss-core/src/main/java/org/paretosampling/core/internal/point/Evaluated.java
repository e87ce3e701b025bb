package org.paretosampling.core.internal.point;

import java.util.Arrays;
import org.paretosampling.core.Point;

/** An evaluated point. It never changes once a search has taken it. */
public final class Evaluated extends Outcome implements Point {
    private final double[] values;
    private final double[] keys;

    Evaluated(Outcome outcome, Attachment attachment, double[] values, double[] keys) {
        super(outcome, attachment);
        this.values = values;
        this.keys = keys;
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
