package org.paretosampling.moea;

import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.method.Method;

/** Adaptive PSS, which learns its prominent region from several good points. It is not the published method. */
public final class APSS extends AbstractSampler {
    /** Starts from defaults that suit the problem and need no tuning. */
    public APSS(Problem problem) {
        super(problem, Method.APSS);
    }
}
