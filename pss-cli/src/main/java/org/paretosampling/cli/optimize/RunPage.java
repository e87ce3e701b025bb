package org.paretosampling.cli.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.Goal;
import org.paretosampling.core.internal.journal.Row;

/** The report of one run: its result, its convergence, each variable's history, and its failures. */
final class RunPage {
    private static final int MOST_DOTS = 3000;
    private static final int MOST_VARIABLES = 100;
    private static final String BEST = "#000000";

    private enum Kind {
        FEASIBLE("#0072b2"),
        INFEASIBLE("#e69f00"),
        FAILED("#cc0000"),
        SET_ASIDE("#999999");

        private final String colour;

        Kind(String colour) {
            this.colour = colour;
        }
    }

    private final Results results;
    private final ProblemFile file;
    private final List<Row> rows;
    private final List<Kind> kinds;

    RunPage(Results results) {
        this.results = results;
        this.file = results.file;
        this.rows = results.rows();
        this.kinds = rows.stream().map(this::kindOf).toList();
    }

    private Kind kindOf(Row row) {
        if (!row.canWin()) {
            return row.hasFailed() ? Kind.FAILED : Kind.SET_ASIDE;
        }
        return results.isFeasible(row) ? Kind.FEASIBLE : Kind.INFEASIBLE;
    }

    String html(String headline) {
        Summary summary = new Summary(results);
        Page page = new Page(file.name()).paragraph(headline).section(summary.title());
        page.table("best", summary.best());
        if (results.isFeasible()) {
            page.plots(fronts());
            page.section("Convergence")
                    .paragraph("Values far worse than the best are drawn at the edge.")
                    .plots(IntStream.range(0, file.objectives().size())
                            .mapToObj(this::convergence)
                            .toList());
        }
        int shown = Math.min(MOST_VARIABLES, file.inputs().size());
        page.section("History of each variable")
                .paragraph(shown < file.inputs().size() ? "The first " + shown + " are shown." : "")
                .plots(IntStream.range(0, shown).mapToObj(this::history).toList())
                .section("Failures");
        return (results.failed() == 0
                        ? page.paragraph("No evaluation has failed.")
                        : page.table("failures", summary.failures()))
                .section("The problem")
                .code(String.join("\n", file.definition()))
                .html();
    }

    private Axis evaluations() {
        return Axis.linear("Evaluations", 0, rows.size() + 1);
    }

    /** The feasible rows that were the best in an objective when they came. */
    private List<Integer> records(int objective) {
        double sign = file.objectives().get(objective).goal() == Goal.MAXIMIZE ? -1 : 1;
        List<Integer> records = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.size(); k++) {
            if (kinds.get(k) == Kind.FEASIBLE && sign * rows.get(k).outputs()[objective] < least) {
                least = sign * rows.get(k).outputs()[objective];
                records.add(k);
            }
        }
        return records;
    }

    private List<At> steps(List<Integer> records, ToDoubleFunction<Row> value) {
        List<At> steps = new ArrayList<>();
        for (int r = 0; r < records.size(); r++) {
            double y = value.applyAsDouble(rows.get(records.get(r)));
            steps.add(new At(records.get(r) + 1, y));
            steps.add(new At(r + 1 < records.size() ? records.get(r + 1) + 1 : rows.size(), y));
        }
        return steps;
    }

    private Plot convergence(int objective) {
        String name = file.objectives().get(objective).name();
        ToDoubleFunction<Row> value = row -> row.outputs()[objective];
        List<At> best = steps(records(objective), value);
        Sample all =
                new Sample(rows.stream().filter(Row::canWin).mapToDouble(value).filter(Double::isFinite));
        Axis y = Axis.around(
                name,
                DoubleStream.concat(
                        best.stream().mapToDouble(At::y), DoubleStream.of(all.quantile(0.1), all.quantile(0.9))),
                true);
        Plot plot = new Plot(name, evaluations(), y, 300);
        scatter(plot, k -> new At(k + 1, value.applyAsDouble(rows.get(k))));
        plot.line(best, BEST, 1.8);
        plot.key("best so far", BEST);
        return plot;
    }

    private Plot history(int j) {
        Input input = file.inputs().get(j);
        ToDoubleFunction<Row> value = row -> row.variables()[j];
        DoubleStream ends = input instanceof Input.Range range
                ? DoubleStream.of(range.min(), range.max())
                : DoubleStream.of(input.valueAt(0), input.valueAt(Integer.MAX_VALUE));
        Axis y = input instanceof Input.Choices named
                ? Axis.named("", named.choices())
                : Axis.around(input.name(), ends, input instanceof Input.Range range && range.log());
        Plot plot = new Plot(input.name(), evaluations(), y, 240);
        scatter(plot, k -> new At(k + 1, value.applyAsDouble(rows.get(k))));
        if (file.objectives().size() == 1 && results.isFeasible()) {
            plot.line(steps(records(0), value), BEST, 1.4);
            plot.key("best so far", BEST);
        }
        return plot;
    }

    /** The first objective against each of the others. */
    private List<Plot> fronts() {
        return IntStream.range(1, file.objectives().size())
                .mapToObj(i -> {
                    List<At> front = results.best().stream()
                            .map(row -> new At(row.outputs()[0], row.outputs()[i]))
                            .toList();
                    Axis x = Axis.around(
                            file.objectives().get(0).name(), front.stream().mapToDouble(At::x), false);
                    Axis y = Axis.around(
                            file.objectives().get(i).name(), front.stream().mapToDouble(At::y), false);
                    Plot plot = new Plot("The front", x, y, 360);
                    plot.dots(front, Kind.FEASIBLE.colour, 3, 0.8);
                    return plot;
                })
                .toList();
    }

    private void scatter(Plot plot, IntFunction<At> place) {
        int stride = 1 + rows.size() / MOST_DOTS;
        for (Kind kind : Kind.values()) {
            List<At> dots = IntStream.range(0, rows.size())
                    .filter(k -> k % stride == 0 && kinds.get(k) == kind)
                    .mapToObj(place)
                    .filter(at -> Double.isFinite(at.y()))
                    .toList();
            if (!dots.isEmpty()) {
                plot.dots(dots, kind.colour, 1.9, 0.7);
                plot.key(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), kind.colour);
            }
        }
    }
}
