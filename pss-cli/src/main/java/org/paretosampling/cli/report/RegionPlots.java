package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Landscape;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.RunRecord.Kind;
import org.paretosampling.core.Variable;

/** PSS at work in one run: its region over time (the paper's Figure 4), and its samples in the plane (Figure 3). */
record RegionPlots(Comparison on, Entry entry) {
    private RunRecord run() {
        return entry.runs().get(0).record();
    }

    boolean hasRegions() {
        return !run().rows(Kind.REGION).isEmpty() && !run().rows(Kind.BEST).isEmpty();
    }

    String subject() {
        return entry.label() + ", seed " + entry.runs().get(0).seed();
    }

    String caption() {
        return "A long run is thinned."
                + (on.facts.cheap()
                        ? ""
                        : " The landscape is filled in from the nearest sample, so it costs no evaluations.");
    }

    List<Plot> regions() {
        List<double[]> regions = run().numbers(Kind.REGION);
        List<Plot> plots = new ArrayList<>();
        for (int j = 0; 2 * j + 2 < regions.get(0).length; j++) {
            List<List<At>> lines = List.of(
                    stepsUpTo(regions, 2 * j + 1),
                    stepsUpTo(regions, 2 * j + 2),
                    stepsFrom(run().numbers(Kind.BEST), j + 1));
            plots.add(plot(on.facts.labels().variable(j), lines, 0));
            // Beside the whole range the region is a sliver, so the last three quarters get a closer look.
            plots.add(plot(on.facts.labels().variable(j), lines, on.budget / 4.0));
        }
        return plots;
    }

    private Plot plot(String variable, List<List<At>> lines, double from) {
        List<List<At>> shown = lines.stream().map(line -> since(line, from)).toList();
        Axis y = Axis.around(variable, shown.stream().flatMap(List::stream).mapToDouble(At::y), false);
        Plot plot = new Plot(
                on.name() + ": " + variable + (from > 0 ? ", close up" : ""),
                Axis.linear("Evaluations", from, on.budget),
                y,
                240);
        plot.band(shown.get(0), shown.get(1), entry.colour(), 0.3);
        plot.line(shown.get(2), "#000", 1.3);
        plot.key("region of " + entry.label(), entry.colour());
        plot.key("best point", "#000");
        return plot;
    }

    /** The line from the step that is under way at that time. */
    private static List<At> since(List<At> steps, double from) {
        int earlier = (int) steps.stream().filter(point -> point.x() < from).count();
        return steps.subList(Math.max(0, earlier - 1), steps.size());
    }

    /** Each row's value holds up to its count of evaluations. */
    private static List<At> stepsUpTo(List<double[]> rows, int column) {
        List<At> steps = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            steps.add(new At(k == 0 ? 0 : rows.get(k - 1)[0], rows.get(k)[column]));
            steps.add(new At(rows.get(k)[0], rows.get(k)[column]));
        }
        return steps;
    }

    /** Each row's value holds from its count of evaluations. */
    private List<At> stepsFrom(List<double[]> rows, int column) {
        List<At> steps = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            steps.add(new At(rows.get(k)[0], rows.get(k)[column]));
            steps.add(new At(k + 1 < rows.size() ? rows.get(k + 1)[0] : on.budget, rows.get(k)[column]));
        }
        return steps;
    }

    Plot samples() {
        List<Variable.Real> plane = on.facts.plane();
        Axis x = Axis.linear(
                on.facts.labels().variable(0),
                plane.get(0).lower(),
                plane.get(0).upper());
        Axis y = Axis.linear(
                on.facts.labels().variable(1),
                plane.get(1).lower(),
                plane.get(1).upper());
        Plot plot = new Plot(on.name() + ": samples", x, y, 420);
        shade(plot, x, y);
        plot.dots(
                run().numbers(Kind.SAMPLE).stream()
                        .map(sample -> new At(sample[1], sample[2]))
                        .toList(),
                entry.colour(),
                1.8,
                0.85);
        plot.key(entry.label(), entry.colour());
        double[] best = run().numbers(Kind.BEST).get(run().numbers(Kind.BEST).size() - 1);
        plot.dots(List.of(new At(best[1], best[2])), "#e00", 4, 1);
        plot.key("best point", "#e00");
        return plot;
    }

    private void shade(Plot plot, Axis x, Axis y) {
        List<Variable.Real> plane = on.facts.plane();
        Landscape landscape = new Landscape(x, y);
        // The axis of a fixed variable reaches beyond its bound.
        List<double[]> centres = landscape.centres().stream()
                .map(centre -> new double[] {
                    Math.min(plane.get(0).upper(), centre[0]),
                    Math.min(plane.get(1).upper(), centre[1])
                })
                .toList();
        double[] costs = on.facts.cheap()
                ? on.subject.verdictsAt(centres).stream()
                        .mapToDouble(verdict -> verdict.violation() == 0 ? verdict.costs()[0] : Double.NaN)
                        .toArray()
                : nearestSamples(centres, x, y);
        landscape.shade(plot, costs);
    }

    /** A user's evaluations may be dear, so none is spent on a picture. NaN stands for infeasible. */
    private double[] nearestSamples(List<double[]> points, Axis x, Axis y) {
        List<double[]> samples = on.entries.stream()
                .flatMap(each -> each.runs().get(0).record().numbers(Kind.SAMPLE).stream())
                .toList();
        return points.stream()
                .mapToDouble(point -> samples.stream()
                        .min(Comparator.comparingDouble(sample -> Math.pow(x.share(sample[1]) - x.share(point[0]), 2)
                                + Math.pow(y.share(sample[2]) - y.share(point[1]), 2)))
                        .filter(sample -> sample.length < 5 || sample[4] == 0)
                        .map(sample -> on.facts.sign(0) * sample[3])
                        .orElse(Double.NaN))
                .toArray();
    }
}
