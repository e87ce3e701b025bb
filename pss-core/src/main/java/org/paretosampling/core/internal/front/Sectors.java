package org.paretosampling.core.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * The best point in each direction of the objective space, dominated or not, after Liu, Gu and Zhang (2014).
 * A part of the front that is hard to reach looks dominated for long, and the archive alone would give it up.
 */
final class Sectors {
    private static final int COUNT = 14;

    private final boolean relaxed;
    private final double[][] directions;
    private final List<Evaluated> champions = new ArrayList<>();

    /** If {@code relaxed}, infeasible points count too, and lead the search across the gaps between feasible parts. */
    Sectors(int objectives, boolean relaxed) {
        this.relaxed = relaxed;
        SplittableRandom fixed = new SplittableRandom(0);
        directions = new double[COUNT][];
        for (int k = 0; k < directions.length; k++) {
            double angle = Math.PI / 2 * k / (directions.length - 1);
            directions[k] = objectives == 2
                    ? new double[] {Math.cos(angle), Math.sin(angle)}
                    : fixed.doubles(objectives).map(u -> -Math.log1p(-u)).toArray();
            Vectors.scale(directions[k], 1 / Vectors.norm(directions[k]));
        }
    }

    boolean isRelaxed() {
        return relaxed;
    }

    List<Evaluated> champions() {
        return champions;
    }

    void learn(List<Candidate> generation, List<Evaluated> front) {
        int m = directions[0].length;
        List<Outcome> points = new ArrayList<>(champions);
        generation.stream()
                .filter(point -> (relaxed ? !point.isNaN() : point.isFeasible())
                        && IntStream.range(0, m).allMatch(i -> Double.isFinite(point.cost(i))))
                .forEach(points::add);
        double[] least = new double[m];
        double[] range = new double[m];
        for (int i = 0; i < m && !points.isEmpty(); i++) {
            int objective = i;
            double[] costs = points.stream()
                    .mapToDouble(point -> point.cost(objective))
                    .sorted()
                    .toArray();
            DoubleSummaryStatistics reached = front.stream()
                    .mapToDouble(member -> member.cost(objective))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            least[i] = Math.min(costs[0], reached.getMin());
            range[i] = Math.max(costs[costs.length / 2], reached.getMax())
                    - least[i]; // the front alone may have shrunk to a point
        }
        Outcome[] best = new Outcome[directions.length];
        double[] lengths = new double[directions.length];
        double[] scaled = new double[m];
        for (Outcome point : points) {
            Arrays.setAll(scaled, i -> range[i] > 0 ? (point.cost(i) - least[i]) / range[i] : 0);
            int sector = nearest(scaled);
            double length = Vectors.norm(scaled);
            if (best[sector] == null || length < lengths[sector]) {
                best[sector] = point;
                lengths[sector] = length;
            }
        }
        champions.clear();
        Arrays.stream(best).filter(Objects::nonNull).map(Outcome::keep).forEach(champions::add);
    }

    private int nearest(double[] point) {
        int nearest = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < directions.length; k++) {
            double along = Vectors.dot(directions[k], point);
            if (along > most) {
                most = along;
                nearest = k;
            }
        }
        return nearest;
    }

    void sync(SavedPoints points) {
        points.sync(champions);
    }
}
