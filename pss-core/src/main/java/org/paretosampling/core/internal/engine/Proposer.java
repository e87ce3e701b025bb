package org.paretosampling.core.internal.engine;

import java.util.List;
import org.paretosampling.core.internal.point.Candidate;

/**
 * A strategy as an asynchronous run drives it: it draws one point at a time while others are in flight, and learns each
 * outcome when it comes. A checkpoint holds nothing of a proposer, so the calls in flight are drawn anew after a resume.
 */
public interface Proposer {
    /** Draws a point as {@link Strategy#draw} does. The archive sees the outcome before the proposal is ended. */
    Proposal propose();

    /** False while it needs outcomes that are still in flight. It is asked before each proposal, and only if a worker is free. */
    default boolean canPropose() {
        return true;
    }

    /** Whether it has drawn points that wait for a worker. */
    default boolean hasPointsWaiting() {
        return false;
    }

    /** For a strategy whose generations may have one point, and which keeps nothing from a draw for its learning. */
    static Proposer singly(Strategy strategy, Strategy.Context context) {
        return () -> {
            List<Candidate> one = List.of(new Candidate(context.encoding()));
            strategy.draw(one);
            return new Proposal(one.get(0), () -> strategy.learn(one));
        };
    }
}
