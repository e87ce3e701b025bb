package org.paretosampling.moea.internal.solution;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import org.moeaframework.core.Solution;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.paretosampling.core.internal.parallel.TimeLimit;

/** A problem whose evaluations throw when they take too long. It can be sent to a worker if the real one can. */
public final class TimeLimitedProblem implements Problem, Serializable {
    private static final long serialVersionUID = 1;

    private final Problem problem;
    private final Duration limit;

    private TimeLimitedProblem(Problem problem, Duration limit) {
        this.problem = problem;
        this.limit = limit;
    }

    /** A distributed problem gets the limit on its workers, so that waiting for one does not count and a hung one is freed. */
    public static Problem of(Problem problem, Duration limit) {
        if (!(problem.newSolution() instanceof FutureSolution)) {
            return new TimeLimitedProblem(problem, limit);
        }
        require(
                problem.getClass() == DistributedProblem.class,
                "evaluationTimeout cannot reach the workers through a %s; give the algorithm the DistributedProblem itself, with any wrapper inside it",
                problem.getClass().getName());
        return new DistributedProblem(
                new TimeLimitedProblem((Problem) field(ProblemWrapper.class, "problem", problem), limit),
                (ExecutorService) field(DistributedProblem.class, "executor", problem));
    }

    /** The framework has no getters for these. */
    private static Object field(Class<?> owner, String name, Problem problem) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(problem);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IllegalArgumentException(
                    "evaluationTimeout cannot reach the workers in this release of MOEA Framework; limit the time in evaluate()",
                    e);
        }
    }

    @Override
    public void evaluate(Solution solution) {
        TimeLimit.call(limit, () -> {
            problem.evaluate(solution);
            return solution;
        });
    }

    @Override
    public Solution newSolution() {
        return problem.newSolution();
    }

    @Override
    public String getName() {
        return problem.getName();
    }

    @Override
    public int getNumberOfVariables() {
        return problem.getNumberOfVariables();
    }

    @Override
    public int getNumberOfObjectives() {
        return problem.getNumberOfObjectives();
    }

    @Override
    public int getNumberOfConstraints() {
        return problem.getNumberOfConstraints();
    }

    /** The real problem stays its owner's to close. */
    @Override
    public void close() {}
}
