package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A real-valued problem of MOEA Framework in jMetal's form, so that both frameworks' peers meet the same function. */
public final class Bridge extends AbstractDoubleProblem {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public Bridge(String name) {
        problem = ProblemFactory.getInstance().getProblem(name);
        Solution sample = problem.newSolution();
        List<Double> lower = new ArrayList<>();
        List<Double> upper = new ArrayList<>();
        for (int j = 0; j < sample.getNumberOfVariables(); j++) {
            RealVariable variable = (RealVariable) sample.getVariable(j);
            lower.add(variable.getLowerBound());
            upper.add(variable.getUpperBound());
        }
        name(name);
        numberOfObjectives(problem.getNumberOfObjectives());
        numberOfConstraints(problem.getNumberOfConstraints());
        variableBounds(lower, upper);
    }

    /** The point, evaluated in MOEA Framework's form. */
    public Solution evaluated(double[] x) {
        Solution solution = problem.newSolution();
        RealVariable.setReal(solution, x);
        problem.evaluate(solution);
        return solution;
    }

    public static double[] variables(DoubleSolution solution) {
        return solution.variables().stream().mapToDouble(x -> x).toArray();
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
        Solution twin = evaluated(variables(solution));
        Arrays.setAll(solution.objectives(), i -> twin.getObjective(i).getCanonicalValue());
        Arrays.setAll(solution.constraints(), i -> -twin.getConstraint(i).getMagnitudeOfViolation());
        return solution;
    }
}
