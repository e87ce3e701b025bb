package org.paretosampling.jmetal.internal.evaluation;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.parallel.TimeLimit;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Leaves on each solution a report of how its evaluation went. Evaluators drop what {@code evaluate} returns, and
 * when one solution throws they do not say which others were done. Not a record, which Ignite cannot send to a worker.
 */
final class ReportingProblem<S extends Solution<?>> implements Problem<S> {
    private static final long serialVersionUID = 1;

    private enum Key {
        REPORT
    }

    private final Problem<S> problem;
    private final boolean swallowFailures;

    private final @Nullable Duration limit;

    /** Hears of each solution as soon as it has its report. It stays behind when the problem is sent to a worker. */
    transient volatile @Nullable Consumer<S> listener;

    ReportingProblem(Problem<S> problem, boolean swallowFailures, @Nullable Duration limit) {
        this.limit = limit;
        this.problem = problem;
        this.swallowFailures = swallowFailures;
    }

    /** Removes the report: the exception, the copy that the problem returned, or true. Null if there is none. */
    static @Nullable Object takeReport(Solution<?> solution) {
        synchronized (solution) {
            return solution.attributes().remove(Key.REPORT);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // equals() would not tell a copy from its original
    public S evaluate(S solution) {
        try {
            S returned = limit == null
                    ? problem.evaluate(solution)
                    : TimeLimit.call(limit, () -> problem.evaluate(solution));
            report(solution, returned == null || returned == solution ? true : SolutionCodec.copyEvaluated(returned));
        } catch (RuntimeException e) {
            report(solution, e);
            if (!swallowFailures && !(e instanceof Failures.TimedOut)) {
                throw e;
            }
        }
        return solution;
    }

    private void report(S solution, Object report) {
        synchronized (solution) {
            solution.attributes().put(Key.REPORT, report);
        }
        Consumer<S> hearing = listener;
        if (hearing != null) {
            hearing.accept(solution);
        }
    }

    @Override
    public S createSolution() {
        return problem.createSolution();
    }

    @Override
    public int numberOfVariables() {
        return problem.numberOfVariables();
    }

    @Override
    public int numberOfObjectives() {
        return problem.numberOfObjectives();
    }

    @Override
    public int numberOfConstraints() {
        return problem.numberOfConstraints();
    }

    @Override
    public String name() {
        return problem.name();
    }
}
