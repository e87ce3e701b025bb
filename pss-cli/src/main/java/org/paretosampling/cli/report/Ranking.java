package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.statistics.Friedman;

/** The algorithms across problems: mean ranks of their medians, the tests on those, and wins, ties and losses. */
final class Ranking {
    private static final int FEW_PROBLEMS = 5;

    final List<Comparison> comparisons;

    /** Those with runs on every problem, best first. */
    final List<Entry> ranked;

    private final List<Entry> entrants;
    private final Friedman friedman;
    private final OptionalDouble exactP;

    Ranking(List<Comparison> comparisons) {
        this.comparisons = comparisons;
        this.entrants = comparisons.get(0).entries.stream()
                .filter(entry -> comparisons.stream()
                        .allMatch(on -> on.entry(entry.index()).isPresent()))
                .toList();
        this.friedman = new Friedman(comparisons.stream()
                .map(on -> entrants.stream()
                        .mapToDouble(entry ->
                                on.tied(on.entry(entry.index()).orElseThrow()).median())
                        .toArray())
                .toList());
        this.ranked = entrants.stream()
                .sorted(Comparator.comparingDouble(this::meanRank))
                .toList();
        this.exactP = isOfUse() ? friedman.exactP() : OptionalDouble.empty();
    }

    /** Whether there is anything to compare across problems. */
    boolean isOfUse() {
        return comparisons.size() > 1 && ranked.size() > 1;
    }

    private int place(Entry entry) {
        return entrants.stream().map(Entry::index).toList().indexOf(entry.index());
    }

    double meanRank(Entry entry) {
        return friedman.meanRank(place(entry));
    }

    double criticalDifference() {
        return friedman.criticalDifference(Comparison.SIGNIFICANCE);
    }

    private double overallP() {
        return exactP.orElseGet(friedman::p);
    }

    private double p(Entry one, Entry other) {
        return friedman.p(place(one), place(other));
    }

    /** On how many problems the one is clearly better than these others, is not clearly different, and is clearly worse. */
    private List<Long> record(Entry one, List<Entry> others) {
        List<Integer> outcomes = others.stream()
                .flatMap(other -> comparisons.stream().flatMap(on -> on.test(one.index(), other.index()).stream()))
                .map(Comparison.Test::outcome)
                .toList();
        return Stream.of(1, 0, -1)
                .map(outcome -> (long) Collections.frequency(outcomes, outcome))
                .toList();
    }

    private String recordText(Entry one, List<Entry> others) {
        return StringUtils.join(record(one, others), " / ");
    }

    String verdict() {
        return "Friedman test of the medians on " + comparisons.size() + " problems: chi-squared = "
                + Table.number(friedman.chiSquared(), 4) + (exactP.isPresent() ? ", exact p = " : ", p = ")
                + Table.number(overallP(), 2) + ". "
                + (overallP() < Comparison.SIGNIFICANCE
                        ? "Mean ranks differ if they are more than " + Table.number(criticalDifference(), 3)
                                + " apart (Nemenyi's test)."
                        : "It shows no difference between the mean ranks.")
                + (comparisons.size() < FEW_PROBLEMS
                        ? " With so few problems, the test is weak"
                                + (exactP.isPresent() ? "." : " and its p is rough.")
                        : "");
    }

    Table table() {
        Table table = new Table("Algorithm", "Mean rank", "Wins / ties / losses", "Against the first");
        for (Entry entry : ranked) {
            // A pair differs only if both tests say so.
            double p = Math.max(p(entry, ranked.get(0)), overallP());
            String word = p < Comparison.SIGNIFICANCE ? "differs" : "no clear difference";
            table.add(
                    entry.label(),
                    String.format(Locale.ROOT, "%.2f", meanRank(entry)),
                    recordText(entry, ranked),
                    entry.index() == ranked.get(0).index() ? "" : word + " (p = " + Table.number(p, 2) + ")");
        }
        return table;
    }

    /** The wins, ties and losses of each row against each column. */
    Table records() {
        Table table = new Table(
                Stream.concat(Stream.of("Wins / ties / losses"), ranked.stream().map(Entry::label))
                        .toList());
        ranked.forEach(row -> table.add(Stream.concat(
                        Stream.of(row.label()),
                        ranked.stream()
                                .map(column -> column.index() == row.index() ? "" : recordText(row, List.of(column))))
                .toArray()));
        return table;
    }

