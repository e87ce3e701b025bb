package org.paretosampling.jmetal;

import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Precision;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** Builds Adaptive PSS, which learns its prominent region and local models of the problem. It is not the published method. */
public final class APSSBuilder<S extends Solution<?>> extends AbstractSamplerBuilder<S, APSSBuilder<S>> {
    /** In a noisy result, the attribute with the standard error of each objective and then each constraint: a {@code double[]}. */
    public static final String STANDARD_ERRORS = Precision.STANDARD_ERRORS;

    /** In a noisy result, the attribute with the number of calls that the means are from: an {@code Integer}. */
    public static final String CALLS = Precision.CALLS;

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

    /**
     * Says that the objectives or constraints vary between calls. APSS then repeats calls within its budget, and the
     * result holds the means of fresh calls, with their {@link #STANDARD_ERRORS}.
     */
    public APSSBuilder<S> setNoisy(boolean noisy) {
        this.noisy = noisy;
        return this;
    }
}
