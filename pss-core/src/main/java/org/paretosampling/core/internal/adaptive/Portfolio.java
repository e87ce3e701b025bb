package org.paretosampling.core.internal.adaptive;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.local.LocalSearch;
import org.paretosampling.core.internal.local.Ripples;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;
import org.paretosampling.core.internal.region.RegionSampling;

/**
 * APSS with models: shares the budget between the {@link LocalSearch} and the {@link RegionSampling}. After the first
 * generation a descent starts from its best point. Each descent that ends owes the sampling a multiple of its cost, the
 * larger the less descents have paid. The next one starts from the sampling's best point if that leads, or else afresh.
 */
final class Portfolio implements Strategy {
    /** A descent with so many steps is in a deep basin. From then on, or on ripples, it takes turns with the sampling. */
    private static final int LONG_DESCENT = 80;

    /** Beside discrete variables, only every third descent starts afresh. The others start next to the best point. */
    private static final int FRESH_EVERY = 3;

    // What the sampling gets for each evaluation of a descent.
    private static final double PER_FRUITLESS_DESCENT = 0.05;
    private static final double IF_UNCONSTRAINED = 1.5;
    private static final double IF_UNCONSTRAINED_AND_MIXED = 0.6;
    private static final double IF_IT_LEADS = 10;
    private static final double IF_STUCK = 12;

    private static final int MANY_STEPS = 50;

    /** The size of the region that takes over from a descent on ripples. */
    private static final double ABOVE_RIPPLES = 0.05;

    private static final double LEAST_GAIN = 1e-9;

    private final Context context;
    private final Set<Mechanism> mechanisms;
    private final LocalSearch local;
    private final RegionSampling sampling;

    private final Archive sampled;

    /** A point from outside that has yet to get its descent. */
    private @Nullable Evaluated given;

    private boolean fromGiven;
    private long sampledWhenTried;
    private boolean localsTurn;
    private double owed = 1;
    private long cost;
    private int descents;
    private int fruitless;
    private int stuckInARow;

    /** The best point when the present descent began; null between descents. */
    private @Nullable Evaluated recordBefore;

    /** The best end of a descent that owed nothing to the sampling's lead. */
    private @Nullable Evaluated bestUnaided;

    private boolean aided;

    /** The present descent's best point after its latest step. */
    private @Nullable Evaluated stepped;

    private final Ripples ripples = new Ripples();

    Portfolio(Context context, Set<Mechanism> mechanisms) {
        this.context = context;
        this.mechanisms = mechanisms;
        this.local = new LocalSearch(context, mechanisms);
        this.sampling = new RegionSampling(context, mechanisms);
        this.sampled = sampling.found();
    }

    @Override
    public int generationSize() {
        while (owed <= 0 && !local.isRunning()) {
            if (recordBefore == null) {
                startDescent();
            } else {
                settle(recordBefore);
            }
        }
        localsTurn = owed <= 0;
        return localsTurn ? local.generationSize() : sampling.generationSize();
    }

    private void startDescent() {
        Evaluated record = context.archive().best();
        fromGiven = given != null && given.covers(record);
        given = null;
        boolean leads = fromGiven
                || (sampled.improvements() > sampledWhenTried && sampled.best().covers(record));
        if (!leads && !mechanisms.contains(Mechanism.FRESH_STARTS)) {
            owed = 1;
            return;
        }
        recordBefore = record;
        stepped = null;
        aided = leads && descents > 0;
        descents++;
        if (leads) {
            sampledWhenTried = sampled.improvements();
            local.startAt(record);
        } else if (local.hasDiscreteNeighbours()
                && mechanisms.contains(Mechanism.NEIGHBOUR_STARTS)
                && descents % FRESH_EVERY != 0) {
            local.startNear(record);
        } else {
            local.startAnywhere();
        }
    }

