package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds {@code PSS-lbest}, our reading of the lbest variant that the paper's section 6 proposes: PSS with a region
 * around each of its few best points. It takes one objective.
 */
public final class PSSLbestBuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, PSSLbestBuilder<S>> {
    public PSSLbestBuilder(Problem<S> problem) {
        super(problem, Method.PSS_LBEST);
    }

    @Override
    PSSLbestBuilder<S> self() {
        return this;
    }
}
