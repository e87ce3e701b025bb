package org.paretosampling.jmetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.jmetal.internal.solution.EvaluationTask;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * Evaluates solutions on any executor, local or remote, for any jMetal algorithm. Results that come back as copies are
 * written into the given solutions. If an evaluation throws, the others are finished first.
 */
public final class ExecutorEvaluator<S extends Solution<?>> implements SolutionListEvaluator<S> {
    private static final long serialVersionUID = 1;

    private final ExecutorService executor;

    /** The executor stays the caller's, who shuts it down. */
    public ExecutorEvaluator(ExecutorService executor) {
        this.executor = executor;
    }

    @Override
    public List<S> evaluate(List<S> solutions, Problem<S> problem) {
        List<Future<S>> futures = new ArrayList<>();
        List<Throwable> thrown = new ArrayList<>();
        try {
            solutions.forEach(solution -> futures.add(executor.submit(new EvaluationTask<>(problem, solution, null))));
            for (int i = 0; i < futures.size(); i++) {
                try {
                    copyInto(solutions.get(i), futures.get(i).get());
                } catch (ExecutionException e) {
                    thrown.add(Failures.causeOf(e));
                }
            }
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        } finally {
            futures.stream().filter(future -> !future.isDone()).forEach(future -> future.cancel(true));
        }
        if (!thrown.isEmpty()) {
            throw Failures.rethrow(thrown.get(0));
        }
        return solutions;
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // a copy has its original's type, and equals it
    private static void copyInto(Solution<?> solution, Solution<?> evaluated) {
        if (evaluated != solution) {
            Collections.copy((List<Object>) solution.variables(), evaluated.variables());
            SolutionCodec.setOutcome(solution, evaluated.objectives(), evaluated.constraints());
            solution.attributes().putAll(evaluated.attributes());
        }
    }

    /** Does nothing: see the constructor. */
    @Override
    public void shutdown() {}
}