    /** Each algorithm's median on each problem, as papers give it. */
    Table medians() {
        Table table = new Table(
                Stream.concat(Stream.of("Problem", "Median of"), ranked.stream().map(Entry::label))
                        .toList());
        for (Comparison on : comparisons) {
            DoubleFunction<String> text = new ProblemTables(on).format();
            table.add(Stream.concat(
                            Stream.of(
                                    on.name(),
                                    on.optimum.isPresent() ? "error" : StringUtils.uncapitalize(on.quantity())),
                            ranked.stream()
                                    .map(entry -> text.apply(on.entry(entry.index())
                                            .orElseThrow()
                                            .last()
                                            .median())))
                    .toArray());
        }
        return table;
    }

    Table ranksCsv() {
        Table table = new Table(
                "algorithm",
                "mean_rank",
                "wins",
                "ties",
                "losses",
                "problems",
                "friedman_chi2",
                "friedman_p",
                "friedman_exact_p");
        for (Entry entry : ranked) {
            List<Long> record = record(entry, ranked);
            table.add(
                    entry.label(),
                    meanRank(entry),
                    record.get(0),
                    record.get(1),
                    record.get(2),
                    comparisons.size(),
                    isOfUse() ? friedman.chiSquared() : Double.NaN,
                    isOfUse() ? friedman.p() : Double.NaN,
                    exactP.orElse(Double.NaN));
        }
        return table;
    }

    Table pairsCsv() {
        Table table = new Table("algorithm", "other", "wins", "ties", "losses", "p_nemenyi");
        for (int i = 0; i < ranked.size(); i++) {
            for (Entry other : ranked.subList(i + 1, ranked.size())) {
                List<Long> record = record(ranked.get(i), List.of(other));
                table.add(
                        ranked.get(i).label(),
                        other.label(),
                        record.get(0),
                        record.get(1),
                        record.get(2),
                        isOfUse() ? p(ranked.get(i), other) : Double.NaN);
            }
        }
        return table;
    }

    /** Demšar's diagram: each algorithm at its mean rank, and a bar across each group that does not clearly differ. */
    Plot diagram() {
        int count = ranked.size();
        double[] places =
                ranked.stream().mapToDouble(entry -> meanRank(entry) - 1).toArray();
        double critical = overallP() < Comparison.SIGNIFICANCE ? criticalDifference() : Double.POSITIVE_INFINITY;
        List<List<At>> bars = new ArrayList<>();
        for (int from = 0, covered = 0; from < count; from++) {
            int to = from;
            while (to + 1 < count && places[to + 1] - places[from] <= critical) {
                to++;
            }
            if (to > Math.max(from, covered)) {
                double height = 0.5 * (bars.size() + 1);
                bars.add(List.of(new At(places[from], height), new At(places[to], height)));
                covered = to;
            }
        }
        double top = 0.5 * bars.size() + count + 2;
        Axis x = new Axis(
                "Mean rank",
                -0.05 * count,
                Math.max(1.55 * (count - 1), criticalDifference()),
                false,
                IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList());
        Plot plot = new Plot("Critical difference", x, Axis.linear("", 0, top), (int) (70 + 19 * top));
        plot.unframe();
        plot.line(List.of(new At(0, top - 0.8), new At(criticalDifference(), top - 0.8)), "#888", 3);
        plot.label(new At(0, top - 0.1), "CD = " + Table.number(criticalDifference(), 3), true);
        for (int k = 0; k < count; k++) {
            At end = new At(places[k], top - 2 - k);
            plot.line(List.of(new At(places[k], 0), end), ranked.get(k).colour(), 1.6);
            plot.label(new At(places[k] + 0.01 * count, end.y()), ranked.get(k).label(), true);
            plot.dots(List.of(end), ranked.get(k).colour(), 3, 1);
        }
        plot.lines(bars, "#000", 4, 1);
        plot.key("no clear difference (Nemenyi, 0.05)", "#000");
        return plot;
    }
}
