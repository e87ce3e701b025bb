package org.paretosampling.core.internal.legacy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/** The state of a search in format 1 (release 1.0.0) and format 2 (release 1.1.0). */
public final class OldSearch {
    private static final int GENERATOR_BYTES = 48;

    private OldSearch() {}

    /** The rest of an old checkpoint, as a state in the present format. */
    public static State translate(int version, State old, Encoding encoding, Outline outline) {
        State present = State.saving();
        search(new Transcript(version, encoding, old, present), outline, 0);
        return State.restoring(ByteBuffer.wrap(present.bytes()));
    }

    /** {@code depth} counts the zooms that this search lies within. */
    static void search(Transcript old, Outline outline, int depth) {
        old.bytes(GENERATOR_BYTES);
        old.numbers(4); // the schedule and the count of failures
        byte[] best = old.archive();
        List<State.Section> memory = new ArrayList<>();
        old.list(old::array); // start points
        if (old.version() == 1) {
            old.zeros(2); // runs of failures
        } else {
            old.numbers(2);
        }
        if (outline instanceof Outline.Single single) {
            engine(old, single);
            method(old, single, best, memory, depth);
        } else {
            hybrid(old, (Outline.Hybrid) outline);
        }
        old.out().sections(memory);
    }

    private static void hybrid(Transcript old, Outline.Hybrid hybrid) {
        old.numbers(2 + 3L * hybrid.stages().size()); // the round and the shares
        old.list(old::point); // the pool
        old.numbers(2);
        for (Optional<Outline.Single> stage : hybrid.stages()) {
            old.number();
            old.optional(() -> search(old, stage.orElseThrow(), 0));
        }
    }

    private static void engine(Transcript old, Outline.Single settings) {
        if (old.version() == 1) {
            old.out().sync(settings.models());
            old.out().sync(settings.fullGenerations());
        } else {
            old.numbers(2);
        }
        if (old.number() > 0) {
            old.list(() -> candidate(old));
        }
        old.numbers(settings.sampling() == Sampling.SOBOL ? 1 : 0);
    }

    /** In format 1 every candidate had an outcome, which counted only once it was told. */
    private static void candidate(Transcript old) {
        old.numbers((long) old.encoding().keyCount() + old.encoding().valueCount());
        if (old.version() > 1) {
            old.numbers(2);
            old.optional(old::outcome);
            return;
        }
        byte[] outcome = old.aside(Transcript::outcome);
        old.number();
        if (old.out().sync(old.flag())) {
            old.out().sync(outcome);
        }
    }

    private static void method(
            Transcript old, Outline.Single settings, byte[] best, List<State.Section> memory, int depth) {
        int values = old.encoding().valueCount();
        switch (settings.method()) {
            case "PSS" -> old.numbers(3 + 2L * old.encoding().keyCount());
            case "APSS" -> new OldApss(settings, best, memory, depth).translate(old);
            case "Levy" -> old.numbers(2);
            case "SQP" -> {
                old.optional(old::point);
                OldDescents.translate(old);
            }
            case "WOA", "Spiral" -> old.list(old::point);
            case "PFA" -> {
                old.list(old::point);
                old.array();
                old.number();
            }
            case "MPSFHS" -> {
                old.list(old::point);
                old.bytes(settings.populationSize() * values);
                old.numbers(3L * values);
                old.bytes(values);
                old.number();
            }
            default -> throw new IllegalArgumentException("its format is older than " + settings.method());
        }
    }
}
