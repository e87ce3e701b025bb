package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * Moth-flame optimisation (Mirjalili, 2015), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class MFO extends AbstractSampler {
    public MFO(Problem problem) {
        super(problem, Method.MFO);
    }
}
