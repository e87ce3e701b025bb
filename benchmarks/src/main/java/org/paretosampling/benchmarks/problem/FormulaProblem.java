package org.paretosampling.benchmarks.problem;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** A function of real variables as a problem of MOEA Framework. */
public final class FormulaProblem extends AbstractProblem {
    private final double[] lower;
    private final double[] upper;
    private final UnaryOperator<double[]> outputs;

    /** The outputs are the objectives, which are minimised, and then the constraints, which must be at most 0. */
    FormulaProblem(double[] lower, double[] upper, int objectives, UnaryOperator<double[]> outputs) {
        this(lower, upper, objectives, outputs.apply(upper).length - objectives, outputs);
    }

    /** The same without a call to count the outputs. */
    public FormulaProblem(
            double[] lower, double[] upper, int objectives, int constraints, UnaryOperator<double[]> outputs) {
        super(lower.length, objectives, constraints);
        this.lower = lower;
        this.upper = upper;
        this.outputs = outputs;
    }

    /** A problem of jMetal, whose constraints are met from 0 up. */
    static FormulaProblem of(DoubleProblem problem) {
        return new FormulaProblem(
                problem.variableBounds().stream()
                        .mapToDouble(Bounds::getLowerBound)
                        .toArray(),
                problem.variableBounds().stream()
                        .mapToDouble(Bounds::getUpperBound)
                        .toArray(),
                problem.numberOfObjectives(),
                x -> {
                    DoubleSolution solution = problem.createSolution();
                    IntStream.range(0, x.length)
                            .forEach(j -> solution.variables().set(j, x[j]));
                    problem.evaluate(solution);
                    return DoubleStream.concat(
                                    DoubleStream.of(solution.objectives()),
                                    DoubleStream.of(solution.constraints()).map(slack -> -slack))
                            .toArray();
                });
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        IntStream.range(0, numberOfVariables)
                .forEach(j -> solution.setVariable(j, new RealVariable(lower[j], upper[j])));
        IntStream.range(0, numberOfConstraints).forEach(i -> solution.setConstraint(i, new LessThanOrEqual(0, 0)));
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] values = outputs.apply(RealVariable.getReal(solution));
        solution.setObjectiveValues(Arrays.copyOf(values, numberOfObjectives));
        solution.setConstraintValues(Arrays.copyOfRange(values, numberOfObjectives, values.length));
    }
}
