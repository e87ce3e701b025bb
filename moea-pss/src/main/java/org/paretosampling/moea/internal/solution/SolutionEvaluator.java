package org.paretosampling.moea.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.Solution;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.point.Candidate;

/** Evaluates candidates on a problem. It submits a whole generation before reading any of it, to keep workers busy. */
public record SolutionEvaluator(Problem problem, SolutionCodec codec, Failures failures, Consumer<Solution> onEvaluated)
        implements Evaluator {

    @Override
    public void evaluate(List<Candidate> candidates) {
        List<Runnable> waits = new ArrayList<>();
        for (int i = 0; i < candidates.size() && !failures.isFatal(); i++) {
            Candidate candidate = candidates.get(i);
            Solution solution = codec.create(candidate.values());
            try {
                Evaluator.stopIfInterrupted();
                problem.evaluate(solution);
            } catch (RuntimeException e) {
                failures.handle(candidate, e);
                continue;
            }
            if (solution instanceof FutureSolution) {
                waits.add(() -> read(solution, candidate));
            } else {
                read(solution, candidate);
            }
        }
        waits.forEach(Runnable::run); // also after a failure, so that no finished evaluation is lost
        failures.throwIfFatal();
    }

    private void read(Solution solution, Candidate candidate) {
        try {
            codec.readOutcome(solution, candidate);
        } catch (FrameworkException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            failures.handle(candidate, Failures.causeOf(cause));
            return;
        }
        if (!candidate.isNaN()) {
            onEvaluated.accept(solution);
        }
    }
}
