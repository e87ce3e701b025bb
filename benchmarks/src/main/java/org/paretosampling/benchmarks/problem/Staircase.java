package org.paretosampling.benchmarks.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The hypervolume in two or three objectives by a sweep (Beume and others, 2009). The framework's takes minutes for the tens of
 * thousands of points that many workers evaluate.
 */
final class Staircase {
    /** The points that are not dominated in the first two objectives, with a sentinel at each end. */
    private final NavigableMap<Double, Double> steps = new TreeMap<>();

    private double area;

    private Staircase(double[] reference) {
        steps.put(Double.NEGATIVE_INFINITY, reference[1]);
        steps.put(reference[0], Double.NEGATIVE_INFINITY);
    }

    static double hypervolume(List<double[]> costs, double[] reference) {
        Staircase staircase = new Staircase(reference);
        if (reference.length == 2) {
            costs.forEach(staircase::add);
            return staircase.area;
        }
        double volume = 0;
        for (double[] point : costs.stream()
                .sorted(Comparator.comparingDouble(each -> each[2]))
                .toList()) {
            double before = staircase.area;
            staircase.add(point);
            volume += (staircase.area - before) * Math.max(0, reference[2] - point[2]);
        }
        return volume;
    }

    private void add(double[] point) {
        double from = point[0];
        double height = steps.floorEntry(from).getValue();
        if (!(point[1] < height)) {
            return;
        }
        for (Map.Entry<Double, Double> next = steps.higherEntry(from); ; next = steps.higherEntry(from)) {
            area += (next.getKey() - from) * (height - point[1]);
            if (next.getValue() < point[1]) {
                break;
            }
            from = next.getKey();
            height = next.getValue();
            steps.remove(from);
        }
        steps.put(point[0], point[1]);
    }
}
