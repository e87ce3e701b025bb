package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Cell;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.statistics.Sample;

/** The table of problems by algorithms that papers print. Its marks compare each algorithm with the study's first. */
final class MeansTable {
    private static final int LEAST_DIGITS = 3;

    /** For an outcome of 1, 0 and -1. */
    private static final List<String> MARKS = List.of("+", "\u2248", "\u2212");

    private final List<Comparison> comparisons;

    /** An entry of each algorithm that has runs on any problem, in the study's order. */
    private final List<Entry> algorithms;

    MeansTable(List<Comparison> comparisons) {
        this.comparisons = comparisons;
        this.algorithms = List.copyOf(comparisons.stream()
                .flatMap(on -> on.entries.stream())
                .collect(Collectors.toMap(Entry::index, entry -> entry, (one, same) -> one, TreeMap::new))
                .values());
    }

    private static String quantity(Comparison on) {
        if (on.measure instanceof Measure.Value) {
            return on.optimum.isPresent() ? "error" : on.measure.sign() > 0 ? "minimum" : "maximum";
        }
        return on.measure instanceof Measure.Volume ? "hypervolume" : "IGD+";
    }

    private List<String> quantities() {
        return comparisons.stream().map(MeansTable::quantity).distinct().toList();
    }

    String caption() {
        boolean gaps = comparisons.stream().flatMap(on -> on.entries.stream()).anyMatch(entry -> share(entry) < 1);
        return "Mean and (sample standard deviation) of the runs' " + String.join(" or ", quantities())
                + ". The best mean on each problem is bold."
                + (algorithms.size() > 1
                        ? " + marks an algorithm that is significantly better than "
                                + algorithms.get(0).label()
                                + ", \u2212 one that is significantly worse, and \u2248 no clear difference (two-sided Mann-Whitney test, Holm-corrected over all pairs on the problem, p < 0.05)."
                        : "")
                + (gaps
                        ? " A count such as 3 of 5 says that the mean is only of the runs that have a result. It is bold only if no algorithm has a result more often."
                        : "");
    }

    Table table() {
        boolean mixed = quantities().size() > 1;
        Table table = new Table(
                Stream.concat(Stream.of("Problem"), algorithms.stream().map(Entry::label))
                        .toList());
        for (Comparison on : comparisons) {
            Cell name = new Cell(mixed ? List.of(on.name(), "(" + quantity(on) + ")") : List.of(on.name()), false);
            table.add(Stream.concat(Stream.of(name), row(on)).toArray());
        }
        if (algorithms.size() > 1) {
            table.add(Stream.concat(
                            Stream.of(String.join(" / ", MARKS), ""),
                            algorithms.stream().skip(1).map(this::tally))
                    .toArray());
        }
        return table;
    }

    private static Sample results(Sample scores) {
        return new Sample(scores.values().filter(score -> score < Double.POSITIVE_INFINITY));
    }

    /** The share of the runs that have a result. */
    private static double share(Entry entry) {
        return (double) results(entry.last()).size() / entry.runs().size();
    }

    private Stream<Cell> row(Comparison on) {
        Comparator<Entry> order = Comparator.<Entry>comparingDouble(entry -> -share(entry))
                .thenComparingDouble(entry -> results(on.tied(entry)).mean());
        Set<Double> means =
                on.entries.stream().map(entry -> results(on.tied(entry)).mean()).collect(Collectors.toSet());
        int digits = on.digitsToTellApart(List.of(means), LEAST_DIGITS);
        return algorithms.stream()
                .map(algorithm -> on.entry(algorithm.index())
                        .map(entry -> new Cell(
                                lines(on, entry, digits),
                                share(entry) > 0
                                        && on.entries.stream().allMatch(other -> order.compare(entry, other) <= 0)))
                        .orElse(new Cell(List.of("no runs"), false)));
    }

    private List<String> lines(Comparison on, Entry entry, int digits) {
        Sample results = new Sample(results(entry.last()).values().map(on::figure));
        List<String> lines =
                new ArrayList<>(List.of(results.size() == 0 ? "none" : Table.number(results.mean(), digits)));
        if (results.size() > 1) {
            lines.add("(" + Table.number(results.deviation(), 2) + ")");
        }
        mark(on, entry).ifPresent(mark -> lines.add(lines.remove(lines.size() - 1) + "\u00a0" + mark));
        if (share(entry) < 1) {
            lines.add(results.size() + "\u00a0of\u00a0" + entry.runs().size());
        }
        return lines;
    }

    private Optional<String> mark(Comparison on, Entry entry) {
        return on.test(entry.index(), algorithms.get(0).index()).map(test -> MARKS.get(1 - test.outcome()));
    }

    private String tally(Entry algorithm) {
        return MARKS.stream()
                .map(counted -> comparisons.stream()
                        .filter(on ->
                                mark(on, algorithm).filter(counted::equals).isPresent())
                        .count())
                .map(String::valueOf)
                .collect(Collectors.joining(" / "));
    }
}
