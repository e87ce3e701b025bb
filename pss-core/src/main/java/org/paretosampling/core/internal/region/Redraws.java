package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Hops;
import org.paretosampling.core.internal.point.Candidate;

/**
 * PSS's whole-domain draws, one variable at a time: the best point with a single variable drawn anew from its whole
 * range. The variables take turns, and each follows the golden-ratio sequence, which leaves no wide gap. Redraws are
 * paid from a credit, which grows when one of them reaches another basin.
 */
final class Redraws {
    private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

    // Redraws for each variable.
    private static final double FIRST_REWARD = 8;
    private static final double LARGEST_REWARD = 120;
    private static final double LAST_CHANCE = 25;

    private final Strategy.Context context;
    private final int n;
    private final double[] latest;
    private final double[] base;
    private double credit;
    private double reward = FIRST_REWARD;
    private int nextVariable;
    private long improvementsBefore;

    Redraws(Strategy.Context context) {
        this.context = context;
        this.n = context.encoding().keyCount();
        this.latest = new double[n];
        this.base = new double[n];
        Arrays.setAll(latest, j -> context.random().nextDouble());
    }

    /** Earns the share 1 - α, for so many draws from the region. */
    void earn(int regionDraws) {
        double alpha = context.settings().acceptanceProbability();
        credit += regionDraws * (1 - alpha) / alpha;
    }

    /** Gives the best point a last chance before a new region starts elsewhere. */
    void grantLastChance() {
        if (context.settings().acceptanceProbability() < 1) {
            credit = Math.max(credit, cost(Math.max(reward, LAST_CHANCE)));
        }
        reward = FIRST_REWARD;
    }

    /** So many redraws for each variable, or fewer where a discrete one would soon have tried all its values. */
    private double cost(double each) {
        return IntStream.range(0, n)
                .mapToLong(context.encoding()::levels)
                .mapToDouble(levels -> levels == 0 ? each : Math.min(each, 2.0 * levels))
                .sum();
    }

    boolean canPayFor(int count) {
        return credit >= count;
    }

    void draw(List<Candidate> generation) {
        System.arraycopy(context.archive().best().keys(), 0, base, 0, n);
        improvementsBefore = context.archive().improvements();
        for (Candidate candidate : generation) {
            int j = nextVariable;
            nextVariable = (j + 1) % n;
            latest[j] = (latest[j] + GOLDEN_STEP) % 1;
            System.arraycopy(base, 0, candidate.keys(), 0, n);
            candidate.keys()[j] = latest[j];
        }
        credit -= generation.size();
    }

    /** Returns whether the best point has improved, and rewards that if the move was beyond the region's reach. */
    boolean learn(IntToDoubleFunction reach) {
        double[] best = context.archive().best().keys();
        if (IntStream.range(0, n)
                .anyMatch(j -> Math.abs(best[j] - base[j]) > Math.max(Hops.SHORTEST, reach.applyAsDouble(j)))) {
            credit = Math.max(credit, cost(reward));
            reward = Math.min(LARGEST_REWARD, 4 * reward);
        }
        return context.archive().improvements() > improvementsBefore;
    }

    void sync(State state) {
        state.sync(latest);
        state.sync(base);
        credit = state.sync(credit);
        reward = state.sync(reward);
        nextVariable = state.sync(nextVariable);
        improvementsBefore = state.sync(improvementsBefore);
    }
}
