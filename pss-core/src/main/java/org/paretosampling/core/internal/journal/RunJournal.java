package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;
import org.paretosampling.core.internal.point.Verdict;

/** The journal of a run on a framework's problem: a column for each value, objective and constraint. */
public final class RunJournal implements Translator {
    /** A note is a point in the checkpoint format of this version, and begins with a mark that says so. */
    private static final int NOTE_VERSION = 2;

    private static final String NOTE_MARK = "v" + NOTE_VERSION + "_";

    private final Encoding encoding;
    private final BiFunction<double[], double[], Verdict> judge;
    private final Journal journal;
    private final Replay replay;

    /**
     * Names a journal. Nothing is read or written yet.
     *
     * @param variables a name for each variable
     * @param outputs a name for each objective, and then for each constraint
     * @param judge the framework's word on a new solution with these objectives and constraints
     */
    public RunJournal(
            Path file,
            String problem,
            SearchSpace space,
            List<String> variables,
            List<String> outputs,
            BiFunction<double[], double[], Verdict> judge) {
        this.encoding = new Encoding(space);
        this.judge = judge;
        List<Columns.Column> columns = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            int width = space.variables().get(i).width();
            for (int j = 0; j < width; j++) {
                columns.add(new Columns.Column(variables.get(i) + (width > 1 ? "[" + j + "]" : ""), List.of()));
            }
        }
        this.journal = new Journal(
                file,
                new Columns(columns, outputs, true),
                List.of(
                        "problem: " + StateFile.describe(problem, space),
                        "checksum of bounds and goals: " + Integer.toHexString(StateFile.fingerprint(encoding))),
                row -> {
                    values(row);
                    restore(row, new Candidate(encoding));
                });
        this.replay = new Replay(journal, this);
    }

    public Replay replay() {
        return replay;
    }

    public Journal journal() {
        return journal;
    }

    /** Adds a candidate whose evaluation began at that {@code nanoTime}, unless it was left without an outcome. */
    public void add(Candidate candidate, long began, @Nullable Throwable thrown) {
        if (candidate.isEvaluated()) {
            journal.add(new Row(
                    candidate.values(),
                    DoubleStream.concat(Arrays.stream(candidate.objectives()), Arrays.stream(candidate.constraints()))
                            .toArray(),
                    candidate.hasFailed() || isPlain(candidate) ? "" : note(candidate),
                    candidate.hasFailed()
                            ? Row.failed(
                                    String.valueOf(thrown instanceof Failures.TimedOut ? thrown.getMessage() : thrown))
                            : Row.OK,
                    (System.nanoTime() - began) / 1e9));
        }
    }

    /** Whether the numbers say all: the problem has not repaired the point, nor judged it in a way of its own. */
    private boolean isPlain(Candidate candidate) {
        Candidate plain = new Candidate(encoding);
        plain.place(candidate.values());
        plain.set(judge.apply(candidate.objectives(), candidate.constraints()));
        return note(plain).equals(note(candidate));
    }

    private String note(Candidate candidate) {
        State state = State.saving();
        new SavedPoints(state, encoding).syncOptional(candidate.keep());
        return NOTE_MARK + Base64.getUrlEncoder().withoutPadding().encodeToString(state.bytes());
    }

    @Override
    public double[] shown(double[] values) {
        return values;
    }

    @Override
    public double[] values(Row row) {
        double[] values = row.variables().clone();
        encoding.clamp(values);
        for (int j = 0; j < values.length; j++) {
            require(
                    Math.abs(values[j] - row.variables()[j]) <= ROUNDING * Math.abs(values[j]),
                    "column %d holds %s, which its variable cannot take",
                    j + 1,
                    row.variables()[j]);
        }
        return values;
    }

    @Override
    public void restore(Row row, Candidate candidate) {
        double[] outputs = row.outputs();
        if (row.note().isEmpty()) {
            int count = encoding.objectives();
            candidate.set(
                    judge.apply(Arrays.copyOf(outputs, count), Arrays.copyOfRange(outputs, count, outputs.length)));
            return;
        }
        Evaluated noted;
        try {
            State state = State.restoring(
                    ByteBuffer.wrap(Base64.getUrlDecoder().decode(row.note().substring(NOTE_MARK.length()))));
            noted = Objects.requireNonNull(new SavedPoints(state, encoding).syncOptional(null));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("its note is damaged", e);
        }
        candidate.setLike(noted);
        candidate.attach(new Noted(noted));
    }

    private record Noted(Evaluated point) implements Attachment {
        @Override
        public double[] values(double[] asked) {
            return point.variables();
        }

        @Override
        public byte[] note() {
            return point.attachment().note();
        }
    }
}
