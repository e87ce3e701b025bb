package org.paretosampling.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.report.Comparison.Run;

/**
 * A study's results for other programs: jMetal's SAES, and IOHanalyzer. A run without a result gets the worst value, since
 * leaving it out would flatter its algorithm.
 */
final class ToolFiles {
    private final Table saes = new Table("Algorithm", "Instance", "MetricName", "ExecutionId", "MetricValue");
    private final Map<String, Boolean> isMaximized = new LinkedHashMap<>();
    private final Table ioh = new Table("evaluations", "value", "function", "algorithm", "dimension", "run");

    static Map<String, String> of(List<Comparison> comparisons, Targets targets) {
        ToolFiles files = new ToolFiles();
        for (Comparison on : comparisons) {
            for (Entry entry : on.entries) {
                for (Run run : entry.runs()) {
                    files.addToSaes(on, entry, run);
                    files.addToIoh(on, entry, run, targets);
                }
            }
        }
        Table metrics = new Table("MetricName", "Maximize");
        files.isMaximized.forEach((metric, maximized) -> metrics.add(metric, maximized ? "True" : "False"));
        return Map.of(
                "saes.csv", files.saes.csvWithInfinities(),
                "saes-metrics.csv", metrics.csv(),
                "iohanalyzer.csv", files.ioh.csvWithInfinities());
    }

    private void addToSaes(Comparison on, Entry entry, Run run) {
        Map<String, Double> values = new LinkedHashMap<>();
        String main = on.measure instanceof Measure.Volume ? "HV" : on.measure.sign() > 0 ? "Minimum" : "Maximum";
        values.put(main, on.shown(lastScore(on, run)));
        values.put("Error", on.error(run.score()));
        values.put("IGD+", run.igdPlus());
        values.forEach((metric, value) -> {
            if (!value.isNaN()) {
                saes.add(entry.label(), on.name(), metric, run.index(), value);
                isMaximized.put(metric, metric.equals(main) && on.measure.sign() < 0);
            }
        });
    }

    /** A failed run scores as one that found nothing feasible. */
    private static double lastScore(Comparison on, Run run) {
        return run.record().hasFailed() ? on.measure.score(List.of()) : run.score();
    }

    /** IOHanalyzer has one direction for a file, so lower is better in every row. The last row says where the run ended. */
    private void addToIoh(Comparison on, Entry entry, Run run, Targets targets) {
        int spent = Math.max(1, run.record().evaluations());
        List<double[]> steps = on.measure instanceof Measure.Value
                ? run.record().improvements(targets.exact())
                : IntStream.range(0, run.record().hasFailed() ? 0 : on.marks.size())
                        .mapToObj(
                                m -> new double[] {on.marks.get(m), run.scores().get(m)})
                        .toList();
        Stream.concat(steps.stream().filter(step -> step[0] < spent), Stream.of(new double[] {spent, lastScore(on, run)
                }))
                .forEach(step -> ioh.add(
                        (int) step[0],
                        step[1] - on.optimum.orElse(0) + 0.0,
                        on.name(),
                        entry.label(),
                        on.facts.variables(),
                        run.index() + 1));
    }
}
