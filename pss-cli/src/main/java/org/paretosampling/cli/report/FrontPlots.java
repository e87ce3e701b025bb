package org.paretosampling.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.study.Subject;

/** The front of each algorithm's median run, for each pair of the first three objectives. */
record FrontPlots(Comparison on) {
    private static final int MOST_REFERENCE_POINTS = 1000;

    String fronts() {
        return on.subject.facts().goals().size() == 2 ? plot(0, 1) : plot(0, 1) + plot(0, 2) + plot(1, 2);
    }

    private String plot(int i, int j) {
        Subject.Facts facts = on.subject.facts();
        int stride = 1 + facts.reference().size() / MOST_REFERENCE_POINTS;
        List<At> reference = project(
                IntStream.range(0, facts.reference().size())
                        .filter(k -> k % stride == 0)
                        .mapToObj(facts.reference()::get)
                        .toList(),
                i,
                j);
        List<List<At>> fronts = on.entries.stream()
                .map(entry -> project(medianFront(entry), i, j))
                .toList();
        List<At> all = Stream.concat(reference.stream(), fronts.stream().flatMap(List::stream))
                .toList();
        Plot plot = new Plot(
                "Objectives " + (i + 1) + " and " + (j + 1),
                Axis.around("Objective " + (i + 1), all.stream().mapToDouble(At::x), false),
                Axis.around("Objective " + (j + 1), all.stream().mapToDouble(At::y), false),
                400);
        reference.forEach(point -> plot.dots(List.of(point), "#aaa", 1.2, 1));
        for (int k = 0; k < fronts.size(); k++) {
            String colour = Plot.colour(on.entries.get(k).index());
            fronts.get(k).forEach(point -> plot.dots(List.of(point), colour, 2.8, 0.75));
        }
        return plot.svg();
    }

    private List<double[]> medianFront(Comparison.Entry entry) {
        List<Comparison.Run> ranked = entry.runs().stream()
                .sorted(Comparator.comparingDouble(Comparison.Run::score))
                .toList();
        return ranked.get(ranked.size() / 2).record().frontAt(on.budget);
    }

    private List<At> project(List<double[]> costs, int i, int j) {
        Subject.Facts facts = on.subject.facts();
        return costs.stream()
                .map(point -> new At(facts.sign(i) * point[i], facts.sign(j) * point[j]))
                .toList();
    }
}
