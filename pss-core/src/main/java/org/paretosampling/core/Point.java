package org.paretosampling.core;

/** An evaluated point. Immutable: the arrays are copies. */
public interface Point {
    double[] variables();

    /** The first objective's value. */
    double objective();

    /** The objectives' values as they were told, whether minimised or maximised. */
    double[] objectives();

    double[] constraints();

    /** Whether every constraint holds and no value is NaN. */
    boolean isFeasible();
}
