package org.paretosampling.examples.moea;

import java.util.Random;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.moea.APSS;

/** A simulation whose cost varies from call to call. Its true cost is least, at 10, where both variables are 1. */
public final class NoisyPlant extends AbstractProblem {
    private final Random random = new Random();

    private NoisyPlant() {
        super(2, 1);
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(2, 1);
        solution.setVariable(0, new RealVariable(-5, 5));
        solution.setVariable(1, new RealVariable(-5, 5));
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] x = RealVariable.getReal(solution);
        solution.setObjectiveValue(0, 10 + Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 1, 2) + random.nextGaussian());
    }

    public static void main(String[] arguments) {
        APSS apss = new APSS(new NoisyPlant());
        apss.setNoisy(true);
        apss.run(400);
        Solution best = apss.getResult().get(0);
        double[] errors = (double[]) best.getAttribute(APSS.STANDARD_ERRORS);
        System.out.println(best.getObjectiveValue(0) + " +/- " + errors[0]);
    }
}
