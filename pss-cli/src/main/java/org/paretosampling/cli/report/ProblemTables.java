package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.statistics.Sample;

/** The tables of one problem. */
record ProblemTables(Comparison on) {
    private static final int LEAST_DIGITS = 4;

    private List<Entry> ranked() {
        return on.entries.stream()
                .sorted(Comparator.<Entry>comparingDouble(
                                entry -> on.tied(entry).median())
                        .thenComparingDouble(entry -> on.tied(entry).mean()))
                .toList();
    }

    /** The algorithms, best median first. */
    Table results() {
        boolean failures = on.entries.stream().anyMatch(entry -> entry.failed() + entry.toleratedFailures() > 0);
        List<String> header = new ArrayList<>(List.of("Algorithm", "Median", "Quartiles", "Best", "Worst"));
        header.addAll(on.hasIgdPlus() ? List.of("Median IGD+") : List.of());
        header.addAll(failures ? List.of("Feasible", "Failed") : List.of("Feasible"));
        header.addAll(List.of("Evaluations", "Against the first"));
        Table table = new Table(header);
        DoubleFunction<String> text = format();
        List<Entry> ranked = ranked();
        for (Entry entry : ranked) {
            Sample scores = entry.last();
            boolean ascending = on.optimum.isPresent() || on.measure.sign() > 0;
            IntSummaryStatistics spent = entry.runs().stream()
                    .mapToInt(run -> run.record().evaluations())
                    .summaryStatistics();
            List<Object> cells = new ArrayList<>(List.of(
                    entry.label(),
                    text.apply(scores.median()),
                    text.apply(scores.quantile(ascending ? 0.25 : 0.75)) + " to "
                            + text.apply(scores.quantile(ascending ? 0.75 : 0.25)),
                    text.apply(scores.quantile(0)),
                    text.apply(scores.quantile(1))));
            cells.addAll(on.hasIgdPlus() ? List.of(Table.number(entry.igdPlus().median(), 4)) : List.of());
            cells.add(entry.feasible() + "/" + scores.size());
            cells.addAll(
                    failures
                            ? List.of(entry.failed() + " run(s), " + entry.toleratedFailures() + " evaluation(s)")
                            : List.of());
            cells.add((spent.getMin() < spent.getMax() ? spent.getMin() + " to " : "") + spent.getMax());
            cells.add(on.test(entry.index(), ranked.get(0).index())
                    .map(this::verdict)
                    .orElse(""));
            table.add(cells.toArray());
        }
        return table;
    }

    /** Writes a score's figure, or "none" for a run that failed or found nothing feasible. */
    DoubleFunction<String> format() {
        int digits = digits();
        return score -> score == Double.POSITIVE_INFINITY ? "none" : Table.number(on.figure(score), digits);
    }

    /** Enough to tell apart the medians that do not tie, and each algorithm's best run from its worst. */
    private int digits() {
        List<Set<Double>> groups = new ArrayList<>(List.of(
                on.entries.stream().map(entry -> on.tied(entry).median()).collect(Collectors.toSet())));
        on.entries.forEach(entry -> groups.add(
                Set.copyOf(List.of(on.tied(entry).quantile(0), on.tied(entry).quantile(1)))));
        return on.digitsToTellApart(groups, LEAST_DIGITS);
    }

    private String verdict(Comparison.Test test) {
        boolean tie = DoubleStream.concat(
                                on.tied(test.one()).values(),
                                on.tied(test.other()).values())
                        .distinct()
                        .count()
                == 1;
        String word = test.outcome() != 0 ? "differs" : on.hasTooFewRuns() ? "too few runs" : "no clear difference";
        return tie ? "tie" : word + " (p = " + Table.number(test.corrected(), 2) + ")";
    }

    private static String effect(Comparison.Test test) {
        return String.format(Locale.ROOT, "%.2f", test.effect());
    }

    /** For each pair, the chance that the row's run beats the column's, with a star if the test is significant. */
    Table effects() {
        List<Entry> ranked = ranked();
        Table table = new Table(
                Stream.concat(Stream.of("A"), ranked.stream().map(Entry::label)).toList());
        for (Entry row : ranked) {
            table.add(Stream.concat(
                            Stream.of(row.label()),
                            ranked.stream()
                                    .map(column -> on.test(row.index(), column.index())
                                            .map(test -> effect(test) + (test.outcome() != 0 ? "*" : ""))
                                            .orElse("")))
                    .toArray());
        }
        return table;
    }
}
