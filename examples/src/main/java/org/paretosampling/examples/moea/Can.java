package org.paretosampling.examples.moea;

import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.moea.APSS;

/** The can that holds 330 ml with the least sheet metal. */
public class Can extends AbstractProblem {
    public Can() {
        super(2, 1, 1); // variables, objectives, constraints
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(2, 1, 1);
        solution.setVariable(0, new RealVariable("radius", 1, 10));
        solution.setVariable(1, new RealVariable("height", 1, 20));
        solution.setObjective(0, new Minimize("area"));
        solution.setConstraint(0, new GreaterThanOrEqual("volume", 330));
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double radius = RealVariable.getReal(solution.getVariable(0));
        double height = RealVariable.getReal(solution.getVariable(1));
        solution.setObjectiveValue(0, 2 * Math.PI * radius * (radius + height));
        solution.setConstraintValue(0, Math.PI * radius * radius * height);
    }

    public static void main(String[] arguments) {
        APSS apss = new APSS(new Can());
        apss.setSeed(1);
        apss.run(200); // evaluations
        apss.getResult().display();
    }
}
