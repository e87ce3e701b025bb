package org.paretosampling.examples.jmetal;

import java.util.Objects;
import java.util.Random;
import org.paretosampling.jmetal.APSSBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.ComposableDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A simulation whose cost varies from call to call. Its true cost is least, at 10, where both variables are 1. */
public final class NoisyPlant {
    private NoisyPlant() {}

    public static void main(String[] arguments) {
        Random random = new Random();
        var plant = new ComposableDoubleProblem()
                .addVariable(-5, 5)
                .addVariable(-5, 5)
                .addFunction(x -> 10 + Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 1, 2) + random.nextGaussian());

        var apss =
                new APSSBuilder<>(plant).setNoisy(true).setMaxEvaluations(400).build();
        apss.run();
        DoubleSolution best = apss.result().get(0);
        double[] errors = (double[]) Objects.requireNonNull(best.attributes().get(APSSBuilder.STANDARD_ERRORS));
        System.out.println(best.objectives()[0] + " +/- " + errors[0]);
    }
}
