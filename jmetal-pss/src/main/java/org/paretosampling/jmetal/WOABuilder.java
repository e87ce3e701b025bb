package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds the whale optimisation algorithm (Mirjalili and Lewis, 2016), one of the paper's rivals.
 * It takes one objective, and ignores α.
 */
public final class WOABuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, WOABuilder<S>> {
    public WOABuilder(Problem<S> problem) {
        super(problem, Method.WOA);
    }

    @Override
    WOABuilder<S> self() {
        return this;
    }
}
