package org.paretosampling.jmetal.internal.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.jmetal.BestValue;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.VectorUtils;

/** Feeds jmetal-lab's generators with raw best values, and with ranks that respect their sign. */
public final class SingleObjectiveTables<S extends Solution<?>> {
    private final BestValue indicator = new BestValue();
    private final Experiment<S, List<S>> experiment;

    /** Works on a copy, as the generators cut an experiment's list of runs. */
    public SingleObjectiveTables(Experiment<S, List<S>> original) {
        experiment = new ExperimentBuilder<S, List<S>>(original.getExperimentName())
                .setAlgorithmList(new ArrayList<>(original.getAlgorithmList()))
                .setProblemList(original.getProblemList())
                .setExperimentBaseDirectory(new File(original.getExperimentBaseDirectory())
                        .getAbsoluteFile()
                        .getParent())
                .setOutputParetoFrontFileName(original.getOutputParetoFrontFileName())
                .setIndependentRuns(original.getIndependentRuns())
                .setIndicatorList(List.of(indicator))
                .build();
        experiment.removeDuplicatedAlgorithms();
    }

    public void write() throws IOException {
        int algorithms = experiment.getAlgorithmList().size();
        double[] meanRanks = new double[algorithms];
        for (ExperimentProblem<S> problem : experiment.getProblemList()) {
            double[] means = new double[algorithms];
            for (int a = 0; a < algorithms; a++) {
                String tag = experiment.getAlgorithmList().get(a).getAlgorithmTag();
                means[a] = writeValues(StudyRuns.folder(experiment, tag, problem.getTag()));
            }
            double[] ranks = new NaturalRanking().rank(means);
            Arrays.setAll(meanRanks, a -> meanRanks[a] + ranks[a]);
        }
        Arrays.setAll(meanRanks, a -> meanRanks[a] / experiment.getProblemList().size());

        new GenerateLatexTablesWithStatistics(experiment).run();
        new GenerateWilcoxonTestTablesWithR<>(experiment).run();
        // Its own run() ranks by absolute value, which puts the worst first where values are negative.
        Files.writeString(
                Path.of(experiment.getExperimentBaseDirectory(), "latex", "FriedmanTest" + indicator.name() + ".tex"),
                new GenerateFriedmanTestTables<>(experiment).prepareFileOutputContents(meanRanks));
    }

    /** Writes one algorithm's values on one problem, and returns their mean. */
    private double writeValues(Path folder) throws IOException {
        double[] values = new double[experiment.getIndependentRuns()];
        for (int run = 0; run < values.length; run++) {
            Path file = folder.resolve(experiment.getOutputParetoFrontFileName() + run + ".csv");
            Checks.require(
                    Files.exists(file),
                    "%s is missing: that run has failed or was never made; call Studies.execute first",
                    file);
            values[run] = indicator.compute(VectorUtils.readVectors(file.toString(), ","));
        }
        Files.write(
                folder.resolve(indicator.name()),
                Arrays.stream(values).mapToObj(Double::toString).toList());
        // Sorted, so that equal samples have equal means; adding zero makes -0.0 tie with 0.0.
        return Arrays.stream(values).sorted().average().orElse(0) + 0.0;
    }
}
