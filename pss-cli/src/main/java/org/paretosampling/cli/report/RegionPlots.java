package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.RunRecord.Kind;
import org.paretosampling.core.Variable;

/** PSS at work in one run: its region over time (the paper's Figure 4), and its samples in the plane (Figure 3). */
record RegionPlots(Comparison on, RunRecord run, String colour) {
    private static final int CELLS = 60;

    String regions() {
        List<double[]> regions = run.numbers(Kind.REGION);
        StringBuilder plots = new StringBuilder();
        for (int j = 0; 2 * j + 2 < regions.get(0).length; j++) {
            List<At> lower = stepsUpTo(regions, 2 * j + 1);
            List<At> upper = stepsUpTo(regions, 2 * j + 2);
            List<At> best = stepsFrom(run.numbers(Kind.BEST), j + 1);
            plots.append(plot("Variable " + (j + 1), lower, upper, best, 0));
            // Beside the whole range the region is a sliver, so the last three quarters get a closer look.
            plots.append(plot("Variable " + (j + 1) + ", close up", lower, upper, best, on.budget / 4.0));
        }
        return plots.toString();
    }

    private String plot(String title, List<At> lower, List<At> upper, List<At> best, double from) {
        List<List<At>> shown =
                Stream.of(lower, upper, best).map(line -> since(line, from)).toList();
        Axis y = Axis.around("Value", shown.stream().flatMap(List::stream).mapToDouble(At::y), false);
        Plot plot = new Plot(title, Axis.linear("Evaluations", from, on.budget), y, 280);
        plot.band(shown.get(0), shown.get(1), colour, 0.3);
        plot.line(shown.get(2), "#000", 1.3);
        return plot.svg();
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

    String samples() {
        List<Variable.Real> plane = on.subject.facts().plane();
        Axis x = Axis.linear("Variable 1", plane.get(0).lower(), plane.get(0).upper());
        Axis y = Axis.linear("Variable 2", plane.get(1).lower(), plane.get(1).upper());
        Plot plot = new Plot("Samples over the landscape", x, y, 560);
        shade(plot, x, y);
        run.numbers(Kind.SAMPLE).forEach(sample -> plot.dots(List.of(new At(sample[1], sample[2])), colour, 2.2, 0.8));
        double[] best = run.numbers(Kind.BEST).get(run.numbers(Kind.BEST).size() - 1);
        plot.dots(List.of(new At(best[1], best[2])), "#e00", 4, 1);
        return plot.svg();
    }

    /** Shades by rank, lighter where it is better, so that the landscape shows whatever its scale. */
    private void shade(Plot plot, Axis x, Axis y) {
        List<double[]> centres = new ArrayList<>();
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                List<Variable.Real> plane = on.subject.facts().plane();
                centres.add(new double[] {
                    Math.min(plane.get(0).upper(), x.valueAt((column + 0.5) / CELLS)),
                    Math.min(plane.get(1).upper(), y.valueAt((row + 0.5) / CELLS))
                });
            }
        }
        double[] values = on.subject.facts().cheap() ? on.subject.valuesAt(centres) : nearestSamples(centres, x, y);
        double[] costs = Arrays.stream(values)
                .map(value -> on.subject.facts().sign(0) * value)
                .toArray();
        double[] sorted = Arrays.stream(costs).sorted().toArray();
        for (int k = 0; k < costs.length; k++) {
            int row = k / CELLS;
            int column = k % CELLS;
            int lightness = 100 - 50 * Arrays.binarySearch(sorted, costs[k]) / sorted.length;
            plot.cells(
                    List.of(List.of(
                            new At(x.valueAt((double) column / CELLS), y.valueAt((double) row / CELLS)),
                            new At(x.valueAt((column + 1.0) / CELLS), y.valueAt((row + 1.0) / CELLS)))),
                    "hsl(0,0%," + lightness + "%)");
        }
    }

    /** A user's evaluations may be dear, so none is spent on a picture. */
    private double[] nearestSamples(List<double[]> points, Axis x, Axis y) {
        List<double[]> samples = on.entries.stream()
                .flatMap(entry -> entry.runs().get(0).record().numbers(Kind.SAMPLE).stream())
                .toList();
        return points.stream()
                .mapToDouble(point -> Collections.min(
                        samples,
                        Comparator.comparingDouble(sample -> Math.pow(x.share(sample[1]) - x.share(point[0]), 2)
                                + Math.pow(y.share(sample[2]) - y.share(point[1]), 2)))[3])
                .toArray();
    }
}
