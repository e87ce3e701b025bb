package org.paretosampling.core.internal.legacy;

import java.util.Arrays;
import java.util.function.Consumer;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Verdict;

/** Reads the pieces of an old checkpoint one by one, and writes each as the present format has it. */
record Transcript(int version, Encoding encoding, State in, State out) {
    long number() {
        return out.sync(in.sync(0L));
    }

    void numbers(long count) {
        for (long i = 0; i < count; i++) {
            number();
        }
    }

    boolean flag() {
        return number() == 1;
    }

    void bytes(int count) {
        byte[] bytes = new byte[count];
        in.sync(bytes);
        out.sync(bytes);
    }

    /** Text, or any other bytes after their length. */
    void text() {
        bytes((int) number());
    }

    void array() {
        numbers(number());
    }

    void list(Runnable element) {
        for (long left = number(); left > 0; left--) {
            element.run();
        }
    }

    void optional(Runnable element) {
        if (flag()) {
            element.run();
        }
    }

    /** Writes numbers that the old format lacks. A zero also stands for false, an empty list or a missing point. */
    void zeros(int count) {
        out.sync(new double[count]);
    }

    void point() {
        numbers(encoding.valueCount());
        outcome();
    }

    /** Format 1 had neither costs, nor distances from the limits, nor a framework's note. */
    void outcome() {
        int constraints = encoding.space().constraints();
        if (version > 1) {
            numbers(2L * encoding.objectives() + 3L * constraints + 1);
            text();
            return;
        }
        double[] costs = new double[encoding.objectives()];
        Arrays.setAll(costs, i -> encoding.sign(i) * out.sync(in.sync(0.0)));
        out.sync(costs);
        numbers(constraints);
        out.sync(Verdict.unknownDistances(constraints));
        number(); // the violation
        zeros(1);
    }

    /** Copies an archive, and returns its members for whoever needs them again. */
    byte[] archive() {
        byte[] members = aside(old -> old.list(old::point));
        out.sync(members);
        list(this::array);
        array();
        numbers(2);
        return members;
    }

    /** Reads past a piece that no longer exists. */
    void skip(Consumer<Transcript> piece) {
        aside(piece);
    }

    /** Reads a piece now, to be written later. */
    byte[] aside(Consumer<Transcript> piece) {
        State held = State.saving();
        piece.accept(new Transcript(version, encoding, in, held));
        return held.bytes();
    }

    State.Section section(String name, Consumer<Transcript> piece) {
        byte[] bytes = aside(piece);
        return new State.Section(name, state -> state.sync(bytes));
    }
}
