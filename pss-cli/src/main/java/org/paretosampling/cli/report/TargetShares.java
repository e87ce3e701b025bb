package org.paretosampling.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;

/** The share of the targets that the runs have reached, over the problems with a known optimum: an ECDF. */
record TargetShares(List<Comparison> known, List<Entry> entries, Targets targets) {
    private static final double POINTS_PER_DECADE = 20;

    static TargetShares of(Ranking ranking, Targets targets) {
        return new TargetShares(
                ranking.comparisons.stream()
                        .filter(on -> on.optimum.isPresent())
                        .toList(),
                ranking.ranked,
                targets);
    }

    /** The share at each count of evaluations, which is taken for each variable or as it is. */
    private List<At> curve(Entry entry, double[] counts, boolean perVariable) {
        double[] hits = known.stream()
                .flatMapToDouble(on -> on.entry(entry.index()).orElseThrow().runs().stream()
                        .flatMapToDouble(run -> Arrays.stream(targets.hits(on, run)))
                        .map(hit -> perVariable ? hit / on.facts.variables() : hit))
                .toArray();
        return Arrays.stream(counts)
                .mapToObj(count -> new At(
                        count,
                        (double) Arrays.stream(hits).filter(hit -> hit <= count).count() / hits.length))
                .toList();
    }

    /** From the first evaluation on the largest problem to the last one on the smallest. */
    private double[] countsPerVariable() {
        double first = known.stream()
                .mapToDouble(on -> 1.0 / on.facts.variables())
                .min()
                .orElse(1);
        double last = known.stream()
                .mapToDouble(on -> (double) on.budget / on.facts.variables())
                .max()
                .orElse(1);
        DoubleStream between = IntStream.iterate((int) Math.floor(POINTS_PER_DECADE * Math.log10(first)), k -> k + 1)
                .mapToDouble(k -> Targets.powerOfTen(k / POINTS_PER_DECADE))
                .takeWhile(count -> count < last)
                .filter(count -> count > first);
        return DoubleStream.concat(DoubleStream.of(first, last), between)
                .distinct()
                .sorted()
                .toArray();
    }

    Table csv() {
        double[] marks = known.stream()
                .limit(1)
                .flatMap(on -> on.marks.stream())
                .mapToDouble(mark -> mark)
                .toArray();
        Table table = new Table("algorithm", "evaluations", "share");
        entries.forEach(entry ->
                curve(entry, marks, false).forEach(point -> table.add(entry.label(), (int) point.x(), point.y())));
        return table;
    }

    Table csvPerVariable() {
        double[] counts = known.isEmpty() ? new double[0] : countsPerVariable();
        Table table = new Table("algorithm", "evaluations_per_variable", "share");
        entries.forEach(
                entry -> curve(entry, counts, true).forEach(point -> table.add(entry.label(), point.x(), point.y())));
        return table;
    }

    String caption() {
        boolean mixed =
                known.stream().map(on -> on.facts.variables()).distinct().count() > 1;
        return "The targets are 51 errors from 100 down to 1e-8, five to a decade, on each problem with a known optimum."
                + (mixed
                        ? " The problems differ in size, so the runs on the larger ones end before the curve does."
                        : "")
                + targets.caveat();
    }

    Plot plot() {
        double[] counts = countsPerVariable();
        Plot plot = new Plot(
                "Targets reached on " + (known.size() == 1 ? known.get(0).name() : known.size() + " problems"),
                Axis.logarithmic("Evaluations per variable", Arrays.stream(counts)),
                Axis.linear("Share of targets", 0, 1.02),
                330);
        for (Entry entry : entries) {
            plot.line(curve(entry, counts, true), entry.colour(), 2);
            plot.key(entry.label(), entry.colour());
        }
        return plot;
    }
}