    private void settle(Evaluated before) {
        Evaluated end = local.best();
        // To end infeasible says more of the start than of the models.
        boolean stuck = local.isStuck() && (end.isFeasible() || end.isNaN() || local.steps() == 0);

        fruitless = isClearlyBetter(end, before) && !stuck ? fruitless / 2 : fruitless + 1;
        stuckInARow = stuck ? stuckInARow + 1 : 0;
        if (bestUnaided == null || (!aided && end.beats(bestUnaided))) {
            bestUnaided = end;
        }
        double unconstrained = local.hasDiscreteNeighbours() ? IF_UNCONSTRAINED_AND_MIXED : IF_UNCONSTRAINED;
        double share =
                PER_FRUITLESS_DESCENT * fruitless + (context.encoding().space().constraints() == 0 ? unconstrained : 0);
        share *= samplingBeats(bestUnaided) ? IF_IT_LEADS : 1;
        share += stuck ? IF_STUCK * Math.pow(4, stuckInARow - 1) : 0;
        owed += cost * share;
        if (fromGiven) {
            sampling.adopt(end); // on a ridge or in noise, ranks can take it further
        }
        cost = 0;
        recordBefore = null;
    }

    private boolean samplingBeats(Outcome other) {
        return !sampled.isEmpty() && isClearlyBetter(sampled.best(), other);
    }

    private static boolean isClearlyBetter(Outcome one, Outcome other) {
        return one.isFeasible()
                && (!other.isFeasible() || other.cost(0) - one.cost(0) > LEAST_GAIN * Math.abs(one.cost(0)));
    }

    @Override
    public void draw(List<Candidate> generation) {
        if (localsTurn) {
            local.draw(generation);
        } else {
            sampling.draw(generation);
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        if (localsTurn) {
            learnLocally(generation);
            return;
        }

        if (descents == 0) {
            ripples.see(generation);
        }
        sampling.learn(generation);
        owed = descents == 0 ? 0 : owed - generation.size();
    }

    private void learnLocally(List<Candidate> generation) {
        int steps = local.steps();
        local.learn(generation);
        if (local.steps() > steps) {
            watchForRipples();
        }
        if (steps >= LONG_DESCENT || ripples.areFound()) {
            owed += generation.size() * (samplingBeats(local.best()) ? IF_IT_LEADS : 1);
            return;
        }
        cost += generation.size();
        if (local.steps() >= LONG_DESCENT
                && local.best().covers(context.archive().best())
                && needsHandOver()) {
            sampling.restartAt(local.best().keys(), local.reach());
        }
    }

    /** With the budget for many steps, the sampling can wait until the first descent has ended. */
    private void watchForRipples() {
        Encoding encoding = context.encoding();
        boolean matters = descents == 1
                && encoding.space().constraints() == 0
                && context.schedule().length() < (long) MANY_STEPS * encoding.keyCount();
        if (stepped != null && matters && !ripples.areFound() && mechanisms.contains(Mechanism.RIPPLES)) {
            ripples.watch(stepped, local.best());
            if (ripples.areFound()) {
                sampling.restartAt(local.best().keys(), ABOVE_RIPPLES);
            }
        }
        stepped = local.best();
    }

    /** With the budget to learn its own way there, the sampling does better on sharp ridges. */
    private boolean needsHandOver() {
        double n = context.encoding().keyCount();
        return mechanisms.contains(Mechanism.HAND_OVER) && context.schedule().remaining() < 50 * n * n;
    }

    @Override
    public void adopt(Evaluated point) {
        given = point;
        owed = descents == 0 ? 0 : owed;
    }

    @Override
    public void sync(State state) {
        state.sections(
                new State.Section("region", sampling::sync),
                new State.Section("local", local::sync),
                new State.Section("portfolio", this::syncShares));
    }

    private void syncShares(State state) {
        SavedPoints points = new SavedPoints(state, context.encoding());
        given = points.syncOptional(given);
        fromGiven = state.sync(fromGiven);

        sampledWhenTried = state.sync(sampledWhenTried);
        localsTurn = state.sync(localsTurn);
        owed = state.sync(owed);
        cost = state.sync(cost);
        descents = state.sync(descents);
        fruitless = state.sync(fruitless);
        stuckInARow = state.sync(stuckInARow);
        recordBefore = points.syncOptional(recordBefore);
        bestUnaided = points.syncOptional(bestUnaided);
        aided = state.sync(aided);
        stepped = points.syncOptional(stepped);
        ripples.sync(state);
    }
}
