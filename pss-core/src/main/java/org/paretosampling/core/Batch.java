package org.paretosampling.core;

/**
 * A generation of candidates that wait for their values. Different candidates may be set from different threads.
 */
public interface Batch {
    int size();

    /** The variables of a candidate, in a copy that is yours to keep or change. */
    double[] variables(int candidate);

    /** Gives a candidate its value, in a space with one objective and no constraints. NaN ranks last. */
    void set(int candidate, double objective);

    /**
     * Gives a candidate its values. A constraint holds within its {@link Limit}. NaN ranks last, except as the objective
     * of an infeasible point, which ranks by its violation.
     */
    void set(int candidate, double[] objectives, double... constraints);
}
