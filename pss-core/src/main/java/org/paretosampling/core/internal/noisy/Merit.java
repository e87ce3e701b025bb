package org.paretosampling.core.internal.noisy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Key;
import org.paretosampling.core.internal.point.Outcome;

/**
 * Ranks a generation by one number: the rank of the cost, plus the weighted rank of each violation. A weight grows while
 * too much of the generation lies beyond its limit, which holds the region on the edge of an active constraint (after
 * Sakamoto and Akimoto, 2019). Putting every feasible call first would let the noise push it far inside.
 *
 * <p>A call is a row of numbers: its cost, its distance beyond each side of each constraint, and its unexplained violation.
 */
final class Merit {
    private static final double LEAST_WEIGHT = 0.2;
    private static final double MOST_WEIGHT = 30;
    private static final double RATE = 0.3;

    /** The share of a generation that should lie beyond an active limit. */
    private static final double BEYOND = 0.4;

    /** A draw that the rules moved far ranks a little lower, or the region would drift away from them. */
    private static final double FOR_RULES = 0.5;

    private final int sides;
    private final double[] weights;

    Merit(int constraints) {
        this.sides = 2 * constraints;
        this.weights = new double[sides];
        Arrays.fill(weights, 1);
    }

    /** A failed call has only NaN. */
    double[] row(Outcome call) {
        double[] row = new double[sides + 2];
        row[0] = call.cost(0);
        IntStream.range(0, sides).forEach(side -> row[1 + side] = call.distance(side));
        row[1 + sides] = Calls.unexplainedViolation(call, sides / 2);
        if (call.isNaN()) {
            Arrays.fill(row, Double.NaN);
        }
        return row;
    }

    /** Equal designs get their outcomes in a fixed order, as a journal does not keep the order in which they were asked. */
    List<double[]> rows(List<Candidate> generation) {
        Comparator<double[]> unrelatedToMerit =
                Comparator.<double[]>comparingInt(Arrays::hashCode).thenComparing(Arrays::compare);
        Map<Key, PriorityQueue<double[]>> outcomes = new HashMap<>();
        Function<Candidate, PriorityQueue<double[]>> of = call ->
                outcomes.computeIfAbsent(new Key(call.values()), design -> new PriorityQueue<>(unrelatedToMerit));
        generation.forEach(call -> of.apply(call).add(row(call)));
        return generation.stream().map(call -> of.apply(call).remove()).toList();
    }

    /**
     * Less is better.
     *
     * @param aims how far inside each constraint a call should lie
     * @param moved how far the rules have moved each draw
     */
    double[] of(List<double[]> rows, double[] aims, double[] moved) {
        double[] merits = Ranks.of(rows.stream().mapToDouble(row -> row[0]).toArray());
        for (int side = 0; side < sides; side++) {
            Vectors.addTo(
                    merits,
                    weights[side],
                    Ranks.of(excesses(rows, aims, side)
                            .map(excess -> excess > 0 ? excess : 0)
                            .toArray()));
        }
        Vectors.addTo(merits, FOR_RULES, Ranks.of(moved));
        // Failures and unexplained violations outweigh all else.
        Vectors.addTo(
                merits,
                MOST_WEIGHT * (sides + 1) * rows.size(),
                Ranks.of(rows.stream().mapToDouble(row -> row[sides + 1]).toArray()));
        return Ranks.of(merits);
    }

    private static DoubleStream excesses(List<double[]> rows, double[] aims, int side) {
        int upper = 1 + side / 2 * 2;
        return rows.stream()
                .mapToDouble(row -> row[1 + side] + Calls.withinBand(aims[side / 2], row[upper], row[upper + 1]));
    }

    void learn(List<double[]> rows, double[] aims) {
        for (int side = 0; side < sides; side++) {
            double beyond =
                    excesses(rows, aims, side).filter(excess -> excess > 0).count() / (double) rows.size();
            double weight = weights[side] * Math.exp(RATE * (beyond / BEYOND - 1));
            weights[side] = Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, weight));
        }
    }

    void sync(State state) {
        state.sync(weights);
    }
}
