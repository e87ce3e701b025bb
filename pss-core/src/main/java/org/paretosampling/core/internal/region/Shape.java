package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;

/**
 * A region's proportions: a width for each variable, learned fast, and where n is small enough an orientation, learned
 * slowly. Both grow along the better draws and shrink along the worse ones.
 */
final class Shape {
    private static final double WIDTH_SPEED = 1.5;
    private static final double MOST_ELONGATION = 1e7;

    final double[] widths;

    private final boolean worseHalf;
    private Rates rates;
    private final boolean learnsWidths;
    private final @Nullable Orientation orientation;
    private final double[] path;

    Shape(int population, int n, Set<Mechanism> mechanisms) {
        this.worseHalf = mechanisms.contains(Mechanism.WORSE_HALF);
        this.rates = Rates.of(population, n, n, worseHalf, WIDTH_SPEED);
        this.learnsWidths = mechanisms.contains(Mechanism.WIDTHS);
        this.orientation = n <= Orientation.MAX_DIMENSION && mechanisms.contains(Mechanism.ORIENTATION)
                ? new Orientation(n, Rates.of(population, n, n * (n + 1) / 2.0, worseHalf, 1))
                : null;
        this.widths = new double[n];
        this.path = new double[n];
        Arrays.fill(widths, 1);
    }

    void resize(int population) {
        int n = widths.length;
        rates = Rates.of(population, n, n, worseHalf, WIDTH_SPEED);
        if (orientation != null) {
            orientation.setRates(Rates.of(population, n, n * (n + 1) / 2.0, worseHalf, 1));
        }
    }

    Rates rates() {
        return rates;
    }

    /** The offset turned and stretched, in a new array. */
    double[] apply(double[] offset) {
        double[] shaped = orientation == null ? offset.clone() : orientation.turn(offset);
        for (int j = 0; j < shaped.length; j++) {
            shaped[j] *= widths[j];
        }
        return shaped;
    }

    /** Learns from the offsets in order of rank, and from the step that the centre took. */
    void learn(double[][] ranked, double[] step) {
        if (learnsWidths) {
            learnWidths(ranked, step);
        }
        if (orientation != null) {
            orientation.learn(ranked, step, widths);
        }
    }

    private void learnWidths(double[][] ranked, double[] step) {
        Vectors.extendPath(path, rates.pathDecay(), step);
        double[] trend = Vectors.quotient(path, widths);
        double[] change = new double[widths.length];
        reinforce(change, orientation == null ? trend : orientation.turnBack(trend), rates.fromPath());
        for (int rank = 0; rank < ranked.length; rank++) {
            reinforce(change, ranked[rank], rates.fromRanks() * rates.weights()[rank]);
        }
        // Stretching one variable would throw a long, slanted region off its valley.
        double caution = orientation == null ? 1 : Math.max(1, orientation.elongation() - 1);
        for (int j = 0; j < widths.length; j++) {
            widths[j] *= Math.exp(Math.min(1, change[j] / (2 * caution)));
        }
    }

    private static void reinforce(double[] change, double[] direction, double weight) {
        for (int j = 0; j < change.length; j++) {
            change[j] += weight * (direction[j] * direction[j] - 1);
        }
    }

    /** Whether the region is too thin for double precision. */
    boolean isDegenerate() {
        return orientation != null && orientation.elongation() > MOST_ELONGATION;
    }

    void sync(State state) {
        state.sync(widths);
        state.sync(path);
        if (orientation != null) {
            orientation.sync(state);
        }
    }
}
