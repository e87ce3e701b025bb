package org.paretosampling.benchmarks.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.WFGHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemStub;

/**
 * A problem with several objectives whose best front is known.
 *
 * @param ideal and nadir: the costs that are scaled to 0 and to 1
 * @param whole the best front's hypervolume up to 1.1 on that scale
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Front(String name, Supplier<Problem> problem, double[] ideal, double[] nadir, double whole) {
    private static final double REFERENCE = 1.1;

    /** Scored by the share of the 31 targets 1, 10^-0.1, ..., 10^-3 that the missing share of the hypervolume reaches. */
    public RecordedTask task() {
        return new RecordedTask(algorithm -> problem.get(), costs -> Targets.share(1 - share(costs), 0, -3, 10));
    }

    /** The hypervolume of these costs, over the whole. */
    public double share(List<double[]> costs) {
        double[] reference = new double[ideal.length];
        Arrays.fill(reference, REFERENCE);
        return hypervolume(costs.stream().map(this::scaled).toList(), reference) / whole;
    }

    private double[] scaled(double[] costs) {
        return IntStream.range(0, costs.length)
                .mapToDouble(i -> (costs[i] - ideal[i]) / (nadir[i] - ideal[i]))
                .toArray();
    }

    static double hypervolume(List<double[]> costs, double[] reference) {
        if (reference.length <= 3) {
            return Staircase.hypervolume(costs, reference);
        }
        NondominatedPopulation front = new NondominatedPopulation();
        for (double[] point : costs) {
            if (IntStream.range(0, reference.length).allMatch(i -> point[i] < reference[i])) {
                Solution solution = new Solution(0, reference.length);
                solution.setObjectiveValues(point);
                front.add(solution);
            }
        }
        return front.isEmpty() ? 0 : new WFGHypervolume(new ProblemStub(reference.length), reference).evaluate(front);
    }
}
