package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/** APSS's local search on its own, meant as the last stage of a hybrid such as {@code PSS+SQP}. It ignores α. */
public final class SQP extends AbstractSampler {
    public SQP(Problem problem) {
        super(problem, Method.SQP);
    }
}
