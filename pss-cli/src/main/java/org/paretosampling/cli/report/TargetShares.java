package org.paretosampling.cli.report;

import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;

/** The share of the targets 100, 10^1.8, ..., 1e-8 that the runs' errors have reached, over the problems with a known optimum: an ECDF. */
record TargetShares(List<Comparison> known, List<Entry> entries) {
    private static final int TARGETS = 51;

    static TargetShares of(Ranking ranking) {
        return new TargetShares(
                ranking.comparisons.stream()
                        .filter(on -> on.optimum.isPresent())
                        .toList(),
                ranking.ranked);
    }

    private List<Integer> marks() {
        return known.isEmpty() ? List.of() : known.get(0).marks;
    }

    private double share(Entry entry, int mark) {
        return known.stream()
                        .flatMapToDouble(on -> on.entry(entry.index())
                                .orElseThrow()
                                .at(mark)
                                .values()
                                .map(on::error))
                        .map(error -> IntStream.range(0, TARGETS)
                                .filter(k -> error <= Math.pow(10, 2 - k / 5.0))
                                .count())
                        .average()
                        .orElseThrow()
                / TARGETS;
    }

    Table csv() {
        Table table = new Table("algorithm", "evaluations", "share");
        entries.forEach(entry -> IntStream.range(0, marks().size())
                .forEach(m -> table.add(entry.label(), marks().get(m), share(entry, m))));
        return table;
    }

    Plot plot() {
        Plot plot = new Plot(
                "Targets reached on " + (known.size() == 1 ? known.get(0).name() : known.size() + " problems"),
                Axis.linear("Evaluations", 0, known.get(0).budget),
                Axis.linear("Share of targets", 0, 1.02),
                330);
        for (Entry entry : entries) {
            plot.line(
                    IntStream.range(0, marks().size())
                            .mapToObj(m -> new At(marks().get(m), share(entry, m)))
                            .toList(),
                    entry.colour(),
                    2);
            plot.key(entry.label(), entry.colour());
        }
        return plot;
    }
}
