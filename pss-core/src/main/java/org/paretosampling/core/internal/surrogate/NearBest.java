package org.paretosampling.core.internal.surrogate;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * For one objective: a trust region round the best point, which follows the steps that succeed and shrinks after those
 * that fail. Once it is small, the surrogate rests for a while, because smooth models crawl along kinks and ridges that
 * other searchers get past.
 */
final class NearBest implements Focus {
    private static final int MOST_POINTS = 120;

    /** The radius at which it first rests. Each later rest comes at a tenth of the one before. */
    private static final double FIRST_REST = 0.1;

    /** A rest lasts until the run has made so many times its evaluations so far. */
    private static final int REST = 3;

    /** With less than this for each coordinate left of the budget, no other searcher would have time to do better. */
    private static final int LEAST_FOR_OTHERS = 40;

    private static final double SMALLEST = 1e-9;

    private final Workshop shop;
    private final Strategy.Context context;
    private double radius = 0.5;
    private double restsAt = FIRST_REST;
    private long restsUntil;

    /** The best point when the latest generation was drawn. */
    private @Nullable Evaluated centre;

    NearBest(Workshop shop) {
        this.shop = shop;
        this.context = shop.context();
    }

    @Override
    public boolean isResting() {
        return context.schedule().evaluations() < restsUntil;
    }

    @Override
    public void draw(List<Candidate> generation) {
        draw(generation, true);
    }

    /** A step that gains on its own start, but has been overtaken by another, says nothing about the radius. */
    @Override
    public Proposal propose(Candidate candidate) {
        Evaluated from = context.archive().best();
        boolean isFirstFromThere = !from.equals(centre) || context.schedule().inFlight() == 0;
        draw(List.of(candidate), isFirstFromThere || context.random().nextBoolean());
        return new Proposal(candidate, () -> {
            if (!candidate.beats(from) || candidate.covers(context.archive().best())) {
                resize(from, candidate, Math.pow(1 + context.schedule().inFlight(), -0.25));
            }
        });
    }

    /** If the generation is {@code leading}, its first step is as long as the radius allows. */
    private void draw(List<Candidate> generation, boolean leading) {
        centre = context.archive().best();
        Known best = shop.known(centre);
        int d = shop.axes().size();
        int most = Math.min(MOST_POINTS, 8 * d + 10);
        Forecast forecast =
                shop.outputs().fit(Training.around(best, shop.remembered(), radius, Math.min(most, 2 * d + 3), most));
        double cost = best.point().isFeasible() ? best.point().cost(0) : Double.NaN;
        Aim aim = new Aim.Lower(
                Double.isFinite(cost) ? forecast.costs().get(0).warp.level(cost) : Double.NaN);
        Infill infill = new Infill(shop, forecast, aim, List.of(best.x()));
        for (int k = 0; k < generation.size(); k++) {
            // The rest of a generation tries shorter and longer steps.
            double stretch =
                    k == 0 && leading ? 1 : Math.pow(8, context.random().nextDouble(-1, 1));
            infill.fill(generation.get(k), Box.around(best.x(), stretch * radius, shop.axes()));
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        resize(
                Objects.requireNonNull(centre),
                Collections.min(generation, Outcome::compare),
                Math.sqrt(generation.size()));
    }

    /** A failure counts as so many single ones. Those of calls that ran side by side count less. */
    private void resize(Evaluated from, Candidate best, double failures) {
        Axes axes = shop.axes();
        double step = Vectors.largest(Vectors.plus(axes.place(best.values()), -1, axes.place(from.values())));
        // More coordinates need more calls to mend the models, so the region shrinks more slowly.
        radius = best.beats(from)
                ? Math.min(1, Math.max(0.8 * radius, 2 * step))
                : radius * Math.pow(0.3, failures / (2 + axes.size() / 2.0));
        boolean reals = context.encoding().hasReals();
        if (radius < (reals ? SMALLEST : 0.1 * step)) { // on a lattice, far below the least step there is
            radius = 1;
            rest();
        } else if (reals && radius < restsAt) {
            restsAt /= 10;
            rest();
        }
    }

    private void rest() {
        Schedule schedule = context.schedule();
        if (schedule.remaining() > LEAST_FOR_OTHERS * (shop.axes().size() + 2L)
                && shop.mechanisms().contains(Mechanism.RESTS)) {
            restsUntil = REST * schedule.evaluations();
        }
    }

    @Override
    public void sync(State state) {
        radius = state.sync(radius);
        restsAt = state.sync(restsAt);
        restsUntil = state.sync(restsUntil);
        centre = new SavedPoints(state, context.encoding()).syncOptional(centre);
    }
}
