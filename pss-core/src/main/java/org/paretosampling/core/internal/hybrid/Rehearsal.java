package org.paretosampling.core.internal.hybrid;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.rule.Repair;
import org.paretosampling.core.internal.rule.Rules;

/** Finds out whether a partner fits a problem by running it briefly on made-up values, which costs no evaluation. */
public final class Rehearsal {
    private static final int EVALUATIONS = 2_000;
    private static final int STEPS = 3;

    private Rehearsal() {}

    /** Refuses a partner that fails in its first generations. */
    public static void run(SearchSpace space, Function<Guest, Partner> launcher) {
        Evaluator madeUp = madeUp(space);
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

    /** Gives what a stage's factory builds; or nothing, if it is still evaluating after as much as a trial allows. */
    public static <T> Optional<T> build(SearchSpace space, Function<Guest, T> factory) {
        Guest guest = guest(space, unused -> () -> false);
        guest.beginTurn(madeUp(space), EVALUATIONS);
        try {
            return Optional.of(factory.apply(guest));
        } catch (Guest.Stop spent) {
            return Optional.empty();
        }
    }

    private static Guest guest(SearchSpace space, Function<Guest, Partner> launcher) {
        Encoding encoding = new Encoding(space);
        return new Guest(
                "",
                new HandOver(encoding, List.of(), EVALUATIONS, 0, 0, 0),
                new Repair(encoding, Rules.NONE, Stream::empty),
                launcher,
                () -> false);
    }

    private static Evaluator madeUp(SearchSpace space) {
        SplittableRandom random = new SplittableRandom(0);
        return candidates -> candidates.forEach(candidate ->
                candidate.set(random.doubles(space.goals().size()).toArray(), new double[space.constraints()]));
    }
}
