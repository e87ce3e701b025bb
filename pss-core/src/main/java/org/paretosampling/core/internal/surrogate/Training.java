package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.Vectors;

/** Chooses the few points that the models are fitted to, since the work grows with the cube of their number. */
final class Training {
    /** Points closer than this share of their distance from the centre teach nothing but rounding errors. */
    private static final double TOO_CLOSE = 1e-3;

    /** Beyond so many radii, a point blurs the models more than it teaches them. */
    private static final double FAR = 30;

    /** The squared distance of a point that is not favoured counts this much. */
    private static final double UNFAVOURED = 0.05;

    private Training() {}

    /** The points nearest to the centre: up to {@code most}, but only {@code least} if they are far beyond the radius. */
    static List<Known> around(Known centre, List<Known> all, double radius, int least, int most) {
        List<Known> chosen = new ArrayList<>(List.of(centre));
        double[] distances = all.stream()
                .mapToDouble(known -> Math.sqrt(Vectors.squaredDistance(known.x(), centre.x())))
                .toArray();
        for (int k : IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distances[k]))
                .toList()) {
            if (chosen.size() >= (distances[k] > FAR * radius ? least : most)) {
                break;
            }
            if (isApart(all.get(k), chosen, TOO_CLOSE * Math.max(radius, distances[k]))) {
                chosen.add(all.get(k));
            }
        }
        return chosen;
    }

    private static boolean isApart(Known point, List<Known> chosen, double gap) {
        for (int k = chosen.size() - 1; k >= 0; k--) {
            if (Vectors.squaredDistance(point.x(), chosen.get(k).x()) <= gap * gap) {
                return false;
            }
        }
        return true;
    }

    /** A quarter of the latest points, and then always the one furthest from those chosen, with a bias to the favoured ones. */
    static List<Known> spread(List<Known> all, Predicate<Known> favoured, int most) {
        if (all.size() <= most) {
            return all;
        }
        double[] bias = all.stream()
                .mapToDouble(known -> favoured.test(known) ? 1 : UNFAVOURED)
                .toArray();
        double[] gaps = new double[all.size()];
        Arrays.fill(gaps, Double.MAX_VALUE);
        List<Known> chosen = new ArrayList<>();
        while (chosen.size() < most) {
            int next = all.size() - 1 - chosen.size();
            for (int k = 0; k < gaps.length && chosen.size() >= most / 4; k++) {
                next = bias[k] * gaps[k] > bias[next] * gaps[next] ? k : next;
            }
            double[] x = all.get(next).x();
            chosen.add(all.get(next));
            Arrays.setAll(
                    gaps,
                    k -> Math.min(gaps[k], Vectors.squaredDistance(all.get(k).x(), x)));
        }
        return chosen;
    }
}
