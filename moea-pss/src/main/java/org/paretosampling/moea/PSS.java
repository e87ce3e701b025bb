package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * Pareto-like Sequential Sampling, as published: M. Shaqfa and K. Beyer, "Pareto-like sequential sampling heuristic
 * for global optimisation", Soft Computing 25, 9077-9096, 2021, doi:10.1007/s00500-021-05853-8. The paper has one
 * objective; the handling of several is this library's.
 */
public final class PSS extends AbstractSampler {
    /** Starts from the paper's settings: a population of 30, α = 0.95 and Monte Carlo sampling. */
    public PSS(Problem problem) {
        super(problem, Method.PSS);
    }
}
