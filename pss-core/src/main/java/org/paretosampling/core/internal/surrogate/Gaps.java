package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.Vectors;

/**
 * For several objectives: the hypervolume that a point adds to the front (Emmerich, Giannakoglou and Naujoks, 2006).
 * What the front leaves free is held as boxes, in costs that are scaled to run from 0 to 1 along it.
 */
final class Gaps implements Aim {
    /** With many objectives the boxes multiply, and the smallest are given up. */
    private static final int MOST_BOXES = 600;

    // How far the reference point lies beyond the front's worst values, and how far beyond its best ones a forecast is
    // believed: as a rule, and when seeking the ends.
    private static final double MARGIN = 0.15;
    private static final double MARGIN_FOR_ENDS = 2;

    /** The width of the boxes' soft edges, as a share of the mean gap. */
    private static final double SOFTNESS = 0.02;

    /** A member that gains less than this for what it loses in other objectives does not stretch the scale. */
    private static final double LEAST_TRADE = 1e-3;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Gap(double[] lower, double[] upper) {
        double volume() {
            double volume = 1;
            for (int i = 0; i < lower.length; i++) {
                volume *= upper[i] - Math.max(lower[i], Math.min(0, upper[i]) - 0.05);
            }
            return volume;
        }
    }

    private final List<Kriging> models;
    private final Effort effort;
    private final int m;
    private final double[] least;
    private final double[] range;

    /** The levels of the reference point. */
    private final double[] reference;

    private final double softness;
    private List<Gap> boxes = new ArrayList<>();

    /**
     * @param front the costs of the best points, which set the scale
     * @param reached the costs of all feasible points
     * @param seeksEnds whether stretching the front counts for more than filling it
     */
    Gaps(List<Kriging> models, List<double[]> front, List<double[]> reached, boolean seeksEnds, Effort effort) {
        this.models = models;
        this.effort = effort;
        this.m = models.size();
        this.least = new double[m];
        this.range = new double[m];
        measure(front);
        List<double[]> scaled = front.stream().map(this::scaled).toList();
        measure(IntStream.range(0, front.size())
                .filter(k -> scaled.stream().noneMatch(other -> nearlyBeats(other, scaled.get(k))))
                .mapToObj(front::get)
                .toList());
        this.softness = SOFTNESS / (1 + front.size());
        double[] lower = new double[m];
        double[] upper = new double[m];
        double margin = seeksEnds ? MARGIN_FOR_ENDS : MARGIN;
        Arrays.setAll(lower, i -> isAtItsFloor(reached, i) ? 0 : -margin);
        Arrays.fill(upper, 1 + margin);
        this.reference = IntStream.range(0, m)
                .mapToDouble(i -> models.get(i).warp.level(least[i] + range[i] * upper[i]))
                .toArray();
        boxes.add(new Gap(lower, upper));
        reached.stream()
                .map(this::scaled)
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .forEach(this::cutOut);
    }

    /** An objective in which the front has no extent yet takes its scale from its model. */
    private void measure(List<double[]> front) {
        for (int i = 0; i < m; i++) {
            int objective = i;
            Warp warp = models.get(i).warp;
            DoubleSummaryStatistics costs =
                    front.stream().mapToDouble(point -> point[objective]).summaryStatistics();
            least[i] = front.isEmpty() ? warp.value(0) : costs.getMin();
            double usual = warp.slope(warp.level(least[i]));
            range[i] = costs.getMax() - least[i] > 1e-3 * usual ? costs.getMax() - least[i] : usual;
        }
    }

    /** Where several points tie for an objective's best value, a smooth model would promise values that do not exist. */
    private boolean isAtItsFloor(List<double[]> reached, int i) {
        return reached.stream()
                        .filter(costs -> Math.abs(costs[i] - least[i]) <= 1e-9 * range[i])
                        .count()
                > 2;
    }

    private static boolean nearlyBeats(double[] one, double[] other) {
        double lead = Vectors.sum(other) - Vectors.sum(one);
        for (int i = 0; i < one.length; i++) {
            if (!(one[i] - other[i] < LEAST_TRADE * lead)) {
                return false;
            }
        }
        return true;
    }

