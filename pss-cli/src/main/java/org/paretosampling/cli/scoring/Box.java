package org.paretosampling.cli.scoring;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.indicator.Indicator;
import org.moeaframework.core.indicator.InvertedGenerationalDistancePlus;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.NondominatedPopulation.DuplicateMode;
import org.moeaframework.problem.ProblemStub;

/**
 * A box of costs, within which MOEA Framework's indicators measure a front. Points are scaled to the box first, because
 * the framework takes differences below 1e-10 for none, whatever the units.
 */
public final class Box {
    private final double[] least;
    private final double[] ranges;

    private Box(double[] least, double[] ranges) {
        this.least = least;
        this.ranges = ranges;
    }

    /** The box from a front's ideal point to its nadir. */
    public static Box around(List<double[]> front, int objectives, Scoring scoring) {
        Box box = new Box(new double[objectives], new double[objectives]);
        for (int i = 0; i < objectives; i++) {
            int objective = i;
            DoubleSummaryStatistics values =
                    finite(front).mapToDouble(point -> point[objective]).summaryStatistics();
            box.least[i] = values.getCount() > 0 ? values.getMin() : 0;
            box.ranges[i] = values.getCount() > 0 ? scoring.range(values.getMin(), values.getMax()) : 1;
        }
        return box;
    }

    public static List<double[]> nondominated(List<double[]> costs) {
        NondominatedPopulation front = new NondominatedPopulation(DuplicateMode.ALLOW_DUPLICATES);
        finite(costs).forEach(point -> front.add(solution(point)));
        return front.asList().stream().map(Solution::getObjectiveValues).toList();
    }

    /** The box with the same ideal point, and sides so many times as long. */
    public Box stretched(double factor) {
        return new Box(least, Arrays.stream(ranges).map(range -> range * factor).toArray());
    }

    public double least(int objective) {
        return least[objective];
    }

    public double most(int objective) {
        return least[objective] + ranges[objective];
    }

    /** The volume that the points dominate up to the far corner, over the box's own. */
    public double hypervolume(List<double[]> costs) {
        return new Hypervolume(new ProblemStub(least.length), Normalizer.none()).evaluate(scaled(costs));
    }

    /** IGD+ from this reference set. It is infinite for a run without a point. */
    public ToDoubleFunction<List<double[]>> igdPlus(List<double[]> reference) {
        Indicator indicator = new InvertedGenerationalDistancePlus(
                new ProblemStub(least.length), scaled(reference), Normalizer.none());
        return costs ->
                finite(costs).findAny().isEmpty() ? Double.POSITIVE_INFINITY : indicator.evaluate(scaled(costs));
    }

    private NondominatedPopulation scaled(List<double[]> costs) {
        NondominatedPopulation front = new NondominatedPopulation();
        finite(costs)
                .map(point -> IntStream.range(0, least.length)
                        .mapToDouble(i -> (point[i] - least[i]) / (most(i) - least[i]))
                        .toArray())
                .forEach(point -> front.add(solution(point)));
        return front;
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
