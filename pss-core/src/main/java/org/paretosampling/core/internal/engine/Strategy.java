package org.paretosampling.core.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.Region;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Memory;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.rule.Repair;

/** Decides where to sample, in the unit cube of keys. The {@link Engine} does everything else. */
public interface Strategy {

    /** What the engine shares with its strategy. The engine saves all of it. */
    record Context(
            Encoding encoding,
            Repair repair,
            Settings settings,
            Archive archive,
            Memory memory,
            Schedule schedule,
            Design design,
            UniformRandomProvider random) {
        /** The same, for a part that keeps its own best points and saves them itself. */
        public Context with(Archive own) {
            return new Context(encoding, repair, settings, own, memory, schedule, design, random);
        }
    }

    /** Makes a method's strategy for a run. Its {@code toString()} is the method's name. */
    interface Factory extends Serializable {
        Strategy strategy(Context context);

        /** Whether the method needs a {@link Memory}. */
        default boolean remembers() {
            return false;
        }

        /** The smallest population with which the method can move. */
        default int leastPopulation() {
            return 1;
        }
    }

    /** Called once before each draw: the size wanted, at least 1. The end of the budget may shorten it. */
    int generationSize();

    /** Fills the keys of each candidate with numbers in [0, 1]. */
    void draw(List<Candidate> generation);

    /**
     * Takes the generation back, evaluated, in the same order. The archive has seen it already. Candidates are reused,
     * so {@link Candidate#keep} what is needed later. Warm starts may have replaced some of the drawn keys.
     */
    default void learn(List<Candidate> generation) {}

    /** Shows it every evaluated point as that arrives, wherever it was drawn. {@link Outcome#keep} what is needed later. */
    default void see(Outcome point) {}

    /** A warm start, hand-over or migrant has entered the archive. This can happen between draw and learn. */
    default void adopt(Evaluated point) {}

    /** How an asynchronous run drives it, given the context that it was made with. */
    default Proposer proposer(Context context) {
        return new Generations(this, context, OpenGeneration::isEnoughToSelect);
    }

    /** A new schedule has begun. */
    default void replan() {}

    default Optional<Region> region() {
        return Optional.empty();
    }

    /** Saves or restores all that the strategy remembers. This can happen between draw and learn. */
    void sync(State state);
}
