package org.paretosampling.core.internal.surrogate;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;

/** The searcher that fits a model of each output to the remembered points, and calls where the models promise most. */
public final class Surrogate implements Searcher {
    private static final int MOST_COORDINATES = 60;
    private static final int MOST_OBJECTIVES = 10;
    private static final int MOST_CONSTRAINTS = 100;

    /**
     * The {@link Effort} allowed in a run of 1,000 evaluations for each coordinate, counting ten coordinates at most. A smaller
     * budget is a sign of dearer calls, and gets more in all, up to a limit for each call.
     */
    private static final double ALLOWED = 1e9;

    /** Many workers make a large budget of few rounds. But a large population looks the same, so this much is all it earns. */
    private static final double MOST_FOR_FEW_ROUNDS = 2e9;

    private static final double MOST_FOR_A_CALL = 3e7;

    /** The budget that a run under a time limit is taken to have. */
    private static final double IF_TIMED = 1000;

    /** More proposals from one fit add little, and cost work that later rounds can use better. */
    private static final int MOST_PROPOSALS = 16;

    private final Context context;
    private final Workshop shop;
    private final Focus focus;
    private boolean modelled;

    public Surrogate(Context context, Set<Mechanism> mechanisms) {
        this.context = context;
        this.shop = Workshop.of(context, mechanisms);
        this.focus = context.encoding().objectives() == 1 ? new NearBest(shop) : new AlongFront(shop);
    }

    /** Whether the space is small enough, and has a variable with slopes to learn. */
    public static boolean suits(Encoding encoding) {
        return Axes.count(encoding) <= MOST_COORDINATES
                && encoding.objectives() <= MOST_OBJECTIVES
                && encoding.space().constraints() <= MOST_CONSTRAINTS
                && IntStream.range(0, encoding.variables().size())
                        .anyMatch(i -> !encoding.isFixed(i)
                                && !encoding.space().isUnordered(i)
                                && encoding.levels(encoding.firstKey(i)) != 2);
    }

    @Override
    public boolean isReady() {
        Schedule schedule = context.schedule();
        double budget = schedule.isTimed() ? IF_TIMED : (double) schedule.evaluations() + schedule.remaining();
        double rounds = budget / context.settings().batch();
        double allowed = Math.max(allowed(budget), Math.min(MOST_FOR_FEW_ROUNDS, allowed(rounds)));
        return !focus.isResting() && shop.effort().operations() < Math.min(MOST_FOR_A_CALL * budget, allowed);
    }

    private double allowed(double budget) {
        double usual = 1000.0 * Math.min(10, shop.axes().size());
        return ALLOWED * Math.pow(usual / budget, 0.9);
    }

    /** The whole-domain draws that it still needs before the first models. */
    private int missing() {
        return Math.max(
                0, shop.axes().ordered().size() + 2 - context.memory().points().size());
    }

    @Override
    public int generationSize() {
        return Math.max(1, missing());
    }

    @Override
    public int mostPlaces() {
        return MOST_PROPOSALS;
    }

    @Override
    public void draw(List<Candidate> generation) {
        context.design().fill(generation);
        modelled = canModel();
        if (modelled) {
            focus.draw(generation.subList(0, Math.min(MOST_PROPOSALS, generation.size())));
        }
    }

    private boolean canModel() {
        return missing() == 0
                && !context.archive().isEmpty()
                && !context.archive().best().isNaN();
    }

    @Override
    public void learn(List<Candidate> generation) {
        if (modelled) {
            focus.learn(generation);
        }
    }

    @Override
    public Proposer proposer(Context shared) {
        return () -> {
            List<Candidate> one = List.of(new Candidate(context.encoding()));
            context.design().fill(one);
            return canModel() ? focus.propose(one.get(0)) : new Proposal(one.get(0), () -> {});
        };
    }

    @Override
    public void sync(State state) {
        modelled = state.sync(modelled);
        shop.effort().sync(state);
        shop.outputs().sync(state);
        focus.sync(state);
    }
}
