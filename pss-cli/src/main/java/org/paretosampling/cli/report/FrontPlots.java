package org.paretosampling.cli.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;

/** A panel for each algorithm's median run: a scatter for two objectives, a view into a box for three, and parallel coordinates beyond. */
final class FrontPlots {
    private static final int MOST_REFERENCE_POINTS = 300;
    private static final String GREY = "#aaaaaa";

    private final Comparison on;
    private final List<double[]> reference;
    private final List<List<double[]>> fronts;
    private final List<Axis> axes;

    FrontPlots(Comparison on) {
        this.on = on;
        List<double[]> all = on.facts.reference();
        this.reference = IntStream.range(0, all.size())
                .filter(k -> k % (1 + all.size() / MOST_REFERENCE_POINTS) == 0)
                .mapToObj(all::get)
                .map(this::values)
                .toList();
        this.fronts = on.entries.stream().map(this::medianFront).toList();
        this.axes = IntStream.range(0, on.facts.goals().size())
                .mapToObj(i ->
                        Axis.around(on.facts.labels().objective(i), everyPoint().mapToDouble(point -> point[i]), false))
                .toList();
    }

    private Stream<double[]> everyPoint() {
        return Stream.concat(reference.stream(), fronts.stream().flatMap(List::stream));
    }

    private double[] values(double[] costs) {
        return IntStream.range(0, costs.length)
                .mapToDouble(i -> on.facts.sign(i) * costs[i])
                .toArray();
    }

    private List<double[]> medianFront(Entry entry) {
        List<Comparison.Run> ranked = entry.runs().stream()
                .sorted(Comparator.comparingDouble(Comparison.Run::score))
                .toList();
        return ranked.get(ranked.size() / 2).record().frontAt(on.budget).stream()
                .map(this::values)
                .toList();
    }

    List<Plot> panels() {
        return IntStream.range(0, fronts.size())
                .mapToObj(k -> panel(on.entries.get(k), fronts.get(k)))
                .toList();
    }

    private Plot panel(Entry entry, List<double[]> front) {
        String title = on.name() + ": the front of " + entry.label();
        Plot plot = axes.size() == 2
                ? new Plot(title, axes.get(0), axes.get(1), 320)
                : axes.size() == 3 ? box(title) : parallel(title);
        draw(plot, reference, GREY, 1.2);
        draw(plot, front, entry.colour(), 2.6);
        plot.key(entry.label() + (front.isEmpty() ? ": nothing feasible" : ""), entry.colour());
        if (!reference.isEmpty()) {
            plot.key("reference set", GREY);
        }
        return plot;
    }

    private void draw(Plot plot, List<double[]> points, String colour, double size) {
        if (axes.size() > 3) {
            plot.lines(points.stream().map(this::across).toList(), colour, size / 3, 0.7);
        } else {
            plot.dots(
                    points.stream()
                            .map(point -> axes.size() == 2
                                    ? new At(point[0], point[1])
                                    : inBox(share(point, 0), share(point, 1), share(point, 2)))
                            .toList(),
                    colour,
                    size,
                    0.8);
        }
    }

    private double share(double[] point, int objective) {
        return axes.get(objective).share(point[objective]);
    }

    private String range(int objective) {
        DoubleSummaryStatistics range = everyPoint()
                .mapToDouble(point -> point[objective])
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = Math.abs(range.getMin()) < 1e-4 * Math.abs(range.getMax()) ? 0 : range.getMin();
        return range.getCount() == 0 ? "" : Table.number(least, 3) + " to " + Table.number(range.getMax(), 3);
    }

    private String nameAndRange(int objective) {
        return axes.get(objective).title() + ": " + range(objective);
    }

    /** An isometric view, with the least values in the far corner. */
    private static At inBox(double first, double second, double third) {
        return new At(0.87 * (second - first), third - 0.5 * (first + second));
    }

    private Plot box(String title) {
        Plot plot = new Plot(title, Axis.linear("", -1.1, 1.1), Axis.linear("", -1.05, 1.15), 360);
        plot.unframe();
        At corner = inBox(0, 0, 0);
        List<At> ends = List.of(inBox(1, 0, 0), inBox(0, 1, 0), inBox(0, 0, 1));
        plot.line(
                List.of(
                        ends.get(0),
                        inBox(1, 1, 0),
                        ends.get(1),
                        inBox(0, 1, 1),
                        ends.get(2),
                        inBox(1, 0, 1),
                        ends.get(0)),
                "#e4e4e4",
                1);
        plot.lines(ends.stream().map(end -> List.of(corner, end)).toList(), "#888", 1.2, 1);
        plot.label(new At(-1.1, -0.95), "\u2199 " + nameAndRange(0), true);
        plot.label(new At(1.1, -0.95), nameAndRange(1) + " \u2198", false);
        plot.label(new At(-0.06, 1.1), "\u2191 " + nameAndRange(2), true);
        return plot;
    }

    /** The objectives are rows, so that there is room for any number of names. */
    private Plot parallel(String title) {
        int count = axes.size();
        Plot plot = new Plot(title, Axis.linear("", -0.4, 1), Axis.linear("", -0.2, count - 0.7), 60 + 48 * count);
        plot.unframe();
        for (int i = 0; i < count; i++) {
            plot.line(List.of(new At(0, count - 1.0 - i), new At(1, count - 1.0 - i)), "#888", 1);
            plot.label(new At(0, count - 0.85 - i), axes.get(i).title(), false);
            plot.label(new At(0, count - 1.15 - i), range(i), false);
        }
        return plot;
    }

    private List<At> across(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(i -> new At(share(point, i), point.length - 1.0 - i))
                .toList();
    }
}
