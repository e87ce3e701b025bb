package org.paretosampling.core.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * Our reading of the lbest topology, for which the paper's section 6 gives no formula. The best max(2, ceil((1 - α) β))
 * points so far are leaders, and each candidate is drawn as in PSS from the region around a random one of them.
 */
public final class LocalBest extends ParetoSampling {
    private final int capacity;

    /** Distinct points that have not failed, best first. */
    private final List<Evaluated> leaders = new ArrayList<>();

    private long changes;

    public LocalBest(Context context) {
        super(context);
        double share = 1 - context.settings().acceptanceProbability();
        // Rounding puts (1 - 0.7) * 30 just above 9.
        this.capacity = Math.max(2, (int) Math.ceil(share * context.settings().populationSize() - 1e-9));
    }

    /** Refuses a space in which there is no best point to rank the others by. */
    public static void check(SearchSpace space) {
        Checks.require(
                space.goals().size() == 1,
                "it takes one objective, not %d; use PSS, which draws around many points of a front",
                space.goals().size());
    }

    @Override
    public void see(Outcome point) {
        if (point.isNaN() || (leaders.size() == capacity && !point.beats(leaders.get(capacity - 1)))) {
            return;
        }
        Evaluated entrant = point.keep();
        if (leaders.stream().anyMatch(leader -> Arrays.equals(leader.values(), entrant.values()))) {
            return;
        }
        int place = leaders.size();
        while (place > 0 && entrant.beats(leaders.get(place - 1))) {
            place--;
        }
        leaders.add(place, entrant);
        if (leaders.size() > capacity) {
            leaders.remove(capacity);
        }
        changes++;
    }

    @Override
    long changesOfLeaders() {
        return changes;
    }

    @Override
    boolean hasSeveralLeaders() {
        return leaders.size() > 1;
    }

    @Override
    Evaluated anyLeader() {
        return leaders.get(context.random().nextInt(leaders.size()));
    }

    /** Each leader has a region of its own, so there is no one region to show. */
    @Override
    public Optional<Region> region() {
        return Optional.empty();
    }

    @Override
    public void sync(State state) {
        super.sync(state);
        new SavedPoints(state, context.encoding()).sync(leaders);
        changes = state.sync(changes);
    }
}
