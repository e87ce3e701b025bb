package org.paretosampling.moea.internal.solution;

import java.io.Serializable;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.parallel.RemoteProblem;
import org.paretosampling.core.internal.point.Candidate;

/** A problem's solutions, as an asynchronous run sends them to its workers and reads them back. */
public record RemoteSolutions(Problem problem, SolutionCodec codec, Consumer<Solution> onEvaluated)
        implements RemoteProblem<Solution> {
    @Override
    public Callable<Solution> task(double[] values) {
        return new Task(problem, codec.create(values));
    }

    @Override
    public void read(Solution evaluated, Candidate candidate) {
        codec.readOutcome(evaluated, candidate);
        if (!candidate.isNaN()) {
            onEvaluated.accept(evaluated);
        }
    }

    /** Not a record, which Ignite cannot send to a worker. */
    private static final class Task implements Callable<Solution>, Serializable {
        private static final long serialVersionUID = 1;

        private final Problem problem;
        private final Solution solution;

        Task(Problem problem, Solution solution) {
            this.problem = problem;
            this.solution = solution;
        }

        @Override
        public Solution call() {
            problem.evaluate(solution);
            return solution;
        }
    }
}
