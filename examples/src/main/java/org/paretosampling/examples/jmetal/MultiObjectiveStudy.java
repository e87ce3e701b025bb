package org.paretosampling.examples.jmetal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.paretosampling.jmetal.Studies;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateReferenceParetoFront;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT3;
import org.uma.jmetal.qualityindicator.impl.Epsilon;
import org.uma.jmetal.qualityindicator.impl.InvertedGenerationalDistancePlus;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** PSS, APSS and NSGA-II in one jmetal-lab study. It writes the folder {@code multi}. */
public final class MultiObjectiveStudy {
    private MultiObjectiveStudy() {}

    public static void main(String[] arguments) throws IOException {

        List<ExperimentProblem<DoubleSolution>> problems = new ArrayList<>();
        List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
        for (DoubleProblem problem : List.of(new ZDT1(), new ZDT3())) {
            var subject = new ExperimentProblem<>(problem);
            problems.add(subject);
            for (int run = 0; run < 10; run++) {
                var pss = new PSSBuilder<>(problem)
                        .setMaxEvaluations(3000)
                        .setSeed(run)
                        .build();
                // The models would add seconds to each of these twenty cheap runs.
                var apss = new APSSBuilder<>(problem)
                        .setModels(false)
                        .setMaxEvaluations(3000)
                        .setSeed(run)
                        .build();
                var nsga = new NSGAIIBuilder<>(
                                problem, 100, 100, new SBXCrossover(0.9, 20), new PolynomialMutation(1.0 / 30, 20))
                        .setTermination(new TerminationByEvaluations(3000))
                        .build();
                runs.add(new ExperimentAlgorithm<>(pss, subject, run));
                runs.add(new ExperimentAlgorithm<>(apss, subject, run));
                runs.add(new ExperimentAlgorithm<>(nsga, subject, run));
            }
        }
        var experiment = new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("multi")
                .setAlgorithmList(runs)
                .setProblemList(problems)
                .setExperimentBaseDirectory(".")
                .setOutputParetoFrontFileName("FUN")
                .setOutputParetoSetFileName("VAR")
                .setIndependentRuns(10)
                .setNumberOfCores(2)
                .setReferenceFrontDirectory("multi/fronts")
                .setIndicatorList(List.of(new Epsilon(), new InvertedGenerationalDistancePlus()))
                .build();

        Studies.execute(experiment);
        new GenerateReferenceParetoFront(experiment).run(); // no jMetal jar holds reference fronts
        new ComputeQualityIndicators<>(experiment).run();
        new GenerateLatexTablesWithStatistics(experiment).run();
        new GenerateFriedmanTestTables<>(experiment).run();
        new GenerateWilcoxonTestTablesWithR<>(experiment).run();
        System.out.println("See multi/latex and multi/R");
    }
}
