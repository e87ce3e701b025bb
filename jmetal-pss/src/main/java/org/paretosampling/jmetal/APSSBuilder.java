package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** Builds Adaptive PSS, which learns its prominent region and local models of the problem. It is not the published method. */
public final class APSSBuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, APSSBuilder<S>> {
    /** Starts from defaults that suit the problem and need no tuning. */
    public APSSBuilder(Problem<S> problem) {
        super(problem, Method.APSS);
    }

    @Override
    APSSBuilder<S> self() {
        return this;
    }

    /** Whether it steps by models of the objective and the constraints, as it does unless told to use only ranks. */
    public APSSBuilder<S> setModels(boolean models) {
        this.models = models;
        return this;
    }
}
