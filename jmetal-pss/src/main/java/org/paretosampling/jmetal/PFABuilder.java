package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds a reconstruction of the pathfinder algorithm (Yapici and Cetinkaya, 2019), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class PFABuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, PFABuilder<S>> {
    public PFABuilder(Problem<S> problem) {
        super(problem, Method.PFA);
    }

    @Override
    PFABuilder<S> self() {
        return this;
    }
}
