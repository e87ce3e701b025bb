package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Cell;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;

/** The expected running time (ERT) for each target, on a problem with a known optimum. */
final class RunningTimes {
    private static final List<Double> SHOWN_TARGETS = List.of(10.0, 1.0, 0.1, 1e-2, 1e-3, 1e-5, 1e-8);

    /** The evaluations of all runs until they reached a target or ended, and the number that reached it. */
    private record Effort(double evaluations, int successes) {
        double expected() {
            return successes == 0 ? Double.POSITIVE_INFINITY : evaluations / successes;
        }
    }

    private final Comparison on;
    private final Targets targets;
    private final Map<Integer, List<Effort>> efforts = new LinkedHashMap<>();

    RunningTimes(Comparison on, Targets targets) {
        this.on = on;
        this.targets = targets;
        for (Entry entry : on.entries) {
            List<double[]> hits =
                    entry.runs().stream().map(run -> targets.hits(on, run)).toList();
            efforts.put(
                    entry.index(),
                    IntStream.range(0, Targets.ERRORS.size())
                            .mapToObj(target -> effort(entry, hits, target))
                            .toList());
        }
    }

    private static Effort effort(Entry entry, List<double[]> hits, int target) {
        return new Effort(
                IntStream.range(0, hits.size())
                        .mapToDouble(r -> Math.min(
                                hits.get(r)[target],
                                entry.runs().get(r).record().evaluations()))
                        .sum(),
                (int) hits.stream().filter(hit -> Double.isFinite(hit[target])).count());
    }

    private Effort effort(Entry entry, double target) {
        return Objects.requireNonNull(efforts.get(entry.index())).get(Targets.ERRORS.indexOf(target));
    }

    String caption() {
        return "Expected running time (ERT) on " + on.name()
                + " for each target error: the evaluations that all runs made until they reached it or ended, divided by the number that reached it, which stands below."
                + targets.caveat();
    }

    Table table() {
        Table table = new Table(Stream.concat(
                        Stream.of("ERT for the error"), SHOWN_TARGETS.stream().map(target -> Table.number(target, 1)))
                .toList());
        for (Entry entry : on.entries) {
            List<Object> cells = new ArrayList<>(List.of(entry.label()));
            for (double target : SHOWN_TARGETS) {
                Effort effort = effort(entry, target);
                String time = effort.successes() == 0 ? "never" : String.valueOf(Math.round(effort.expected()));
                cells.add(new Cell(
                        List.of(time, effort.successes() + "/" + entry.runs().size()), false));
            }
            table.add(cells.toArray());
        }
        return table;
    }

    Plot plot() {
        Plot plot = new Plot(
                on.name() + ": expected running time",
                Axis.logarithmic("Target error", Targets.ERRORS.stream().mapToDouble(target -> target)),
                Axis.logarithmic(
                        "Evaluations",
                        efforts.values().stream().flatMap(List::stream).mapToDouble(Effort::expected)),
                320);
        for (Entry entry : on.entries) {
            List<At> curve = Targets.ERRORS.stream()
                    .map(target -> new At(target, effort(entry, target).expected()))
                    .toList();
            plot.line(curve, entry.colour(), 2);
            plot.dots(curve, entry.colour(), 1.8, 1);
            plot.key(entry.label(), entry.colour());
        }
        return plot;
    }

    static Table csv(List<Comparison> comparisons, Targets targets) {
        Table table = new Table("problem", "algorithm", "dimension", "target", "runs", "successes", "ert", "exact");
        comparisons.stream()
                .filter(on -> on.optimum.isPresent())
                .forEach(on -> new RunningTimes(on, targets).addTo(table));
        return table;
    }

    private void addTo(Table table) {
        for (Entry entry : on.entries) {
            for (double target : Targets.ERRORS) {
                Effort effort = effort(entry, target);
                table.add(
                        on.name(),
                        entry.label(),
                        on.facts.variables(),
                        target,
                        entry.runs().size(),
                        effort.successes(),
                        effort.expected(),
                        targets.exact());
            }
        }
    }
}
