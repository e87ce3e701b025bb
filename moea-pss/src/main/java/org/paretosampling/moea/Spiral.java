package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * WOA's spiral move alone, meant as the last stage of {@code PSS+Spiral}.
 * It takes one objective, and ignores α.
 */
public final class Spiral extends AbstractSampler {
    public Spiral(Problem problem) {
        super(problem, Method.SPIRAL);
    }
}
