package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds moth-flame optimisation (Mirjalili, 2015), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class MFOBuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, MFOBuilder<S>> {
    public MFOBuilder(Problem<S> problem) {
        super(problem, Method.MFO);
    }

    @Override
    MFOBuilder<S> self() {
        return this;
    }
}
