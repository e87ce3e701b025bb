package org.paretosampling.examples.jmetal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.paretosampling.jmetal.PSSBuilder;
import org.paretosampling.jmetal.PaperProblems;
import org.paretosampling.jmetal.Studies;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** PSS, DE and PSO in one jmetal-lab study. It writes the folder {@code single}. */
public final class SingleObjectiveStudy {
    private SingleObjectiveStudy() {}

    public static void main(String[] arguments) throws IOException {

        List<ExperimentProblem<DoubleSolution>> problems = new ArrayList<>();
        List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
        for (String name : List.of("Schwefel_10", "Trid_6")) {
            DoubleProblem problem = PaperProblems.doubleProblem(name);
            var subject = new ExperimentProblem<>(problem);
            problems.add(subject);
            for (int run = 0; run < 10; run++) {
                var pss = new PSSBuilder<>(problem)
                        .setMaxEvaluations(3000)
                        .setSeed(run)
                        .build();
                var de = new DifferentialEvolutionBuilder(problem)
                        .setMaxEvaluations(3000)
                        .build();
                var pso = new StandardPSO2007(problem, 30, 100, 3, new SequentialSolutionListEvaluator<>());
                runs.add(new ExperimentAlgorithm<>(pss, subject, run));
                runs.add(new ExperimentAlgorithm<>(Studies.asList(de), subject, run));
                runs.add(new ExperimentAlgorithm<>(Studies.asList(pso), subject, run));
            }
        }
        var experiment = new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("single")
                .setAlgorithmList(runs)
                .setProblemList(problems)
                .setExperimentBaseDirectory(".")
                .setOutputParetoFrontFileName("FUN")
                .setOutputParetoSetFileName("VAR")
                .setIndependentRuns(10)
                .build();

        Studies.execute(experiment);
        Studies.analyzeSingleObjective(experiment);
        System.out.println("See single/latex and single/R");
    }
}
