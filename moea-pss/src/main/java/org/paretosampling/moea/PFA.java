package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/**
 * A reconstruction of the pathfinder algorithm (Yapici and Cetinkaya, 2019), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class PFA extends AbstractSampler {
    public PFA(Problem problem) {
        super(problem, Method.PFA);
    }
}
