package org.paretosampling.core.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.discrete.Neighbours;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;

/** Neighbours of the best point in its discrete variables, paid from a credit that grows when one of them is better. */
final class NeighbourDraws {
    private static final double SHARE = 0.1;

    private static final double ROUNDS_AFTER_A_GAIN = 3;

    private final Strategy.Context context;
    private final Neighbours neighbours;
    private final List<Integer> kinds = new ArrayList<>();
    private @Nullable Evaluated base;
    private double credit;

    NeighbourDraws(Strategy.Context context) {
        this.context = context;
        this.neighbours = new Neighbours(context.encoding(), context.random());
    }

    void earn(int regionDraws) {
        credit += neighbours.isEmpty() ? 0 : SHARE * regionDraws;
    }

    /** Enough to try most neighbours. */
    void reward() {
        credit = neighbours.isEmpty() ? 0 : Math.max(credit, ROUNDS_AFTER_A_GAIN * neighbours.count());
    }

    boolean canPayFor(int count) {
        return credit >= count;
    }

    void draw(List<Candidate> generation) {
        base = context.archive().best();
        kinds.clear();
        for (Candidate candidate : generation) {
            double[] values = base.variables();
            kinds.add(neighbours.move(values));
            candidate.drawExactly(values);
        }
        credit -= generation.size();
    }

    /** Returns whether the best point has improved. */
    boolean learn(List<Candidate> generation) {
        Evaluated from = Objects.requireNonNull(base);
        for (int k = 0; k < kinds.size(); k++) {
            neighbours.learn(kinds.get(k), generation.get(k).beats(from));
        }
        boolean improved = context.archive().best().beats(from);
        if (improved) {
            reward();
        }
        return improved;
    }

    void sync(State state) {
        base = new SavedPoints(state, context.encoding()).syncOptional(base);
        credit = state.sync(credit);
        state.syncList(kinds, 0, kind -> state.sync(kind.intValue()));
        neighbours.sync(state);
    }
}
