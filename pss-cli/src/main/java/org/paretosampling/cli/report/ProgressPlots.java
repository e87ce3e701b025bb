package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.study.Recorder;
import org.paretosampling.cli.study.Sample;

/** How the runs' scores change over the budget: as curves, and as rainclouds like the paper's Figures 7 and 8. */
record ProgressPlots(Comparison on) {
    private static final double LEAST_ERROR = 1e-12;
    private static final int CLOUD_STEPS = 120;

    private double plotted(double score) {
        OptionalDouble optimum = on.subject.facts().optimum();
        return optimum.isPresent() ? Math.max(LEAST_ERROR, score - optimum.getAsDouble()) : on.shown(score);
    }

    private Axis axis(DoubleStream scores) {
        boolean single = on.measure instanceof Measure.Value;
        String title = on.subject.facts().optimum().isPresent()
                ? "Best value minus optimum"
                : single ? "Best value" : "Hypervolume";
        return Axis.around(title, scores.map(this::plotted), single);
    }

    String convergence() {
        Axis y = axis(on.entries.stream()
                .flatMap(entry -> IntStream.range(0, on.marks.size()).mapToObj(entry::at))
                .flatMapToDouble(scores -> DoubleStream.of(scores.quantile(0.25), scores.quantile(0.75))));
        Plot plot = new Plot("Median and quartiles", Axis.linear("Evaluations", 0, on.budget), y, 380);
        on.entries.forEach(
                entry -> plot.band(curve(entry, 0.25), curve(entry, 0.75), Plot.colour(entry.index()), 0.15));
        on.entries.forEach(entry -> plot.line(curve(entry, 0.5), Plot.colour(entry.index()), 2));
        return plot.svg();
    }

    private List<At> curve(Comparison.Entry entry, double share) {
        return IntStream.range(0, on.marks.size())
                .mapToObj(m -> new At(on.marks.get(m), plotted(entry.at(m).quantile(share))))
                .toList();
    }

    String rainclouds() {
        List<Integer> milestones =
                Recorder.milestones(on.budget).stream().map(on.marks::indexOf).toList();
        Axis y = axis(milestones.stream()
                .flatMap(m -> on.entries.stream().map(entry -> entry.at(m)))
                .flatMapToDouble(Sample::values));
        return milestones.stream()
                .map(m -> {
                    Plot plot = new Plot(
                            "After " + on.marks.get(m) + " evaluations", Axis.linear("", 0, on.entries.size()), y, 300);

                    for (int column = 0; column < on.entries.size(); column++) {
                        Comparison.Entry entry = on.entries.get(column);
                        raincloud(plot, y, column + 0.45, entry.at(m), Plot.colour(entry.index()));
                    }
                    return plot.svg();
                })
                .collect(Collectors.joining());
    }

    /** The runs as drops on the left, their quartiles and median in the middle, and their density on the right. */
    private void raincloud(Plot plot, Axis y, double x, Sample scores, String colour) {
        double[] values =
                scores.values().map(this::plotted).filter(Double::isFinite).toArray();
        for (int i = 0; i < values.length; i++) {
            plot.dots(List.of(new At(x - 0.1 - 0.25 * (i * 0.618 % 1), values[i])), colour, 2.2, 0.7);
        }
        plot.area(cloud(y, x + 0.05, new Sample(DoubleStream.of(values).map(y::share))), colour, 0.45);
        plot.line(
                List.of(new At(x, plotted(scores.quantile(0.25))), new At(x, plotted(scores.quantile(0.75)))),
                colour,
                4);
        double median = plotted(scores.median());
        plot.line(List.of(new At(x - 0.07, median), new At(x + 0.07, median)), "#000", 2);
    }

    /** A Gaussian kernel estimate on the axis's own scale, with Silverman's bandwidth, cut near the extreme runs. */
    private static List<At> cloud(Axis y, double x, Sample shares) {
        if (shares.size() < 2) {
            return List.of();
        }
        double spread = Math.min(shares.deviation(), (shares.quantile(0.75) - shares.quantile(0.25)) / 1.34);
        double bandwidth = Math.max(0.008, 0.9 * spread * Math.pow(shares.size(), -0.2));
        double from = shares.quantile(0) - 2 * bandwidth;
        double step = (shares.quantile(1) + 2 * bandwidth - from) / CLOUD_STEPS;
        double[] density = IntStream.rangeClosed(0, CLOUD_STEPS)
                .mapToDouble(i -> shares.values()
                        .map(share -> Math.exp(-Math.pow((from + i * step - share) / bandwidth, 2) / 2))
                        .sum())
                .toArray();
        double peak = DoubleStream.of(density).max().orElse(1);
        List<At> outline =
                new ArrayList<>(List.of(new At(x, y.valueAt(from + CLOUD_STEPS * step)), new At(x, y.valueAt(from))));
        IntStream.rangeClosed(0, CLOUD_STEPS)
                .forEach(i -> outline.add(new At(x + 0.42 * density[i] / peak, y.valueAt(from + i * step))));
        return outline;
    }
}
