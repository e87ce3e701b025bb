package org.paretosampling.core;

import org.paretosampling.core.internal.method.Method;

/** Adaptive PSS, which learns its prominent region and local models of the problem. It is not the published method. */
public final class Apss {
    private Apss() {}

    /** Starts from defaults that suit the space and need no tuning. */
    public static OptimizerBuilder builder(SearchSpace space) {
        return new OptimizerBuilder(Method.APSS, space);
    }
}
