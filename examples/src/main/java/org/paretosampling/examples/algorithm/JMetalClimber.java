package org.paretosampling.examples.algorithm;

import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A hill climber for jMetal, which mutates the best solution so far. It takes one objective and no constraints. */
@SuppressWarnings("serial") // jMetal declares every algorithm serialisable
public class JMetalClimber implements Algorithm<DoubleSolution> {
    private final DoubleProblem problem;
    private final int maxEvaluations;
    private DoubleSolution best;
    private double rate = 0.2;

    public JMetalClimber(DoubleProblem problem, int maxEvaluations) {
        this.problem = problem;
        this.maxEvaluations = maxEvaluations;
        this.best = problem.createSolution();
    }

    public void setRate(double rate) {
        this.rate = rate;
    }

    public double getRate() {
        return rate;
    }

    @Override
    public void run() {
        problem.evaluate(best);
        for (int spent = 1; spent < maxEvaluations; spent++) {
            DoubleSolution next = new PolynomialMutation(rate, 20).execute((DoubleSolution) best.copy());
            problem.evaluate(next);
            if (next.objectives()[0] <= best.objectives()[0]) {
                best = next;
            }
        }
    }

    @Override
    public DoubleSolution result() {
        return best;
    }

    @Override
    public String name() {
        return "Climber";
    }

    @Override
    public String description() {
        return "A hill climber";
    }
}
