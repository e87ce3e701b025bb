package org.paretosampling.examples.jmetal;

import org.paretosampling.jmetal.PSSBuilder;
import org.paretosampling.jmetal.PaperProblems;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** PSS as a jMetal algorithm. */
public final class QuickStart {
    private QuickStart() {}

    public static void main(String[] arguments) {

        DoubleProblem problem = PaperProblems.doubleProblem("Schwefel_2");
        var algorithm =
                new PSSBuilder<>(problem).setMaxEvaluations(3000).setSeed(1).build();
        algorithm.run();
        System.out.println(algorithm.result().get(0));
    }
}
