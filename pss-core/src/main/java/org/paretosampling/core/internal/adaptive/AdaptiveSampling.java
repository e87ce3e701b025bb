package org.paretosampling.core.internal.adaptive;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * APSS for one objective. A share α of the generations comes from a {@link LearnedRegion}; the others are
 * {@link Redraws} from the whole domain, and more of those follow for as long as they pay. A region that is spent
 * gives way to a new one with a larger population. Only ranks are used, never the objective's values.
 */
final class AdaptiveSampling implements Strategy {
    private static final int LEAST_POPULATION = 4;
    private static final int MOST_DOUBLINGS = 6;
    private static final int LEAST_GENERATIONS = 100;
    private static final int MOST_ENTRIES = 2_000_000;
    private static final double WARM_START_SIZE = 0.05;

    /** About the gap that a long run of redraws leaves in a variable. */
    private static final double LOCAL_SIZE = 0.005;

    private final Context context;
    private final Set<Mechanism> mechanisms;
    private final Redraws redraws;
    private final int basePopulation;
    private final int n;
    private LearnedRegion region;
    private int restarts;
    private boolean redrawing;

    /** The best point, if it came from a redraw or from outside and the region has yet to go there. */
    private @Nullable Evaluated destination;

    AdaptiveSampling(Context context, Set<Mechanism> mechanisms) {
        this.context = context;
        this.mechanisms = mechanisms;
        this.n = context.encoding().keyCount();
        this.basePopulation = Math.max(LEAST_POPULATION, context.settings().populationSize());
        this.redraws = new Redraws(context);
        this.region = new LearnedRegion(context, mechanisms, basePopulation);
    }

    @Override
    public int generationSize() {
        redrawing = mechanisms.contains(Mechanism.REDRAWS) && redraws.canPayFor(basePopulation);
        if (redrawing) {
            return basePopulation;
        }
        if (destination != null && destination.covers(context.archive().best())) {
            moveTo(destination.keys());
        } else if (region.isSpent()) {
            restart();
        }
        destination = null;
        return region.population();
    }

    private void moveTo(double[] point) {
        if (region.isSpent() || region.isNew()) {
            double size = region.isNew() && restarts == 0 ? WARM_START_SIZE : LOCAL_SIZE;
            restartAt(point, size);
        } else {
            region.stretchTo(point, LOCAL_SIZE);
        }
    }

    /** Gives up the present region for a new one of this size. */
    void restartAt(double[] point, double size) {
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
        if (redrawing) {
            redraws.draw(generation);
        } else {
            region.draw(generation);
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        if (redrawing) {
            if (redraws.learn(region::reach)) {
                destination = context.archive().best();
            }
            return;
        }
        region.learn(generation);
        redraws.earn(generation.size());
        if (region.isSpent()) {
            redraws.grantLastChance();
        }
    }

    @Override
    public void adopt(Evaluated point) {
        destination = point;
    }

    @Override
    public void sync(State state) {
        restarts = state.sync(restarts);
        redrawing = state.sync(redrawing);
        destination = new SavedPoints(state, context.encoding()).syncOptional(destination);
        int population = state.sync(region.population());
        if (!state.isSaving()) {
            region = new LearnedRegion(context, mechanisms, population);
        }
        region.sync(state);
        redraws.sync(state);
    }
}
