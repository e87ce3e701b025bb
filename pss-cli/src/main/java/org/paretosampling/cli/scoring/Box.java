package org.paretosampling.cli.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.NondominatedPopulation.DuplicateMode;
import org.moeaframework.problem.ProblemStub;

/**
 * A box of costs, within which a front is measured. Points are scaled to the box first, because MOEA Framework takes
 * differences below 1e-10 for none, whatever the units.
 */
public final class Box {
    private final double[] least;
    private final double[] ranges;
    private final boolean flat;

    private Box(double[] least, double[] ranges, boolean flat) {
        this.least = least;
        this.ranges = ranges;
        this.flat = flat;
    }

    /** The box from a front's ideal point to its nadir. */
    public static Box around(List<double[]> front, int objectives, Scoring scoring) {
        double[] least = new double[objectives];
        double[] ranges = new double[objectives];
        boolean flat = false;
        for (int i = 0; i < objectives; i++) {
            int objective = i;
            double[] values =
                    finite(front).mapToDouble(point -> point[objective]).toArray();
            double most = Arrays.stream(values).max().orElse(0);
            least[i] = Arrays.stream(values).min().orElse(0);
            ranges[i] = scoring.range(least[i], most);
            flat |= ranges[i] > most - least[i];
        }
        return new Box(least, ranges, flat);
    }

    public static List<double[]> nondominated(List<double[]> costs) {
        NondominatedPopulation front = new NondominatedPopulation(DuplicateMode.ALLOW_DUPLICATES);
        finite(costs).forEach(point -> front.add(solution(point)));
        return front.asList().stream().map(Solution::getObjectiveValues).toList();
    }

    /** The box with the same ideal point, and sides so many times as long. */
    public Box stretched(double factor) {
        return new Box(least, Arrays.stream(ranges).map(range -> range * factor).toArray(), flat);
    }

    /** Whether the front had no range in some objective, so that the box reaches past its nadir there. */
    public boolean isAroundFlatFront() {
        return flat;
    }

    public double least(int objective) {
        return least[objective];
    }

    public double most(int objective) {
        return least[objective] + ranges[objective];
    }

    /** The volume that the points dominate up to the far corner, over the box's own. */
    public double hypervolume(List<double[]> costs) {
        NondominatedPopulation front = new NondominatedPopulation();
        scaled(costs).forEach(point -> front.add(solution(point)));
        return new Hypervolume(new ProblemStub(least.length), Normalizer.none()).evaluate(front);
    }

    /**
     * IGD+ (Ishibuchi and others, 2015) from these non-dominated points; infinite for a run without a point. The framework's
     * own would first spend seconds on comparing all pairs of a large set.
     */
    public ToDoubleFunction<List<double[]>> igdPlus(List<double[]> reference) {
        List<double[]> goals = scaled(reference);
        return costs -> {
            List<double[]> front = scaled(costs);
            double sum = 0;
            for (double[] goal : goals) {
                sum += front.stream()
                        .mapToDouble(point -> shortfall(point, goal))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
            }
            return sum / goals.size();
        };
    }

    private static double shortfall(double[] point, double[] goal) {
        double squares = 0;
        for (int i = 0; i < point.length; i++) {
            squares += Math.pow(Math.max(point[i] - goal[i], 0), 2);
        }
        return Math.sqrt(squares);
    }

    private List<double[]> scaled(List<double[]> costs) {
        return finite(costs)
                .map(point -> IntStream.range(0, least.length)
                        .mapToDouble(i -> (point[i] - least[i]) / (most(i) - least[i]))
                        .toArray())
                .toList();
    }

    private static Stream<double[]> finite(List<double[]> costs) {
        return costs.stream().filter(point -> Arrays.stream(point).allMatch(Double::isFinite));
    }

    private static Solution solution(double[] costs) {
        Solution solution = new Solution(0, costs.length);
        solution.setObjectiveValues(costs);
        return solution;
    }
}
