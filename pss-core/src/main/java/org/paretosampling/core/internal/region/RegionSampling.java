package org.paretosampling.core.internal.region;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * APSS's sampling for one objective. A share α of the generations comes from a {@link LearnedRegion}; the others are
 * {@link Redraws} from the whole domain, and more of those follow for as long as they pay. A
 * region that is spent gives way to a new one with a larger population. Only ranks are used.
 */
public final class RegionSampling implements Strategy {
    private static final int LEAST_POPULATION = 4;
    private static final int MOST_DOUBLINGS = 6;
    private static final int LEAST_GENERATIONS = 100;
    private static final int MOST_ENTRIES = 2_000_000;

    /** About the gap that a long run of redraws leaves in a variable. */
    private static final double LOCAL_SIZE = 0.005;

    /** The names are part of the checkpoint format. */
    private enum Turn {
        REGION,
        REDRAWS,
        REFINEMENT
    }

    /** Its own best point. Against one that a descent or the user found, it would give up basins too soon. */
    private final Archive sampled = new Archive(1, 0);

    private final Context context;
    private final Set<Mechanism> mechanisms;
    private final Redraws redraws;
    private final int basePopulation;
    private final int n;
    private LearnedRegion region;
    private int restarts;
    private Turn turn = Turn.REGION;
    private @Nullable Refinement refinement;
    private long owedToRefinement;

    /** A point from outside that has yet to be refined. */
    private @Nullable Evaluated given;

    /** The best point, if it came from a redraw and the region has yet to go there. */
    private @Nullable Evaluated destination;

    public RegionSampling(Context shared, Set<Mechanism> mechanisms) {

        this.context = shared.with(sampled);
        this.mechanisms = mechanisms;
        this.n = context.encoding().keyCount();
        this.basePopulation = Math.max(LEAST_POPULATION, context.settings().populationSize());
        this.redraws = new Redraws(context);
        this.region = new LearnedRegion(context, mechanisms, basePopulation);
    }

    public Archive found() {
        return sampled;
    }

    @Override
    public int generationSize() {
        reviewRefinement();
        if (refinement != null && owedToRefinement >= 0) {
            turn = Turn.REFINEMENT;
            return refinement.generationSize();
        }

        if (mechanisms.contains(Mechanism.REDRAWS) && redraws.canPayFor(basePopulation)) {
            turn = Turn.REDRAWS;
            return basePopulation;
        }
        if (destination != null && destination.covers(sampled.best())) {
            moveTo(destination.keys());
        } else if (region.isSpent()) {
            restart();
        }
        destination = null;
        turn = Turn.REGION;
        return region.population();
    }

    /** A given point is refined for as long as the sampling has nothing better. The result then joins the sampling. */
    private void reviewRefinement() {
        if (given != null
                && mechanisms.contains(Mechanism.REFINEMENT)
                && (sampled.isEmpty() || given.beats(sampled.best()))) {
            refinement = new Refinement(context, mechanisms, basePopulation, given);
        }
        given = null;
        if (refinement != null
                && (refinement.isOver() || (!sampled.isEmpty() && sampled.best().beats(refinement.best())))) {
            sampled.add(refinement.best());
            refinement = null;
        }
    }

    private void moveTo(double[] point) {
        if (region.isSpent() || region.isNew()) {
            restartAt(point, LOCAL_SIZE);
        } else {
            region.stretchTo(point, LOCAL_SIZE);
        }
    }

    /** Gives up the present region for a new one of this size. */
    public void restartAt(double[] point, double size) {
        region = new LearnedRegion(context, mechanisms, basePopulation);
        region.startAt(point, size);
    }

    /** Doubles the population, as far as the rest of the budget and memory allow (Auger and Hansen, 2005). */
    private void restart() {
        restarts++;
        int wanted = mechanisms.contains(Mechanism.GROWING_POPULATION) ? 1 << Math.min(MOST_DOUBLINGS, restarts) : 1;
        long affordable = Math.min(context.schedule().remaining() / LEAST_GENERATIONS, MOST_ENTRIES / n);
        int factor = (int) Math.max(1, Math.min(wanted, affordable / basePopulation));
        region = new LearnedRegion(context, mechanisms, basePopulation * factor);
    }

    @Override
    public void draw(List<Candidate> generation) {
        switch (turn) {
            case REGION -> region.draw(generation);
            case REDRAWS -> redraws.draw(generation);
            case REFINEMENT -> Objects.requireNonNull(refinement).draw(generation);
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        if (turn == Turn.REFINEMENT) {
            Objects.requireNonNull(refinement).learn(generation);
            owedToRefinement -= generation.size();
            return;
        }
        owedToRefinement = refinement == null ? 0 : owedToRefinement + 2L * generation.size();
        generation.stream().filter(candidate -> !candidate.isPlaced()).forEach(sampled::add);
        if (turn == Turn.REGION) {
            learnInRegion(generation);
        } else if (redraws.learn(region::reach)) {
            destination = sampled.best();
        }
    }

    private void learnInRegion(List<Candidate> generation) {
        if (sampled.isEmpty()) {
            return;
        } // all were start points
        region.learn(generation);
        redraws.earn(generation.size());
        if (region.isSpent()) {
            redraws.grantLastChance();
        }
    }

    @Override
    public void adopt(Evaluated point) {
        given = point;
    }

    @Override
    public void sync(State state) {
        SavedPoints points = new SavedPoints(state, context.encoding());
        restarts = state.sync(restarts);
        turn = Turn.valueOf(state.sync(turn.name()));
        destination = points.syncOptional(destination);
        int population = state.sync(region.population());
        if (!state.isSaving()) {
            region = new LearnedRegion(context, mechanisms, population);
        }
        region.sync(state);
        redraws.sync(state);

        sampled.sync(state, context.encoding());
        given = points.syncOptional(given);
        owedToRefinement = state.sync(owedToRefinement);
        if (state.sync(refinement != null)) {
            refinement = refinement != null ? refinement : new Refinement(context, mechanisms, basePopulation, null);
            refinement.sync(state);
        }
    }
}
