package org.paretosampling.core.internal.region;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/**
 * The searcher that samples from a {@link LearnedRegion}, starting from the whole domain and on its own. A region that
 * is spent gives way to a new one with a larger population. Only ranks are used.
 */
public final class RegionSampling implements Searcher {
    private static final int MOST_DOUBLINGS = 6;
    private static final int LEAST_GENERATIONS = 100;
    private static final int MOST_ENTRIES = 2_000_000;

    /** Its own best point. Against one that another searcher found, it would give up basins too soon. */
    private final Archive sampled = new Archive(1, 0);

    private final Context context;
    private final Set<Mechanism> mechanisms;
    private final int basePopulation;
    private LearnedRegion region;
    private int restarts;

    /** The fewest points in a generation of the present region. */
    private int least;

    public RegionSampling(Context shared, Set<Mechanism> mechanisms) {
        this.context = shared.with(sampled);
        this.mechanisms = mechanisms;
        this.basePopulation = LearnedRegion.leastPopulation(context);
        this.least = basePopulation;
        this.region = new LearnedRegion(context, mechanisms, least);
    }

    /** 4 + 3 ln n as in CMA-ES, made even for the mirrored pairs. */
    public static int usualPopulation(SearchSpace space) {
        return 2 * (int) Math.round(1.75 + 1.5 * Math.log(space.dimension()));
    }

    @Override
    public Optional<Evaluated> attempt() {
        return region.best();
    }

    @Override
    public int generationSize() {
        if (region.isSpent()) {
            restart();
        }
        return least;
    }

    @Override
    public int mostPlaces() {
        return Integer.MAX_VALUE;
    }

    /** Doubles the population, as far as the rest of the budget and memory allow (Auger and Hansen, 2005). */
    private void restart() {
        restarts++;
        int wanted = mechanisms.contains(Mechanism.GROWING_POPULATION) ? 1 << Math.min(MOST_DOUBLINGS, restarts) : 1;
        long affordable = Math.min(
                context.schedule().remaining() / LEAST_GENERATIONS,
                MOST_ENTRIES / context.encoding().keyCount());
        int factor = (int) Math.max(1, Math.min(wanted, affordable / basePopulation));
        least = basePopulation * factor;
        region = new LearnedRegion(context, mechanisms, least);
    }

    @Override
    public void draw(List<Candidate> generation) {
        region.resize(Math.max(least, generation.size()));
        region.draw(generation);
    }

    @Override
    public void learn(List<Candidate> generation) {
        generation.stream().filter(candidate -> !candidate.isPlaced()).forEach(sampled::add);
        region.learn(generation);
    }

    @Override
    public Proposer proposer(Context shared) {
        return () -> {
            if (region.isSpent()) {
                restart();
            }
            return region.propose(sampled::add);
        };
    }

    @Override
    public void sync(State state) {
        restarts = state.sync(restarts);
        least = state.sync(least);
        region.sync(state);
        sampled.sync(state, context.encoding());
    }
}
