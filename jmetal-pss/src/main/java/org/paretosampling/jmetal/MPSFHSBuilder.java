package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds the modified parameter-setting-free harmony search (Shaqfa and Orbán, 2019), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class MPSFHSBuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, MPSFHSBuilder<S>> {
    public MPSFHSBuilder(Problem<S> problem) {
        super(problem, Method.MPSFHS);
    }

    @Override
    MPSFHSBuilder<S> self() {
        return this;
    }
}
