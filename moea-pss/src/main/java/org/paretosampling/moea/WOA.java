package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * The whale optimisation algorithm (Mirjalili and Lewis, 2016), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class WOA extends AbstractSampler {
    public WOA(Problem problem) {
        super(problem, Method.WOA);
    }
}
