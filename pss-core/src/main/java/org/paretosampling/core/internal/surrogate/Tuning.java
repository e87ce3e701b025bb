package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import java.util.Set;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.io.State;

/**
 * The parameters of one output's {@link Kriging} model, most of them as logarithms. They last from one fit to the next,
 * and climb the likelihood by the signs of its slopes (Rprop; Riedmiller and Braun, 1993). A weak pull towards the first
 * values keeps them where the data can move them again.
 */
final class Tuning {
    // The weights of the kernel's parts.
    static final int LINEAR = 0;
    static final int PRODUCTS = 1;
    static final int SQUARES = 2;
    static final int SMOOTH = 3;
    static final int NOISE = 4;

    /** How fast the smooth part varies. */
    static final int ROUGHNESS = 5;

    // The width and the middle of the warp's even part.
    static final int WIDTH = 6;
    static final int MIDDLE = 7;

    /** From here on, how much each coordinate matters. */
    static final int RELEVANCE = 8;

    private static final double[] FIRST = {0, -2, -1, -2, -14, -1, 3, 0};
    private static final double[] LEAST = {-34, -34, -34, -34, -34, -8, -4, -5};
    private static final double[] MOST = {8, 8, 8, 12, 4, 6, 20, 5};
    private static final double LEAST_RELEVANCE = -24;
    private static final double MOST_RELEVANCE = 6;

    private static final double PULL = 0.45;
    private static final double LEAST_STEP = 0.03;
    private static final double MOST_STEP = 1.5;

    /** From about this width on, the warp hardly bends the usual values. */
    private static final double NEARLY_EVEN = 3;

    private final Set<Mechanism> mechanisms;
    private final double warpToll;
    private final double[] values;
    private final double[] steps;

    /** {@code warpToll} is the log-likelihood that a narrower warp must gain for each point, for each factor of e. */
    Tuning(int coordinates, Set<Mechanism> mechanisms, double warpToll) {
        this.mechanisms = mechanisms;
        this.warpToll = warpToll;
        this.values = Arrays.copyOf(FIRST, RELEVANCE + coordinates);
        this.steps = new double[values.length];
        Arrays.fill(steps, 0.3);
        values[WIDTH] = mechanisms.contains(Mechanism.WARP) ? FIRST[WIDTH] : MOST[WIDTH];
    }

    int size() {
        return values.length;
    }

    double get(int parameter) {
        return values[parameter];
    }

    double weight(int parameter) {
        return StrictMath.exp(values[parameter]);
    }

    /** Takes a step up the slopes of the log-likelihood of so many points, and returns about what that gains. */
    double climb(double[] slopes, int points) {
        double evenness = weight(WIDTH) / NEARLY_EVEN;
        double toll = warpToll * points / (1 + evenness * evenness);
        double gain = 0;
        for (int p = 0; p < values.length; p++) {
            boolean own = p < RELEVANCE;
            double off = values[p] - (own ? FIRST[p] : 0);
            double slope = slopes[p] + (p == WIDTH ? toll : 0) - PULL * off / (1 + Math.abs(off));
            if (Double.isNaN(slope) || !isLearned(p)) {
                continue;
            }
            // A step keeps the sign of its slope.
            double length = Math.abs(steps[p]) * (slope * steps[p] > 0 ? 1.3 : 0.5);
            steps[p] = Math.copySign(Math.max(LEAST_STEP, Math.min(MOST_STEP, length)), slope);
            double before = values[p];
            values[p] = Math.max(
                    own ? LEAST[p] : LEAST_RELEVANCE, Math.min(own ? MOST[p] : MOST_RELEVANCE, before + steps[p]));
            gain += slope * (values[p] - before);
        }
        return gain;
    }

    private boolean isLearned(int parameter) {
        return parameter < WIDTH || mechanisms.contains(parameter < RELEVANCE ? Mechanism.WARP : Mechanism.RELEVANCE);
    }

    void sync(State state) {
        state.sync(values);
        state.sync(steps);
    }
}
