package org.paretosampling.cli.study;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.moea.internal.solution.Solutions;
import org.paretosampling.moea.internal.solution.Verdicts;

/** A problem of MOEA Framework that tells a recorder of each evaluation. */
final class WatchedProblem extends ProblemWrapper {
    private final Recorder recorder;

    WatchedProblem(Problem problem, Recorder recorder) {
        super(problem);
        this.recorder = recorder;
    }

    @Override
    public void evaluate(Solution solution) {
        recorder.spend(() -> {
            if (solution instanceof FutureSolution) {
                evaluateTwinOf(solution);
            } else {
                evaluateAndTell(solution);
            }
        });
    }

    /** Under a user's DistributedProblem, reading the solution's values would wait for this very evaluation. */
    private void evaluateTwinOf(Solution solution) {
        Solution twin = problem.newSolution();
        copyVariables(solution, twin);
        evaluateAndTell(twin);
        copyVariables(twin, solution);
        Solutions.copyOutcome(twin, solution);
        twin.getAttributes().forEach(solution::setAttribute);
    }

    private static void copyVariables(Solution source, Solution target) {
        for (int j = 0; j < source.getNumberOfVariables(); j++) {
            target.setVariable(j, source.getVariable(j));
        }
    }

    private void evaluateAndTell(Solution solution) {
        try {
            problem.evaluate(solution);
        } catch (RuntimeException e) {
            recorder.afterFailure();
            throw e;
        }
        StallGuard.evaluated();
        if (solution.hasAttribute(ProgramProblem.FAILED)) {
            recorder.afterFailure();
        } else {
            recorder.afterEvaluation(Verdicts.of(solution), j -> number(solution, j), () -> describe(solution));
        }
    }

    private String describe(Solution solution) {
        Stream<String> variables = problem instanceof ProgramProblem program
                ? program.describe(solution)
                : IntStream.range(0, solution.getNumberOfVariables())
                        .mapToObj(solution::getVariable)
                        .map(variable -> (variable.getName() == null ? "" : variable.getName() + "=") + variable);
        return variables.collect(Collectors.joining(" ", "[", "]"));
    }

    private static double number(Solution solution, int j) {
        Object variable = j < solution.getNumberOfVariables() ? solution.getVariable(j) : null;
        if (variable instanceof RealVariable real) {
            return real.getValue();
        }
        return variable instanceof BinaryIntegerVariable integer ? integer.getValue() : Double.NaN;
    }
}
