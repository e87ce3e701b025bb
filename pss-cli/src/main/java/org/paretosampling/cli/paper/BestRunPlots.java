package org.paretosampling.cli.paper;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Landscape;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.study.CoreSubject;
import org.paretosampling.cli.study.RunRecord.Kind;
import org.paretosampling.core.Variable;

/** The paper's Figure 6: the best of Table 7's runs of PSS on one function, after 5 and after 10 iterations. */
final class BestRunPlots {
    static final String TABLE = "7";
    static final String CAPTION =
            "Each pair of plots shows the best of the %d runs of PSS on a function of Table 7, with"
                    + " α = 0.95 and a population of 30, after 5 and after 10 iterations. The error is the best value so far"
                    + " less the optimum. Most points of an iteration lie so close to the best one that they hide each other.";

    private static final int HEIGHT = 420;
    private static final double RING = 8;

    private final CoreSubject problem;
    private final long seed;
    private final Landscape landscape;
    private final double[] costs;

    /** The number of the evaluation, both variables, and the value. */
    private final List<double[]> samples;

    /** Stored runs hold no samples, so this repeats the best one from its seed. */
    BestRunPlots(Rerun rerun, Row row) {
        problem = rerun.problem(row);
        seed = rerun.best(row, Entrant.PSS).seed();
        samples = Entrant.PSS.run(row, problem, seed, true).numbers(Kind.SAMPLE);
        landscape = new Landscape(axis(0), axis(1));
        costs = problem.verdictsAt(landscape.centres()).stream()
                .mapToDouble(verdict -> verdict.costs()[0])
                .toArray();
    }

    private Axis axis(int j) {
        Variable.Real variable = problem.facts().plane().get(j);
        return Axis.linear(problem.facts().labels().variable(j), variable.lower(), variable.upper());
    }

    List<Plot> plots() {
        return Stream.of(5, 10).map(this::after).toList();
    }

    private Plot after(int iteration) {
        int start = Row.POPULATION * iteration;
        int end = start + Row.POPULATION;
        double[] best = Collections.min(samples.subList(0, end), Comparator.comparingDouble(sample -> sample[3]));
        Plot plot = new Plot(
                "Figure 6: " + problem.facts().name() + ", iteration " + iteration,
                landscape.x(),
                landscape.y(),
                HEIGHT);
        landscape.shade(plot, costs);
        mark(plot, places(samples.subList(0, start)), "earlier points", Plot.colour(0), 1.8);
        mark(plot, places(samples.subList(start, end)), "iteration " + iteration, Plot.colour(4), 2.4);
        plot.line(ring(problem.problem().minimizer()), Plot.colour(2), 2.2);
        plot.key("ring around the optimum", Plot.colour(2));
        String error = Table.number(best[3] - problem.problem().optimum(), 3);
        mark(plot, places(List.of(best)), "best point: error " + error + ", seed " + seed, "#e00", 2.4);
        return plot;
    }

    /** A dot would be hidden by the samples of a good run. */
    private static List<At> ring(double[] centre) {
        return IntStream.rangeClosed(0, 24)
                .mapToDouble(k -> k * Math.PI / 12)
                .mapToObj(angle -> new At(centre[0] + RING * Math.cos(angle), centre[1] + RING * Math.sin(angle)))
                .toList();
    }

    private static List<At> places(List<double[]> samples) {
        return samples.stream().map(sample -> new At(sample[1], sample[2])).toList();
    }

    private static void mark(Plot plot, List<At> points, String name, String colour, double radius) {
        plot.dots(points, colour, radius, 1);
        plot.key(name, colour);
    }
}
