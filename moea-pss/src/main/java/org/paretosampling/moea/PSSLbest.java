package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * {@code PSS-lbest}, our reading of the lbest variant that the paper's section 6 proposes: PSS with a region
 * around each of its few best points. It takes one objective.
 */
public final class PSSLbest extends AbstractSampler {
    public PSSLbest(Problem problem) {
        super(problem, Method.PSS_LBEST);
    }
}
