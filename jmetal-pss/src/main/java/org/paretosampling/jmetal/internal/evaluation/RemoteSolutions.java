package org.paretosampling.jmetal.internal.evaluation;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.parallel.RemoteProblem;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.jmetal.internal.solution.EvaluationTask;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** A problem's solutions, as an asynchronous run sends them to its workers and reads them back. */
public record RemoteSolutions<S extends Solution<?>>(
        Problem<S> problem,
        SolutionCodec<S> codec,
        @Nullable Duration limit) implements RemoteProblem<S> {
    @Override
    public Callable<S> task(double[] values) {
        return new EvaluationTask<>(problem, codec.create(values), limit);
    }

    @Override
    public void read(S evaluated, Candidate candidate) {
        codec.readOutcome(evaluated, candidate);
    }
}
