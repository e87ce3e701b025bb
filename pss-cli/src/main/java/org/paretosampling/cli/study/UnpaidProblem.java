package org.paretosampling.cli.study;

import org.moeaframework.core.Solution;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;

/** Stands in while an algorithm is built only to be checked, since a user's constructor may evaluate solutions. */
final class UnpaidProblem extends ProblemWrapper {
    UnpaidProblem(Problem problem) {
        super(problem);
    }

    @Override
    public void evaluate(Solution solution) {
        solution.setObjectiveValues(new double[solution.getNumberOfObjectives()]);
        solution.setConstraintValues(new double[solution.getNumberOfConstraints()]);
    }
}
