package org.paretosampling.examples.moea;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.Hybrid;
import org.paretosampling.moea.HybridBuilder;
import org.paretosampling.moea.PSS;

/** A hybrid by name, and one from the builder. */
public final class Hybrids {
    private Hybrids() {}

    public static void main(String[] arguments) {

        Problem problem = ProblemFactory.getInstance().getProblem("Rosenbrock_5");

        Algorithm byName = AlgorithmFactory.getInstance().getAlgorithm("PSS+CMA-ES", problem);
        byName.run(2000);
        byName.getResult().display();

        Hybrid built = new HybridBuilder(problem)
                .addStage(PSS::new)
                .addStage("DE", TypedProperties.of("populationSize", 40))
                .setSplit(0.3, 0.7)
                .build();
        built.run(2000);
        built.getResult().display();
    }
}
