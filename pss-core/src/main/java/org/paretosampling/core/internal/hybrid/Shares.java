package org.paretosampling.core.internal.hybrid;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import java.util.List;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.internal.io.State;

/** Shares a budget, of evaluations or of time, among the stages, and says whose turn it is. */
public final class Shares {
    private static final int MOST_STAGES = 100;

    private final Scheme scheme;
    private final double[] weights;
    private final long[] quota;
    private final long[] used;

    /** The stages' weights, and after them a reserve that gets a share only when all of them are retired. */
    Shares(Scheme scheme, double[] split) {
        this.scheme = scheme;
        this.weights = Arrays.copyOf(split, split.length + 1);
        this.quota = new long[weights.length];
        this.used = new long[weights.length];
    }

    /** The user's split once it is checked, or the default split if it is empty. */
    public static double[] split(double[] given, Scheme scheme, List<String> stages) {
        int count = stages.size();
        require(count >= 1 && count <= MOST_STAGES, "a hybrid needs 1 to %d stages, but has %d", MOST_STAGES, count);
        if (given.length == 0) {
            // In sequence the last stage refines, which takes longer than finding a basin.
            double last = scheme == Scheme.SEQUENTIAL ? 3 : 1;
            double[] split = new double[count];
            Arrays.setAll(split, i -> (i == count - 1 ? last : 1) / (count - 1 + last));
            return split;
        }
        String all = String.join("+", stages);
        require(
                given.length == count,
                "split needs a share for each of the %d stages of %s, but has %d",
                count,
                all,
                given.length);
        for (int i = 0; i < count; i++) {
            require(
                    given[i] > 0,
                    "split must give %s a share above 0, but gives %s",
                    Stage.label(i, stages.get(i)),
                    given[i]);
        }
        double sum = Arrays.stream(given).sum();
        require(
                Math.abs(sum - 1) <= 1e-3 + 1e-9,
                "split must add up to 1 over the stages of %s, but adds up to %s",
                all,
                (float) sum);
        return given.clone();
    }

    /** Starts a round in which the stages that are not retired share the total. */
    void deal(long total) {
        if (Arrays.stream(weights).sum() == 0) {
            weights[weights.length - 1] = 1;
        }
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        double weightSoFar = 0;
        long dealt = 0;
        for (int i = 0; i < weights.length; i++) {
            weightSoFar += weights[i];
            quota[i] = Math.round(total * (weightSoFar / sum)) - dealt;
            dealt += quota[i];
            used[i] = 0;
        }
    }

    /** The stage whose turn it is, or -1 if the round is over. */
    int next() {
        int next = -1;
        for (int i = 0; i < quota.length; i++) {
            if (left(i) > 0 && (next < 0 || (scheme == Scheme.PARALLEL && progress(i) < progress(next)))) {
                next = i;
            }
        }
        return next;
    }

    long left(int stage) {
        return Math.max(0, quota[stage] - used[stage]);
    }

    long used(int stage) {
        return used[stage];
    }

    double progress(int stage) {
        return (double) used[stage] / quota[stage];
    }

    void charge(int stage, long amount) {
        used[stage] += amount;
    }

    /** Gives back what the stage used last. What earlier stages used of it goes to this one too. */
    void refund(int stage, long amount) {
        long own = Math.min(amount, used[stage]);
        used[stage] -= own;
        quota[stage] += amount - own;
    }

    /** Ends the stage for this round. What it has left goes to the next one that is still going, if there is one. */
    void passOn(int stage) {
        long unspent = left(stage);
        quota[stage] = used[stage];
        int heir = next();
        if (heir >= 0) {
            quota[heir] += unspent;
        }
    }

    /** Leaves the stage out of later rounds. */
    void retire(int stage) {
        weights[stage] = 0;
    }

    void sync(State state) {
        state.sync(weights);
        Arrays.setAll(quota, i -> state.sync(quota[i]));
        Arrays.setAll(used, i -> state.sync(used[i]));
    }
}
