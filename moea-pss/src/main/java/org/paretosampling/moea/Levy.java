package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/** Lévy flights from the best point, meant as the last stage of a hybrid such as {@code PSS+Levy}. It ignores α. */
public final class Levy extends AbstractSampler {
    public Levy(Problem problem) {
        super(problem, Method.LEVY);
    }
}
