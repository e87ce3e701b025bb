package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds WOA's spiral move alone, meant as the last stage of {@code PSS+Spiral}.
 * It takes one objective, and ignores α.
 */
public final class SpiralBuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, SpiralBuilder<S>> {
    public SpiralBuilder(Problem<S> problem) {
        super(problem, Method.SPIRAL);
    }

    @Override
    SpiralBuilder<S> self() {
        return this;
    }
}
