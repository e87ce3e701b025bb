package org.paretosampling.jmetal.internal.peer;

import java.util.Arrays;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEAD;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** MOEA/D that makes its own weight vectors, since the files that it would read are in no jMetal jar. */
final class MoeadWithWeights extends MOEAD {
    private static final long serialVersionUID = 1;

    MoeadWithWeights(DoubleProblem problem, int size, int maxEvaluations) {
        super(
                problem,
                size,
                size,
                maxEvaluations,
                new PolynomialMutation(1.0 / problem.numberOfVariables(), 20),
                new DifferentialEvolutionCrossover(1, 0.5, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN),
                FunctionType.TCHE,
                "",
                0.9,
                2,
                Math.min(20, size));
    }

    /** Evenly spaced for two objectives. For more, the axes and then uniform draws from the simplex. */
    @Override
    protected void initializeUniformWeight() {
        int objectives = problem.numberOfObjectives();
        for (int k = 0; k < populationSize; k++) {
            double[] weights = lambda[k];
            if (objectives == 2) {
                weights[0] = k / (populationSize - 1.0);
                weights[1] = 1 - weights[0];
            } else if (k < objectives) {
                weights[k] = 1;
            } else {
                Arrays.setAll(weights, i -> -Math.log1p(-randomGenerator.nextDouble()));
                double sum = Arrays.stream(weights).sum();
                Arrays.setAll(weights, i -> weights[i] / sum);
            }
        }
    }
}
