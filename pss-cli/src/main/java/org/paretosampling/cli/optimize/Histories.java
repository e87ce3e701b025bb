package org.paretosampling.cli.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.Goal;
import org.paretosampling.core.internal.journal.Row;

/** The part of a report that shows each objective, constraint and variable over the run. */
final class Histories {
    private static final int MOST_DOTS = 3000;
    private static final int MOST_PLOTS = 100;
    private static final String BEST = "#000000";
    private static final String LIMIT = "#009e73";

    private enum Kind {
        FEASIBLE("#0072b2"),
        INFEASIBLE("#e69f00"),
        FAILED("#cc0000"),
        SET_ASIDE("#999999"),
        IMPORTED("#cc79a7");

        private final String colour;

        Kind(String colour) {
            this.colour = colour;
        }
    }

    private final Results results;
    private final ProblemFile file;

    /** The imported rows, and then the run's own. */
    private final List<Row> rows;

    private final List<Kind> kinds;

    Histories(Results results) {
        this.results = results;
        this.file = results.file;
        this.rows = Stream.concat(results.imported.stream(), results.rows().stream())
                .toList();
        this.kinds = rows.stream().map(this::kindOf).toList();
    }

    private Kind kindOf(Row row) {
        if (!row.canWin()) {
            return row.hasFailed() ? Kind.FAILED : Kind.SET_ASIDE;
        }
        return results.isFeasible(row) ? Kind.FEASIBLE : Kind.INFEASIBLE;
    }

    void addTo(Page page) {
        if (results.isFeasible()) {
            page.section("Convergence")
                    .paragraph("Values far worse than the best are drawn at the edge.")
                    .plots(plots(file.objectives().size(), this::convergence));
        }
        if (!file.constraints().isEmpty()) {
            page.section("History of each constraint")
                    .paragraph("Values far from the others are drawn at the edge. "
                            + cutShort(file.constraints().size()))
                    .plots(plots(file.constraints().size(), this::constraint));
        }
        page.section("History of each variable")
                .paragraph(cutShort(file.inputs().size()))
                .plots(plots(file.inputs().size(), this::history));
    }

    /** A plot for each of so many things, unless they are too many. */
    static List<Plot> plots(int count, IntFunction<Plot> plot) {
        return IntStream.range(0, Math.min(MOST_PLOTS, count)).mapToObj(plot).toList();
    }

    static String cutShort(int count) {
        return count > MOST_PLOTS ? "The first " + MOST_PLOTS + " are shown." : "";
    }

    private Axis evaluations() {
        return Axis.linear("Evaluations", 0, results.done() + 1);
    }

    /** The number of the evaluation in row k, from 1; or 0 if the row is imported. */
    private int number(int k) {
        return Math.max(0, k + 1 - results.imported.size());
    }

    /** The variable's whole range, on its own scale. */
    static Axis axisOf(Input input) {
        if (input instanceof Input.Range range) {
            DoubleStream ends = DoubleStream.of(range.min(), range.max());
            return range.log() ? Axis.logarithmic(input.name(), ends) : Axis.around(input.name(), ends, false);
        }
        return input instanceof Input.Choices named
                ? Axis.named("", named.choices())
                : Axis.around(input.name(), DoubleStream.of(input.valueAt(0), input.valueAt(Integer.MAX_VALUE)), false);
    }

