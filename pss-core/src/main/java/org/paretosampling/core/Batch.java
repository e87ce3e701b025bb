package org.paretosampling.core;

/**
 * A generation of candidates that wait for their values. Different candidates may be set from different threads. The
 * arrays are reused after {@link Optimizer#tell}, so copy what you keep.
 */
public interface Batch {
    int size();

    /** The variables of a candidate, for reading only. */
    double[] variables(int candidate);

    /** Gives a candidate its value, in a space with one objective and no constraints. NaN ranks last. */
    void set(int candidate, double objective);

    /** Gives a candidate its values. A constraint holds where it is 0 or less. A NaN anywhere ranks last. */
    void set(int candidate, double[] objectives, double... constraints);
}
