package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * The modified parameter-setting-free harmony search (Shaqfa and Orbán, 2019), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class MPSFHS extends AbstractSampler {
    public MPSFHS(Problem problem) {
        super(problem, Method.MPSFHS);
    }
}
