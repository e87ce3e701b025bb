package org.paretosampling.jmetal.internal.solution;

import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.parallel.TimeLimit;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** One evaluation, within a time limit if there is one. Not a record, which Ignite cannot send to a worker. */
public final class EvaluationTask<S extends Solution<?>> implements Callable<S>, Serializable {
    private static final long serialVersionUID = 1;

    private final Problem<S> problem;
    private final S solution;
    private final @Nullable Duration limit;

    public EvaluationTask(Problem<S> problem, S solution, @Nullable Duration limit) {
        this.problem = problem;
        this.solution = solution;
        this.limit = limit;
    }

    /** The solution, or a copy of the one that the problem returned, as the problem may go on using that. */
    @Override
    @SuppressWarnings("ReferenceEquality") // equals() would not tell a copy from its original
    public S call() {
        S returned =
                limit == null ? problem.evaluate(solution) : TimeLimit.call(limit, () -> problem.evaluate(solution));
        return returned == null || returned == solution ? solution : SolutionCodec.copyEvaluated(returned);
    }
}
