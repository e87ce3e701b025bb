package org.paretosampling.jmetal.internal.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern CELL = Pattern.compile("\\$([^$_]+)_\\{([^}]+)}\\$");
    private static final String NO_NUMBER = " *(NaN|Infinity)";

    /** The infeasible runs in each cell, row by row. */
    private final List<Long> infeasible = new ArrayList<>();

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
        markInfeasible(
                Path.of(experiment.getExperimentBaseDirectory(), "latex", experiment.getExperimentName() + ".tex"));
        new GenerateWilcoxonTestTablesWithR<>(experiment).run();
        // Its own run() ranks by absolute value, which puts the worst first where values are negative.
        Files.writeString(
                Path.of(experiment.getExperimentBaseDirectory(), "latex", "FriedmanTest" + indicator.name() + ".tex"),
                new GenerateFriedmanTestTables<>(experiment).prepareFileOutputContents(meanRanks));
    }

    /** An infeasible run is an infinity, of which the generator's statistics make NaN. */
    private void markInfeasible(Path tables) throws IOException {
        AtomicInteger cells = new AtomicInteger();
        String marked = CELL.matcher(Files.readString(tables, Charset.defaultCharset()))
                .replaceAll(cell -> {
                    long count = infeasible.get(cells.getAndIncrement() % infeasible.size());
                    String text = cell.group(1).matches(NO_NUMBER)
                            ? "\\textit{" + count + "/" + experiment.getIndependentRuns() + " infeasible}"
                            : cell.group(2).matches(NO_NUMBER) ? "$" + cell.group(1) + "_{\\infty}$" : cell.group();
                    return Matcher.quoteReplacement(text);
                });
        Files.writeString(tables, marked, Charset.defaultCharset());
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
        infeasible.add(Arrays.stream(values)
                .filter(value -> value == Double.POSITIVE_INFINITY)
                .count());
        // Sorted, so that equal samples have equal means; adding zero makes -0.0 tie with 0.0.
        return Arrays.stream(values).sorted().average().orElse(0) + 0.0;
    }
}
