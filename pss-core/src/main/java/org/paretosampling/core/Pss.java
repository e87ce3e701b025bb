package org.paretosampling.core;

import org.paretosampling.core.internal.method.Method;

/**
 * Pareto-like Sequential Sampling, as published: M. Shaqfa and K. Beyer, "Pareto-like sequential sampling heuristic
 * for global optimisation", Soft Computing 25, 9077-9096, 2021, doi:10.1007/s00500-021-05853-8.
 */
public final class Pss {
    private Pss() {}

    /** Starts from the paper's settings: a population of 30, α = 0.95 and Monte Carlo sampling. */
    public static OptimizerBuilder builder(SearchSpace space) {
        return new OptimizerBuilder(Method.PSS, space);
    }
}
