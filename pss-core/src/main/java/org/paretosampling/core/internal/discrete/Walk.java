package org.paretosampling.core.internal.discrete;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Neighbours;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * The searcher for one objective on bits, permutations, subsets and choices. It walks from neighbour to neighbour, and never
 * asks for a point twice. It takes the first that is no worse, or else the best of so many. That number grows over the
 * run, which cools the walk as annealing does, but by ranks alone.
 */
public final class Walk implements Searcher {
    // As shares of a point's neighbours.
    private static final double FIRST_PATIENCE = 0.1;
    private static final double LAST_PATIENCE = 0.5;

    /** The last part of a run goes uphill only where it must, and so gets across plateaus. */
    private static final double COLD_FROM = 0.7;

    private static final double COLD_PATIENCE = 3;

    private static final double COOL_ROUNDS = 5;
    private static final int TRIES_FOR_A_NEW_POINT = 30;

    /** A generation takes one step at most, so it is kept well below the tries that a step takes. */
    private static final double GENERATIONS_PER_MOVE = 6;

    private final Context context;
    private final Neighbours neighbours;

    private final List<Integer> kinds = new ArrayList<>();
    private final double size;
    private @Nullable Evaluated here;
    private @Nullable Evaluated fallback;
    private long refused;

    private long coolUntil;

    private double paceOfMoves = 1;

    public Walk(Context context) {
        this.context = context;
        this.neighbours = new Neighbours(context.encoding(), context.random());

        this.size = neighbours.count();
    }

    /** Small while most neighbours are taken, since the others of a generation are then wasted. */
    @Override
    public int generationSize() {
        int population = context.settings().populationSize();
        return here == null || context.settings().fullGenerations()
                ? population
                : (int) Math.max(1, Math.min(population, paceOfMoves / GENERATIONS_PER_MOVE));
    }

    @Override
    public int mostPlaces() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void draw(List<Candidate> generation) {
        kinds.clear();
        Predicate<double[]> isAllowed = context.repair().rules()::allow;
        Predicate<double[]> isNew = isAllowed.and(context.memory().novelty());
        if (here == null) {
            context.design().fill(generation);
        }
        for (Candidate candidate : generation) {
            double[] from = here == null ? context.encoding().decode(candidate.keys()) : here.values();
            double[] values = from.clone();
            int kind = neighbours.move(values);
            for (int tries = 1; !isNew.test(values) && tries < 10 * TRIES_FOR_A_NEW_POINT; tries++) {
                values = tries < TRIES_FOR_A_NEW_POINT
                        ? from.clone()
                        : values; // once the near ones are used up, go further
                kind = neighbours.move(values);
            }
            kinds.add(kind);
            candidate.drawExactly(values);
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        learn(generation, kinds);
    }

    private void learn(List<Candidate> generation, List<Integer> moves) {

        Candidate best = Collections.min(generation, Outcome::compare);
        if (here == null) {
            moveTo(context.archive().best());
            return;
        }
        for (int k = 0; k < moves.size(); k++) {
            neighbours.learn(moves.get(k), generation.get(k).beats(here));
        }
        refused += generation.size();
        if (fallback == null || best.beats(fallback)) {
            fallback = best.keep();
        }
        if (best.covers(here)) {
            moveTo(best.keep());
        } else if (refused >= patience()) {
            moveTo(fallback);
        }
    }

    /** After a start point the walk is cool for a while, or it would lose what is good in that. */
    private double patience() {
        double progress = context.schedule().evaluations() < coolUntil
                ? 1
                : context.schedule().progress();
        return progress > COLD_FROM
                ? COLD_PATIENCE * size
                : size * FIRST_PATIENCE * Math.pow(LAST_PATIENCE / FIRST_PATIENCE, progress);
    }

    private void moveTo(Evaluated point) {
        here = point;
        fallback = null;
        paceOfMoves += 0.1 * (refused - paceOfMoves);
        refused = 0;
    }

    @Override
    public void adopt(Evaluated point) {

        coolUntil = context.schedule().evaluations() + (long) (COOL_ROUNDS * size);
        if (here != null) {
            moveTo(point);
        }
    }

    /** A neighbour of a point that the walk has left meanwhile is still taken if it is no worse. */
    @Override
    public Proposer proposer(Context shared) {
        return () -> {
            List<Candidate> one = List.of(new Candidate(context.encoding()));
            draw(one);
            List<Integer> kind = List.copyOf(kinds);
            return new Proposal(one.get(0), () -> learn(one, kind));
        };
    }

    @Override
    public void sync(State state) {

        SavedPoints points = new SavedPoints(state, context.encoding());
        here = points.syncOptional(here);
        fallback = points.syncOptional(fallback);
        state.syncList(kinds, 0, kind -> state.sync(kind.intValue()));
        refused = state.sync(refused);
        coolUntil = state.sync(coolUntil);
        paceOfMoves = state.sync(paceOfMoves);
        neighbours.sync(state);
    }
}