    private double[] scaled(double[] costs) {
        double[] scaled = new double[m];
        Arrays.setAll(scaled, i -> (costs[i] - least[i]) / range[i]);
        return scaled;
    }

    /**
     * The scaled costs of these levels, which go on in a straight line beyond the reference point. A steep warp would
     * otherwise give a hopeless point so wide an error that it seemed promising.
     */
    private double[] forecast(double[] levels) {
        double[] costs = new double[m];
        for (int i = 0; i < m; i++) {
            double beyond = Math.max(0, levels[i] - reference[i]);
            costs[i] = models.get(i).warp.value(levels[i] - beyond) + (beyond > 0 ? beyond * slope(i, levels[i]) : 0);
        }
        return scaled(costs);
    }

    /** The change of an objective's cost for a change of its level. */
    private double slope(int i, double level) {
        return models.get(i).warp.slope(Math.min(level, reference[i]));
    }

    /** Takes what the point dominates out of the boxes. */
    private void cutOut(double[] point) {
        List<Gap> left = new ArrayList<>(boxes.size() + m);
        for (Gap box : boxes) {
            if (!reaches(point, box)) {
                left.add(box);
                continue;
            }
            double[] lower = box.lower().clone();
            for (int i = 0; i < m; i++) {
                if (point[i] > lower[i]) {
                    double[] upper = box.upper().clone();
                    upper[i] = point[i];
                    left.add(new Gap(lower.clone(), upper));
                    lower[i] = point[i];
                }
            }
        }
        effort.add(8.0 * left.size());
        if (left.size() > 2 * MOST_BOXES) {
            left.sort(Comparator.comparingDouble(box -> -box.volume()));
            left.subList(MOST_BOXES, left.size()).clear();
            effort.add(1000.0 * MOST_BOXES);
        }
        boxes = left;
    }

    private boolean reaches(double[] point, Gap box) {
        for (int i = 0; i < m; i++) {
            if (!(point[i] < box.upper()[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void believe(double[] levels) {
        cutOut(forecast(levels));
    }

    /** The boxes have soft edges, so that even a dominated point has a slope towards the nearest gap. */
    @Override
    public double cost(double[] levels, double[] slopes) {
        double[] y = forecast(levels);
        double[] sides = new double[m];
        double[] sideSlopes = new double[m];
        double total = Double.MIN_NORMAL;
        Arrays.fill(slopes, 0);
        for (Gap box : boxes) {
            double volume = 1;
            for (int i = 0; i < m; i++) {
                double far = box.upper()[i] - y[i];
                double near = box.lower()[i] - y[i];
                double farRoot = Math.sqrt(far * far + 4 * softness * softness);
                double nearRoot = Math.sqrt(near * near + 4 * softness * softness);
                double farPart = soft(far, farRoot);
                double nearPart = soft(near, nearRoot);
                sides[i] = farPart - nearPart;
                sideSlopes[i] = farPart / farRoot - nearPart / nearRoot;
                volume *= sides[i];
            }
            for (int i = 0; i < m && volume > 0; i++) {
                slopes[i] += volume / sides[i] * sideSlopes[i];
            }
            total += volume > 0 ? volume : 0;
        }
        for (int i = 0; i < m; i++) {
            slopes[i] *= slope(i, levels[i]) / range[i] / total;
        }
        effort.add(10.0 * m * boxes.size());
        return -StrictMath.log(total);
    }

    /** The larger of z and 0, rounded off. */
    private double soft(double z, double root) {
        return z > 0 ? (z + root) / 2 : 2 * softness * softness / (root - z);
    }

    @Override
    public double logGain(double[] levels, double[] errors) {
        double[] y = forecast(levels);
        double[] blur = Vectors.plus(y, -1, forecast(Vectors.plus(levels, -1, errors)));
        double total = 0;
        for (Gap box : boxes) {
            double volume = 1;
            for (int i = 0; i < m && volume > 0; i++) {
                double width = Math.max(1e-9, blur[i]);
                volume *= width
                        * (Normal.excess((box.upper()[i] - y[i]) / width)
                                - Normal.excess((box.lower()[i] - y[i]) / width));
            }
            total += volume > 0 ? volume : 0;
        }
        effort.add(40.0 * m * boxes.size());
        return StrictMath.log(total + Double.MIN_NORMAL);
    }
}
