package org.paretosampling.examples.moea;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;

/** PSS by name in MOEA Framework. */
public final class QuickStart {
    private QuickStart() {}

    public static void main(String[] arguments) {

        Problem problem = ProblemFactory.getInstance().getProblem("Schwefel");
        Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("PSS", problem);
        algorithm.run(3000);
        algorithm.getResult().display();
    }
}
