package org.paretosampling.examples.algorithm;

import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;

/** A hill climber for MOEA Framework, which mutates the best solution so far. */
public class MoeaClimber extends AbstractAlgorithm {
    private final NondominatedPopulation best = new NondominatedPopulation();
    private double rate = 0.2;

    public MoeaClimber(Problem problem) {
        super(problem);
    }

    public void setRate(double rate) {
        this.rate = rate;
    }

    public double getRate() {
        return rate;
    }

    @Override
    protected void iterate() {
        Solution next = best.isEmpty()
                ? new RandomInitialization(problem).initialize(1)[0]
                : new PM(rate, 20).mutate(best.get(0));
        evaluate(next);
        best.add(next);
    }

    @Override
    public NondominatedPopulation getResult() {
        return best;
    }

    @Override
    public String getName() {
        return "Climber";
    }
}
