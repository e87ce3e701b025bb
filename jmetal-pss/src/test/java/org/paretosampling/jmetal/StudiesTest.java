package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

class StudiesTest {
    @TempDir
    Path folder;

    private Experiment<DoubleSolution, List<DoubleSolution>> experiment(
            Problem<DoubleSolution> problem,
            BiFunction<DoubleProblem, Integer, List<Algorithm<List<DoubleSolution>>>> algorithms) {
        ExperimentProblem<DoubleSolution> subject = new ExperimentProblem<>(problem);
        List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
        for (int run = 0; run < 4; run++) {
            for (Algorithm<List<DoubleSolution>> algorithm : algorithms.apply((DoubleProblem) problem, run)) {
                runs.add(new ExperimentAlgorithm<>(algorithm, subject, run));
            }
        }
        return new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("study")
                .setAlgorithmList(runs)
                .setProblemList(List.of(subject))
                .setExperimentBaseDirectory(folder.toString())
                .setOutputParetoFrontFileName("FUN")
                .setOutputParetoSetFileName("VAR")
                .setIndependentRuns(4)
                .setNumberOfCores(2)
                .build();
    }

    private static List<Algorithm<List<DoubleSolution>>> threeOnOneObjective(DoubleProblem problem, int seed) {
        return List.of(
                new APSSBuilder<>(problem).setMaxEvaluations(2000).setSeed(seed).build(),
                Studies.asList(new DifferentialEvolutionBuilder(problem)
                        .setMaxEvaluations(200)
                        .build()),
                Studies.asList(new StandardPSO2007(problem, 20, 100, 3, new SequentialSolutionListEvaluator<>())));
    }

    @Test
    void runsBesideNsgaIIInJMetalsOwnRunner() throws IOException {
        new ExecuteAlgorithms<>(experiment(
                        new ZDT1(),
                        (problem, run) -> List.of(
                                new PSSBuilder<>(problem)
                                        .setMaxEvaluations(1000)
                                        .setSeed(run % 2)
                                        .build(),
                                new HybridBuilder<>(problem, "PSS+MOEA/D")
                                        .setMaxEvaluations(1000)
                                        .setSeed(run % 2)
                                        .build(),
                                new NSGAIIBuilder<>(
                                                problem,
                                                new SBXCrossover(0.9, 20),
                                                new PolynomialMutation(0.03, 20),
                                                100)
                                        .setMaxEvaluations(1000)
                                        .build())))
                .run();

        assertThat(folder.resolve("study/data/NSGAII/ZDT1/FUN3.csv")).isNotEmptyFile();
        for (String tag : List.of("PSS", "PSS+MOEAD")) {
            Path data = folder.resolve("study/data/" + tag + "/ZDT1");
            assertThat(Files.readString(data.resolve("FUN0.csv")))
                    .isEqualTo(Files.readString(data.resolve("FUN2.csv")))
                    .isNotEqualTo(Files.readString(data.resolve("FUN1.csv")));
        }
    }

    @Test
    void valuesStayRawAndNegativeOnesRankRightly() throws IOException {
        var experiment = experiment(scaledSphere(1, -1e6), StudiesTest::threeOnOneObjective);
        Studies.execute(experiment);
        Studies.analyzeSingleObjective(experiment);

        assertThat(Files.readAllLines(folder.resolve("study/data/APSS/test_3/Best")))
                .hasSize(4)
                .allMatch(line -> Math.abs(Double.parseDouble(line) + 1e6) < 1e-6);
        assertThat(folder.resolve("study/latex/FriedmanTestBest.tex")).content().contains("APSS&1.0", "DE&3.0");
        assertThat(folder.resolve("study/latex/study.tex")).content().contains("-1.00e+06", "test\\_3");
        assertThat(folder.resolve("study/R/Best.Wilcoxon.R")).content().contains("APSS", "SPSO07");
        assertThat(experiment.getAlgorithmList()).hasSize(12);
    }

    @Test
    void runsThatAllTieShareTheirRank() throws IOException {
        var experiment = experiment(scaledSphere(0, 0), StudiesTest::threeOnOneObjective);
        Studies.execute(experiment);
        Studies.analyzeSingleObjective(experiment);

        assertThat(folder.resolve("study/latex/FriedmanTestBest.tex"))
                .content()
                .contains("APSS&2.0", "DE&2.0", "SPSO07&2.0");
    }

    @Test
    void aFailedRunIsReportedWithItsCauseAndTheOthersAreKept() {
        Counted<DoubleSolution> counted = Counted.named("Sphere_3");
        counted.onCall = number -> {
            if (number == 150) {
                throw new ArithmeticException("singular matrix");
            }
        };
        var experiment = experiment(
                counted.problem,
                (problem, run) ->
                        List.of(new PSSBuilder<>(problem).setMaxEvaluations(100).build()));

        assertThatThrownBy(() -> Studies.execute(experiment))
                .hasMessageContainingAll("1 run(s) failed", "PSS on Sphere_3, run")
                .hasCauseInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Studies.analyzeSingleObjective(experiment)).hasMessageContaining("is missing");
        int before = counted.seen.size();
        Studies.execute(experiment);
        assertThat(counted.seen).hasSize(before + 100);
    }

    private static Problem<DoubleSolution> scaledSphere(double factor, double offset) {
        DoubleProblem sphere = PaperProblems.doubleProblem("Sphere_3");
        return ProblemView.of("test_3", sphere.createSolution(), sphere::createSolution, solution -> {
            solution.objectives()[0] =
                    offset + factor * sphere.evaluate(solution).objectives()[0];
            return solution;
        });
    }

    @Test
    void infeasibleRunsGetAReadableMark() throws IOException {
        DoubleProblem problem = Counted.cube(1, 1, 1, solution -> {
            solution.constraints()[0] = solution.variables().get(0) - 0.999;
            return Counted.sum(solution);
        });
        var experiment = experiment(
                problem,
                (given, run) -> List.of(
                        new PSSBuilder<>(given)
                                .setMaxEvaluations(run == 0 ? 1 : 2000)
                                .setSeed(run)
                                .build(),
                        new APSSBuilder<>(given)
                                .setMaxEvaluations(2000)
                                .setSeed(run)
                                .build()));
        Studies.execute(experiment);
        Studies.analyzeSingleObjective(experiment);

        assertThat(folder.resolve("study/latex/study.tex"))
                .content()
                .contains("Box & \\textit{1/4 infeasible} & ", "9.99e-01_")
                .doesNotContain("NaN", "Infinity");
    }
}
