package org.paretosampling.core.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * APSS for several objectives. Each candidate is a leader from the archive after one move. With probability 1 - α, one
 * variable is redrawn from its whole range. Otherwise the move stays in the prominent region, which here is a window
 * around the leader, or is spanned by other members of the archive or by earlier {@link Hops}.
 */
final class FrontSampling implements Strategy {
    /** A thorough start keeps parts of the front from being lost before they are found. */
    private static final int MOST_FIRST_DRAWS = 300;

    private static final double WIDEST_WINDOW = 0.5;
    private static final double NARROWEST_WINDOW = 0.003;
    private static final double WINDOW_SHARE = 0.4;
    private static final double SPAN_SHARE = 0.3;
    private static final double HOP_SHARE = 0.125;
    private static final double MOST_BORROWED = 0.3;

    private final Context context;
    private final Set<Mechanism> mechanisms;
    private final UniformRandomProvider random;
    private final int n;
    private final Hops hops = new Hops();
    private final List<Evaluated> leaders = new ArrayList<>();

    FrontSampling(Context context, Set<Mechanism> mechanisms) {
        this.context = context;
        this.mechanisms = mechanisms;
        this.random = context.random();
        this.n = context.encoding().keyCount();
    }

    @Override
    public int generationSize() {
        return context.settings().populationSize();
    }

    @Override
    public void draw(List<Candidate> generation) {
        context.design().fill(generation);
        leaders.clear();
        Schedule schedule = context.schedule();
        if (context.archive().isEmpty()
                || schedule.evaluations() < Math.min(MOST_FIRST_DRAWS, schedule.length() / 10)) {
            return;
        }
        for (Candidate candidate : generation) {
            double[] keys = candidate.keys();
            leaders.add(context.archive().leader(random));
            double[] leader = leaders.get(leaders.size() - 1).keys();
            int j = random.nextInt(n);
            double u = keys[j];
            System.arraycopy(leader, 0, keys, 0, n);
            do {
                move(keys, j, u);
                // Cut, not mirrored: many fronts lie on a bound.
                Arrays.setAll(keys, i -> keys[i] < 0 ? 0 : Math.min(1, keys[i]));
                j = random.nextInt(n);
                u = random.nextDouble();
            } while (Arrays.equals(keys, leader));
        }
    }

    /** Moves variable j by the coefficient u, and perhaps other variables with it. */
    private void move(double[] keys, int j, double u) {
        Mechanism move = chooseMove();
        if (!mechanisms.contains(move)) {
            return;
        }
        switch (move) {
            case FRONT_REDRAW -> keys[j] = u;
            case FRONT_WINDOW -> keys[j] += window(j) * (2 * u - 1);
            case FRONT_SPAN -> span(keys, j, u);
            case FRONT_HOP -> keys[j] += hops.repeat(random);
            default -> borrow(keys, j);
        }
    }

    private Mechanism chooseMove() {
        if (random.nextDouble() >= context.settings().acceptanceProbability()) {
            return Mechanism.FRONT_REDRAW;
        }
        double share = random.nextDouble();
        if (share < WINDOW_SHARE) {
            return Mechanism.FRONT_WINDOW;
        } else if (share < WINDOW_SHARE + SPAN_SHARE) {
            return Mechanism.FRONT_SPAN;
        }
        return share < WINDOW_SHARE + SPAN_SHARE + HOP_SHARE ? Mechanism.FRONT_HOP : Mechanism.FRONT_BORROW;
    }

    /** A half-width that is log-uniform, as no one scale suits all problems, and that reaches a discrete neighbour. */
    private double window(int j) {
        long levels = context.encoding().levels(j);
        double width = WIDEST_WINDOW * Math.pow(NARROWEST_WINDOW / WIDEST_WINDOW, random.nextDouble());
        return levels == 0 ? width : Math.max(width, 1.5 / levels);
    }

    /** Steps along the difference of two members, as differential evolution does, in one variable or in all. */
    private void span(double[] keys, int j, double u) {
        double[] a = anyMember();
        double[] b = anyMember();
        double length = Math.min(1, 2 * u); // often the whole difference, which hops between regular basins
        if (random.nextBoolean()) {
            Arrays.setAll(keys, i -> keys[i] + length * (a[i] - b[i]));
        } else {
            keys[j] += length * (a[j] - b[j]);
        }
    }

    /** Takes a few variables from another member, which spreads a good value along the front. */
    private void borrow(double[] keys, int j) {
        double[] other = anyMember();
        double rate = MOST_BORROWED * random.nextDouble();
        Arrays.setAll(keys, i -> i == j || random.nextDouble() < rate ? other[i] : keys[i]);
    }

    private double[] anyMember() {
        List<Evaluated> members = context.archive().members();
        return members.get(random.nextInt(members.size())).keys();
    }

    @Override
    public void learn(List<Candidate> generation) {
        for (int k = 0; k < leaders.size(); k++) {
            if (generation.get(k).beats(leaders.get(k))) {
                hops.remember(leaders.get(k).keys(), generation.get(k).keys());
            }
        }
    }

    @Override
    public void sync(State state) {
        new SavedPoints(state, context.encoding()).sync(leaders);
        hops.sync(state);
    }
}