    /** The feasible rows that were the best in an objective when they came. */
    private List<Integer> records(int objective) {
        List<Integer> records = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.size(); k++) {
            if (kinds.get(k) == Kind.FEASIBLE && cost(rows.get(k), objective) < least) {
                least = cost(rows.get(k), objective);
                records.add(k);
            }
        }
        return records;
    }

    private List<At> steps(List<Integer> records, ToDoubleFunction<Row> value) {
        List<At> steps = new ArrayList<>();
        for (int r = 0; r < records.size(); r++) {
            double y = value.applyAsDouble(rows.get(records.get(r)));
            steps.add(new At(number(records.get(r)), y));
            steps.add(new At(r + 1 < records.size() ? number(records.get(r + 1)) : results.done(), y));
        }
        return steps;
    }

    /** The value in the best row so far. Under noise that row is only the luckiest, so this is the result's value. */
    private List<At> best(int objective, ToDoubleFunction<Row> value) {
        if (!file.noisy()) {
            return steps(records(objective), value);
        }
        double y = value.applyAsDouble(
                Collections.min(results.best(), Comparator.comparingDouble(row -> cost(row, objective))));
        return List.of(new At(1, y), new At(rows.size(), y));
    }

    private String bestKey() {
        return file.noisy() ? "the result" : "best so far";
    }

    private double cost(Row row, int objective) {
        return (file.objectives().get(objective).goal() == Goal.MAXIMIZE ? -1 : 1) * row.outputs()[objective];
    }

    private Plot convergence(int objective) {
        String name = file.objectives().get(objective).name();
        ToDoubleFunction<Row> value = row -> row.outputs()[objective];
        List<At> best = best(objective, value);
        Sample all =
                new Sample(rows.stream().filter(Row::canWin).mapToDouble(value).filter(Double::isFinite));
        Axis y = Axis.around(
                name,
                DoubleStream.concat(
                        best.stream().mapToDouble(At::y), DoubleStream.of(all.quantile(0.1), all.quantile(0.9))),
                true);
        Plot plot = new Plot(name, evaluations(), y, 300);
        scatter(plot, value);
        plot.line(best, BEST, 1.8);
        plot.key(bestKey(), BEST);
        return plot;
    }

    private Plot history(int j) {
        Input input = file.inputs().get(j);
        ToDoubleFunction<Row> value = row -> row.variables()[j];
        Plot plot = new Plot(input.name(), evaluations(), axisOf(input), 240);
        scatter(plot, value);
        if (file.objectives().size() == 1 && results.isFeasible()) {
            plot.line(best(0, value), BEST, 1.4);
            plot.key(bestKey(), BEST);
        }
        return plot;
    }

    /** The axis holds the limit and most of the values, and is logarithmic if those are positive and far apart. */
    private Plot constraint(int i) {
        ProblemFile.Bound bound = file.constraints().get(i);
        int output = file.outputs().indexOf(bound.name());
        ToDoubleFunction<Row> value = row -> row.outputs()[output];
        double[] limits = DoubleStream.of(bound.limit().lower(), bound.limit().upper())
                .filter(Double::isFinite)
                .toArray();
        Sample all = new Sample(results.usable().stream().mapToDouble(value));
        Axis y = Axis.around(
                bound.name(),
                DoubleStream.concat(
                        DoubleStream.of(limits),
                        DoubleStream.of(
                                all.quantile(0.05),
                                all.quantile(0.95),
                                value.applyAsDouble(results.best().get(0)))),
                true);
        Plot plot = new Plot(bound.name(), evaluations(), y, 240);
        scatter(plot, value);
        DoubleStream.of(limits)
                .forEach(limit -> plot.line(List.of(new At(0, limit), new At(results.done() + 1, limit)), LIMIT, 1.4));
        plot.key(bound.describe(limit -> Table.number(limit, 6)), LIMIT);
        return plot;
    }

    private void scatter(Plot plot, ToDoubleFunction<Row> value) {
        int stride = 1 + rows.size() / MOST_DOTS;
        for (Kind kind : Kind.values()) {
            List<At> dots = IntStream.range(0, rows.size())
                    .filter(k -> k % stride == 0 && (number(k) == 0 ? Kind.IMPORTED : kinds.get(k)) == kind)
                    .mapToObj(k -> new At(number(k), value.applyAsDouble(rows.get(k))))
                    .filter(at -> Double.isFinite(at.y()))
                    .toList();
            if (!dots.isEmpty()) {
                plot.dots(dots, kind.colour, 1.9, 0.7);
                plot.key(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), kind.colour);
            }
        }
    }
}
