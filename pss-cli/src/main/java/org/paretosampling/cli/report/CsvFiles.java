package org.paretosampling.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.study.RunRecord;

/** A study's results as tidy tables, with one observation in each row. */
final class CsvFiles {
    private final Table runs = new Table(
            "problem",
            "algorithm",
            "seed",
            "evaluations",
            "feasible",
            "measure",
            "value",
            "error",
            "igd_plus",
            "failed_evaluations",
            "failure",
            "reference_point");
    private final Table convergence = new Table("problem", "algorithm", "seed", "evaluations", "value");
    private final Table solutions = new Table(
            "problem",
            "algorithm",
            "seed",
            "solution",
            "violation",
            "objective",
            "value",
            "variables",
            "objective_name");
    private final Table summary = new Table(
            "problem",
            "algorithm",
            "runs",
            "feasible",
            "measure",
            "median",
            "q25",
            "q75",
            "mean",
            "deviation",
            "median_error",
            "median_igd_plus",
            "failed_runs",
            "failed_evaluations",
            "reference_point",
            "ideal_point");
    private final Table tests = new Table("problem", "algorithm", "other", "p", "p_holm", "a12");

    static Map<String, String> of(List<Comparison> comparisons) {
        CsvFiles files = new CsvFiles();
        comparisons.forEach(files::add);
        return new LinkedHashMap<>(Map.of(
                "runs.csv", files.runs.csv(),
                "convergence.csv", files.convergence.csv(),
                "solutions.csv", files.solutions.csv(),
                "summary.csv", files.summary.csv(),
                "tests.csv", files.tests.csv()));
    }

    private void add(Comparison on) {
        String measure = on.measure instanceof Measure.Value ? "best value" : "hypervolume";
        Yardstick yardstick = new Yardstick(on);
        for (Comparison.Entry entry : on.entries) {
            Sample scores = entry.last();
            summary.add(
                    on.name(),
                    entry.label(),
                    scores.size(),
                    entry.feasible(),
                    measure,
                    on.shown(scores.median()),
                    on.quantile(scores, 0.25),
                    on.quantile(scores, 0.75),
                    on.shown(scores.mean()),
                    scores.deviation(),
                    on.error(scores.median()),
                    entry.igdPlus().median(),
                    entry.failed(),
                    entry.toleratedFailures(),
                    yardstick.referencePoint(),
                    yardstick.idealPoint());
            for (Comparison.Run run : entry.runs()) {
                runs.add(
                        on.name(),
                        entry.label(),
                        run.seed(),
                        run.record().evaluations(),
                        run.record().isFeasible(),
                        measure,
                        on.shown(run.score()),
                        on.error(run.score()),
                        run.igdPlus(),
                        run.record().toleratedFailures(),
                        run.record().failure(),
                        yardstick.referencePoint());
                for (int m = 0; m < on.marks.size(); m++) {
                    convergence.add(
                            on.name(),
                            entry.label(),
                            run.seed(),
                            on.marks.get(m),
                            on.shown(run.scores().get(m)));
                }
                addSolutions(on, entry.label(), run);
            }
        }
        on.tests.forEach(test -> tests.add(
                on.name(), test.one().label(), test.other().label(), test.p(), test.corrected(), test.effect()));
    }

    private void addSolutions(Comparison on, String algorithm, Comparison.Run run) {
        List<RunRecord.Row> points = run.record().rows(RunRecord.Kind.RESULT);
        for (int k = 0; k < points.size(); k++) {
            double[] numbers = points.get(k).numbers();
            for (int i = 1; i < numbers.length; i++) {
                solutions.add(
                        on.name(),
                        algorithm,
                        run.seed(),
                        k + 1,
                        numbers[0],
                        i,
                        on.facts.sign(i - 1) * numbers[i] + 0.0,
                        points.get(k).text(),
                        on.facts.labels().objective(i - 1));
            }
        }
    }
}
