package org.paretosampling.core;

import java.util.Arrays;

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

    /** The number of calls whose means the objectives and constraints are. It is 1 unless the search is noisy. */
    default int calls() {
        return 1;
    }

    /** The standard error of {@link #objective}; NaN after a single call. See {@link OptimizerBuilder#noisy}. */
    default double standardError() {
        return standardErrors()[0];
    }

    /** The standard error of each objective, and then of each constraint. 1.96 of them give a 95% interval. */
    default double[] standardErrors() {
        double[] unknown = new double[objectives().length + constraints().length];
        Arrays.fill(unknown, Double.NaN);
        return unknown;
    }
}
