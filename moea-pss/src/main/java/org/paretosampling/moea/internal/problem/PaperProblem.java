package org.paretosampling.moea.internal.problem;

import java.io.Serializable;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Variable;
import org.paretosampling.moea.internal.solution.SolutionCodec;
import org.paretosampling.problems.TestProblem;

/** One of the paper's problems. A variable with a list of allowed values becomes an index into that list. */
public final class PaperProblem implements Problem, Serializable { // no record: Ignite cannot send one to a worker
    private static final long serialVersionUID = 1;

    private final TestProblem definition;

    public PaperProblem(TestProblem definition) {
        this.definition = definition;
    }

    @Override
    public String getName() {
        return definition.name();
    }

    @Override
    public int getNumberOfVariables() {
        return definition.space().dimension();
    }

    @Override
    public int getNumberOfObjectives() {
        return 1;
    }

    @Override
    public int getNumberOfConstraints() {
        return definition.space().constraints();
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(getNumberOfVariables(), 1, getNumberOfConstraints());
        List<Variable> variables = definition.space().variables();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            if (variable instanceof Variable.Real real) {
                solution.setVariable(i, new RealVariable(real.lower(), real.upper()));
            } else if (variable instanceof Variable.Stepped integer) {
                solution.setVariable(i, new BinaryIntegerVariable((int) integer.lower(), (int) integer.upper()));
            } else {
                solution.setVariable(
                        i,
                        new BinaryIntegerVariable(
                                0, ((Variable.OneOf) variable).values().size() - 1));
            }
        }
        for (int i = 0; i < getNumberOfConstraints(); i++) {
            solution.setConstraint(i, new LessThanOrEqual(0, 0)); // no tolerance, or a result could beat the optimum
        }
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] x = new double[getNumberOfVariables()];
        for (int i = 0; i < x.length; i++) {
            if (solution.getVariable(i) instanceof RealVariable real) {
                x[i] = real.getValue();
            } else {
                int value = BinaryIntegerVariable.getInt(solution.getVariable(i));
                x[i] = variable(i) instanceof Variable.OneOf list
                        ? list.values().get(value)
                        : value;
            }
        }
        solution.setObjectiveValue(0, definition.objective(x));
        double[] constraints = definition.constraints(x);
        for (int i = 0; i < constraints.length; i++) {
            solution.setConstraintValue(i, constraints[i]);
        }
    }

    public NondominatedPopulation referenceSet() {
        Solution optimum = newSolution();
        double[] x = definition.minimizer();
        double[] constraints = definition.constraints(x);
        for (int i = 0; i < constraints.length; i++) {
            optimum.setConstraintValue(i, Math.min(0, constraints[i])); // rounding can leave an active one at 4e-16
        }
        for (int i = 0; i < x.length; i++) {
            x[i] = variable(i) instanceof Variable.OneOf list ? list.values().indexOf(x[i]) : x[i];
        }
        new SolutionCodec(this).write(x, optimum);
        optimum.setObjectiveValue(0, definition.optimum());
        return new NondominatedPopulation(List.of(optimum));
    }

    private Variable variable(int index) {
        return definition.space().variables().get(index);
    }

    @Override
    public void close() {}
}
