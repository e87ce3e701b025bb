package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.study.Recorder;

/** How the runs' scores change over the budget: as curves, and as rainclouds like the paper's Figures 7 and 8. */
record ProgressPlots(Comparison on) {
    private static final double LEAST_ERROR = 1e-12;
    private static final int CLOUD_STEPS = 60;
    private static final int MOST_BANDS = 4;

    String caption() {
        return "Lines are medians" + (on.entries.size() <= MOST_BANDS ? ", and bands span the quartiles" : "")
                + ". At the milestones, dots are runs, the bar spans the quartiles with the median across it, and the cloud is the density."
                + (on.optimum.isPresent() ? " Errors below 1e-12 are drawn at 1e-12." : "");
    }

    List<Plot> milestones() {
        return Recorder.milestones(on.budget).stream()
                .map(on.marks::indexOf)
                .map(this::rainclouds)
                .toList();
    }

    private double plotted(double score) {
        return on.optimum.isPresent() ? Math.max(LEAST_ERROR, on.error(score)) : on.shown(score);
    }

    private Axis axis(DoubleStream scores) {
        return Axis.around(on.quantity(), scores.map(this::plotted), on.measure instanceof Measure.Value);
    }

    Plot convergence() {
        boolean bands = on.entries.size() <= MOST_BANDS;
        Axis y = axis(on.entries.stream()
                .flatMap(entry -> IntStream.range(0, on.marks.size()).mapToObj(entry::at))
                .flatMapToDouble(scores -> bands
                        ? DoubleStream.of(scores.quantile(0.25), scores.median(), scores.quantile(0.75))
                        : DoubleStream.of(scores.median())));
        Plot plot = new Plot(on.name() + ": convergence", Axis.linear("Evaluations", 0, on.budget), y, 340);
        for (Entry entry : bands ? on.entries : List.<Entry>of()) {
            plot.band(curve(entry, 0.25), curve(entry, 0.75), entry.colour(), 0.15);
        }
        for (Entry entry : on.entries) {
            plot.line(curve(entry, 0.5), entry.colour(), 2);
            plot.key(entry.label(), entry.colour());
        }
        return plot;
    }

    private List<At> curve(Entry entry, double share) {
        return IntStream.range(0, on.marks.size())
                .mapToObj(m -> new At(on.marks.get(m), plotted(entry.at(m).quantile(share))))
                .toList();
    }

    /** A row for each algorithm, so that any number of names stays readable. */
    private Plot rainclouds(int mark) {
        int count = on.entries.size();
        Axis x =
                axis(on.entries.stream().flatMapToDouble(entry -> entry.at(mark).values()));
        Plot plot = new Plot(
                on.name() + ": after " + on.marks.get(mark) + " evaluations",
                x,
                Axis.linear("", 0, count),
                70 + 46 * count);
        for (int k = 0; k < count; k++) {
            Entry entry = on.entries.get(k);
            long missing = entry.at(mark).values().filter(Double::isInfinite).count();
            plot.line(List.of(new At(x.valueAt(0), k), new At(x.valueAt(1), k)), "#ccc", 0.8);
            raincloud(plot, x, count - k - 0.66, entry.at(mark), entry.colour());
            plot.label(
                    new At(x.valueAt(0), count - k - 0.2),
                    entry.label() + (missing > 0 ? " (" + missing + " with no result)" : ""),
                    true);
        }
        return plot;
    }

    /** The runs as drops below, their quartiles and median in the middle, and their density above. */
    private void raincloud(Plot plot, Axis x, double y, Sample scores, String colour) {
        double[] values =
                scores.values().map(this::plotted).filter(Double::isFinite).toArray();
        plot.dots(
                IntStream.range(0, values.length)
                        .mapToObj(i -> new At(values[i], y - 0.11 - 0.16 * (i * 0.618 % 1)))
                        .toList(),
                colour,
                1.9,
                0.75);
        plot.area(cloud(x, y + 0.05, new Sample(DoubleStream.of(values).map(x::share))), colour, 0.4);
        plot.line(
                List.of(new At(plotted(scores.quantile(0.25)), y), new At(plotted(scores.quantile(0.75)), y)),
                colour,
                3.5);
        double median = plotted(scores.median());
        plot.line(List.of(new At(median, y - 0.09), new At(median, y + 0.09)), "#000", 2);
    }

    /** A Gaussian kernel estimate on the axis's own scale, with Silverman's bandwidth, cut near the extreme runs. */
    private static List<At> cloud(Axis x, double y, Sample shares) {
        if (shares.size() < 2) {
            return List.of();
        }
        double spread = Math.min(shares.deviation(), (shares.quantile(0.75) - shares.quantile(0.25)) / 1.34);
        double bandwidth = Math.max(0.015, 0.9 * spread * Math.pow(shares.size(), -0.2));
        double from = shares.quantile(0) - 2 * bandwidth;
        double step = (shares.quantile(1) + 2 * bandwidth - from) / CLOUD_STEPS;
        double[] density = IntStream.rangeClosed(0, CLOUD_STEPS)
                .mapToDouble(i -> shares.values()
                        .map(share -> Math.exp(-Math.pow((from + i * step - share) / bandwidth, 2) / 2))
                        .sum())
                .toArray();
        double peak = DoubleStream.of(density).max().orElse(1);
        List<At> outline =
                new ArrayList<>(List.of(new At(x.valueAt(from + CLOUD_STEPS * step), y), new At(x.valueAt(from), y)));
        IntStream.rangeClosed(0, CLOUD_STEPS)
                .forEach(i -> outline.add(new At(x.valueAt(from + i * step), y + 0.26 * density[i] / peak)));
        return outline;
    }
}
