package org.paretosampling.core.internal.hybrid;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Evaluator;

/** Finds out whether a partner fits a problem by running it briefly on made-up values, which costs no evaluation. */
public final class Rehearsal {
    private static final int EVALUATIONS = 2_000;
    private static final int STEPS = 3;

    private Rehearsal() {}

    /** A guest for an algorithm that is only to be built. */
    public static Guest guest(SearchSpace space) {
        return guest(space, guest -> () -> false);
    }

    private static Guest guest(SearchSpace space, Function<Guest, Partner> launcher) {
        return new Guest("", new HandOver(new Encoding(space), List.of(), EVALUATIONS, 0, 0), launcher);
    }

    /** Refuses a partner that fails in its first generations. */
    public static void run(SearchSpace space, Function<Guest, Partner> launcher) {
        SplittableRandom random = new SplittableRandom(0);
        Evaluator madeUp = candidates -> candidates.forEach(candidate ->
                candidate.set(random.doubles(space.goals().size()).toArray(), new double[space.constraints()]));
        Guest guest = guest(space, launcher);
        try {
            Member.Status status = Member.Status.RUNNING;
            for (int step = 0; step < STEPS && status.equals(Member.Status.RUNNING); step++) {
                status = guest.advance(madeUp, EVALUATIONS);
            }
            if (status.kind() == Member.Status.Kind.FAILED) {
                throw new IllegalArgumentException(
                        "it does not fit this problem or its settings: a trial run " + status.reason());
            }
        } finally {
            guest.close();
        }
    }
}
