package org.paretosampling.core.internal.engine;

import java.util.Optional;
import org.paretosampling.core.internal.point.Evaluated;

/**
 * A strategy that takes turns with others. The archive and the memory in its context hold the points of all of them,
 * and it learns only its own generations.
 */
public interface Searcher extends Strategy {
    /** The fewest points that its next generation needs. It may be given more, or be passed over. */
    @Override
    int generationSize();

    /** After {@link #generationSize}: how many points it has a use for, if a wide generation has places to spare. */
    int mostPlaces();

    /** Whether it has anything to propose now. It is asked once before each turn. */
    default boolean isReady() {
        return true;
    }

    /** Whether its latest generation only prepared the next, so that it should keep the turn. */
    default boolean isMidway() {
        return false;
    }

    /** It may wait for every call but a straggler, as the other searchers keep the workers busy meanwhile. */
    @Override
    default Proposer proposer(Context context) {
        return new Generations(this, context, OpenGeneration::lacksOnlyStragglers);
    }

    /** The best point of its present attempt, if it makes attempts of its own that may lie behind the best of all. */
    default Optional<Evaluated> attempt() {
        return Optional.empty();
    }
}
