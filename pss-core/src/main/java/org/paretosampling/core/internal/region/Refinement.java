package org.paretosampling.core.internal.region;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Scout;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * The searcher that samples from a {@link LearnedRegion} round the best point, whoever found it. It begins at the scale
 * on which that point can be improved, and rests from the end of a region until there is a better point.
 */
public final class Refinement implements Searcher {
    private static final int MOST_POPULATIONS = 4;

    private final Context context;
    private final Archive all;
    private final Set<Mechanism> mechanisms;
    private final int population;

    /** The best point that it knows, which is also what tells its region when to stop. */
    private final Archive found = new Archive(1, 0);

    private @Nullable LearnedRegion region;

    /** The present region's best draw. It falls behind when another searcher leaps ahead, and may then catch up. */
    private @Nullable Evaluated drawn;

    public Refinement(Context shared, Set<Mechanism> mechanisms) {
        this.context = shared.with(found);
        this.all = shared.archive();
        this.mechanisms = mechanisms;
        this.population = LearnedRegion.leastPopulation(context);
    }

    @Override
    public boolean isReady() {
        return region != null
                || (!all.isEmpty() && (found.isEmpty() || all.best().beats(found.best())));
    }

    @Override
    public Optional<Evaluated> attempt() {
        return region == null ? Optional.empty() : Optional.ofNullable(drawn);
    }

    @Override
    public int generationSize() {
        followTheBest();
        return region != null ? population : Scout.POINTS;
    }

    @Override
    public int mostPlaces() {
        return MOST_POPULATIONS * population;
    }

    private void followTheBest() {
        if (found.add(all.best()) && region != null) {
            region.moveTo(found.best().keys());
        }
    }

    @Override
    public void draw(List<Candidate> generation) {
        if (region != null) {
            region.resize(Math.max(population, generation.size()));
            region.draw(generation);
        } else {
            Scout.draw(found.best().keys(), generation, Scout::size, context.random());
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        OptionalInt winner = region == null ? Scout.winner(found.best(), generation) : OptionalInt.empty();
        generation.forEach(this::note);
        if (region != null) {
            region.learn(generation);
            region = region.isSpent() ? null : region;
        } else if (winner.isPresent()) {
            region = new LearnedRegion(context, mechanisms, population);
            region.startAt(found.best().keys(), Scout.size(winner.getAsInt()));
            drawn = null;
        }
    }

    private void note(Candidate candidate) {
        found.add(candidate);
        drawn = drawn == null || candidate.beats(drawn) ? candidate.keep() : drawn;
    }

    /** Only the scouts that look for a scale go as a generation. */
    @Override
    public Proposer proposer(Context shared) {
        Proposer scouts = Searcher.super.proposer(context);
        return new Proposer() {
            @Override
            public boolean canPropose() {
                region = region != null && region.isSpent() ? null : region;
                return scouts.canPropose();
            }

            @Override
            public boolean hasPointsWaiting() {
                return scouts.hasPointsWaiting();
            }

            @Override
            public Proposal propose() {
                LearnedRegion present = region;
                if (present == null) {
                    return scouts.propose();
                }
                followTheBest();
                return present.propose(Refinement.this::note);
            }
        };
    }

    @Override
    public void sync(State state) {
        found.sync(state, context.encoding());
        if (state.sync(region != null)) {
            region = region != null ? region : new LearnedRegion(context, mechanisms, population);
            region.sync(state);
        }
        drawn = new SavedPoints(state, context.encoding()).syncOptional(drawn);
    }
}
