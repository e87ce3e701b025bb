package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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

/** The journal of a run on a framework's problem: a column for each value, objective and constraint. */
public final class RunJournal implements Translator {
    /** A note is a point in the checkpoint format of this version, and begins with a mark that says so. */
    private static final int NOTE_VERSION = 2;

    private static final String NOTE_MARK = "v" + NOTE_VERSION + "_";

    private static final String BOUNDS = "checksum of bounds and goals: ";

    private final Encoding encoding;
    private final Judge judge;
    private final Columns columns;
    private final List<String> definition;
    private final Journal journal;

    /**
     * Names a journal. Nothing is read or written yet.
     *
     * @param variables a name for each variable
     * @param outputs a name for each objective, and then for each constraint
     */
    public RunJournal(
            Path file, String problem, SearchSpace space, List<String> variables, List<String> outputs, Judge judge) {
        this.encoding = new Encoding(space);
        this.judge = judge;
        List<Columns.Column> entries = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            int width = space.variables().get(i).width();
            for (int j = 0; j < width; j++) {
                entries.add(new Columns.Column(variables.get(i) + (width > 1 ? "[" + j + "]" : ""), List.of()));
            }
        }
        this.columns = new Columns(entries, outputs, true);
        this.definition = List.of(
                "problem: " + StateFile.describe(problem, space),
                "goals: " + space.goals().toString().toLowerCase(Locale.ROOT),
                BOUNDS + Integer.toHexString(StateFile.fingerprint(encoding)));
        this.journal = new Journal(file, this);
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
                    candidate.hasFailed() || isPlain(candidate) ? "" : note(forTheRow(candidate)),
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
        plain.set(judge.judge(candidate.objectives(), candidate.constraints()));
        return note(plain).equals(note(candidate));
    }

    private Candidate forTheRow(Candidate candidate) {
        byte[] note = candidate.attachment().note();
        Candidate copy = new Candidate(encoding);
        copy.setLike(candidate);
        copy.attach(new Noted(candidate.keep(), note.length == 0 ? note : judge.noteToKeep(note)));
        return copy;
    }

    private String note(Candidate candidate) {
        State state = State.saving();
        new SavedPoints(state, encoding).syncOptional(candidate.keep());
        return NOTE_MARK + Base64.getUrlEncoder().withoutPadding().encodeToString(state.bytes());
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public List<String> definition() {
        return definition;
    }

    @Override
    public Optional<String> adjustable(String line) {
        return line.startsWith(BOUNDS) ? Optional.of("the bounds") : Optional.empty();
    }

    @Override
    public void check(Row row) {
        encoding.checked(values(row));
        if (!row.note().isEmpty()) {
            noted(row);
        }
    }

    @Override
    public boolean fits(Row row) {
        return holds(row.variables())
                && (row.note().isEmpty() || holds(noted(row).values()));
    }

    private boolean holds(double[] point) {
        try {
            encoding.checked(point);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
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
        Evaluated noted = row.note().isEmpty() ? null : noted(row);
        if (noted != null && noted.attachment().note().length > 0) {
            judge.judgeAgain(noted, candidate);
        } else {
            double[] outputs = row.outputs();
            int count = encoding.objectives();
            candidate.set(
                    judge.judge(Arrays.copyOf(outputs, count), Arrays.copyOfRange(outputs, count, outputs.length)));
        }
        if (noted != null) {
            candidate.attach(new Noted(noted, candidate.attachment().note()));
        }
    }

    private Evaluated noted(Row row) {
        try {
            State state = State.restoring(
                    ByteBuffer.wrap(Base64.getUrlDecoder().decode(row.note().substring(NOTE_MARK.length()))));
            return Objects.requireNonNull(new SavedPoints(state, encoding).syncOptional(null));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("its note is damaged", e);
        }
    }

    /** The point as the problem left it, with the framework's note. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Noted(Evaluated point, byte[] note) implements Attachment {
        @Override
        public double[] values(double[] asked) {
            return point.variables();
        }
    }
}
