package org.paretosampling.core.internal.surrogate;

import java.util.List;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;

/** Where the surrogate looks: which points its models are fitted to, and what it aims for in which box. */
sealed interface Focus permits NearBest, AlongFront {
    /** Draws those of the candidates for which the models find a new point. */
    void draw(List<Candidate> generation);

    /** Takes back a generation that it has drawn. */
    default void learn(List<Candidate> generation) {}

    /** Draws one point of an asynchronous run. */
    default Proposal propose(Candidate candidate) {
        draw(List.of(candidate));
        return new Proposal(candidate, () -> {});
    }

    default boolean isResting() {
        return false;
    }

    void sync(State state);
}
