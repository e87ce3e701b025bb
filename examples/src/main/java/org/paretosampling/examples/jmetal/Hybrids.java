package org.paretosampling.examples.jmetal;

import org.paretosampling.core.Scheme;
import org.paretosampling.jmetal.HybridBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.paretosampling.jmetal.PaperProblems;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A hybrid by name, and one with an algorithm that is built by hand. */
public final class Hybrids {
    private Hybrids() {}

    public static void main(String[] arguments) {

        DoubleProblem problem = PaperProblems.doubleProblem("Rosenbrock_5");

        var byName = new HybridBuilder<>(problem, "PSS+CMA-ES")
                .setMaxEvaluations(2000)
                .build();
        byName.run();
        System.out.println(byName.result().get(0));

        var built = new HybridBuilder<>(problem)
                .addStage(new PSSBuilder<>(problem).setAcceptanceProbability(0.8))
                .addStage(
                        "DE",
                        stage -> new DifferentialEvolutionBuilder(stage.doubleProblem())
                                .setPopulationSize(40)
                                .setMaxEvaluations(stage.maxEvaluations())
                                .setSolutionListEvaluator(stage.evaluator())
                                .build())
                .setScheme(Scheme.PARALLEL)
                .setMaxEvaluations(2000)
                .build();
        built.run();
        System.out.println(built.result().get(0));
    }
}
