package org.paretosampling.core.internal.local;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * The searcher that descends by measured slopes. It goes to the best point whenever another searcher has improved on
 * all descents, and otherwise starts afresh.
 */
public final class Descents implements Searcher {
    /** Beside discrete variables, only every third descent starts afresh. The others start next to the best point. */
    private static final int FRESH_EVERY = 3;

    private static final double LEAST_GAIN = 1e-9;

    private final Context context;
    private final Set<Mechanism> mechanisms;
    private final LocalSearch local;
    private final boolean follows;

    /** The best point that a descent has started from or reached. */
    private @Nullable Evaluated reached;

    private int starts;
    private boolean midway;

    /** Of several that run side by side, only one {@code follows} the best point. */
    public Descents(Context context, Set<Mechanism> mechanisms, boolean follows) {
        this.follows = follows;
        this.context = context;
        this.mechanisms = mechanisms;
        this.local = new LocalSearch(context, mechanisms);
    }

    @Override
    public boolean isReady() {
        return !context.archive().isEmpty();
    }

    /** A turn lasts until a step is taken, as slopes are worth nothing once the best point has moved. */
    @Override
    public boolean isMidway() {
        return midway;
    }

    @Override
    public Optional<Evaluated> attempt() {
        return local.attempt();
    }

    @Override
    public int generationSize() {
        Evaluated best = context.archive().best();
        if (follows && !midway && (reached == null || isClearlyBetter(best, reached))) {
            reached = best;
            local.follow(best);
        } else if (!midway) {
            local.proceed(); // others may have made the calls that it waits for
        }
        if (!local.isRunning()) {
            boolean near = local.hasDiscreteNeighbours() && mechanisms.contains(Mechanism.NEIGHBOUR_STARTS);
            if (near && ++starts % FRESH_EVERY != 0) {
                local.startNear(best);
            } else {
                local.startAnywhere();
            }
        }
        return local.generationSize();
    }

    @Override
    public int mostPlaces() {
        return local.mostPlaces();
    }

    private static boolean isClearlyBetter(Outcome one, Outcome other) {
        return one.beats(other)
                && !(other.isFeasible() && other.cost(0) - one.cost(0) <= LEAST_GAIN * Math.abs(one.cost(0)));
    }

    @Override
    public void draw(List<Candidate> generation) {
        local.draw(generation);
    }

    @Override
    public void learn(List<Candidate> generation) {
        int steps = local.steps();
        local.learn(generation);
        midway = local.isRunning() && local.steps() == steps;
        reached = reached == null || local.best().beats(reached) ? local.best() : reached;
    }

    @Override
    public void sync(State state) {
        local.sync(state);
        reached = new SavedPoints(state, context.encoding()).syncOptional(reached);
        starts = state.sync(starts);
        midway = state.sync(midway);
    }
}
