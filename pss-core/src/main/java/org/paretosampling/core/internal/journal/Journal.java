package org.paretosampling.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.io.AtomicFile;

/** A CSV file that gets a row as soon as an evaluation ends. Any thread of the run that holds it may add one. */
public final class Journal {
    private final Path file;
    private final Translator problem;
    private final WriterLock lock;
    private @Nullable Parsed parsed;
    private @Nullable Appender appender;

    /** Something to do at the end of a try block. */
    public interface Ending extends AutoCloseable {
        @Override
        void close();
    }

    /** Parsing is slow, so its result serves for as long as both files hold the same bytes. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Parsed(byte[] bytes, byte[] aboutBytes, Contents contents) {}

    /** Names a journal. Nothing is read or written yet. */
    public Journal(Path file, Translator problem) {
        this.file = file;
        this.problem = problem;
        this.lock = new WriterLock(file);
    }

    Path file() {
        return file;
    }

    Translator problem() {
        return problem;
    }

    /** Makes this run the only writer until the result is closed, or refuses it if there is another. */
    public synchronized Ending hold() {
        lock.take();
        return this::release;
    }

    private synchronized void release() {
        lock.release();
    }

    /** The rows so far. A file that is not this problem's journal is refused, and none is changed. */
    public synchronized List<Row> read() {
        return parsed().contents().sheet().rows();
    }

    /** The seed of the run that wrote the rows, if there are any. */
    public synchronized Optional<Long> seed() {
        return parsed().contents().about().map(About::seed);
    }

    /** Takes over what another journal of the same problem has parsed. */
    public synchronized void reuse(Journal other) {
        if (problem.definition().equals(other.problem.definition())) {
            parsed = other.parsed;
        }
    }

    private Parsed parsed() {
        try {
            require(!Files.isDirectory(file), "it is a folder");
            require(Files.isRegularFile(file) || !Files.exists(file), "it is no ordinary file");
            byte[] bytes = bytesOf(file);
            byte[] aboutBytes = bytesOf(aboutFile());
            if (parsed == null
                    || !Arrays.equals(bytes, parsed.bytes())
                    || !Arrays.equals(aboutBytes, parsed.aboutBytes())) {
                String aboutName = String.valueOf(aboutFile().getFileName());
                parsed = new Parsed(bytes, aboutBytes, Contents.parse(bytes, aboutBytes, aboutName, problem));
            }
            return parsed;
        } catch (IllegalArgumentException e) {
            throw StateFile.refusal(file.toString(), String.valueOf(e.getMessage()), e);
        }
    }

    /** It lies beside the name that was given, unless that is a link to a journal which has its own. */
    private Path aboutFile() {
        Path beside = Path.of(file + ".about");
        try {
            Path besideTarget = Path.of(AtomicFile.target(file) + ".about");
            return Files.isSymbolicLink(file) && Files.exists(besideTarget) ? besideTarget : beside;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    /**
     * Makes the files ready for more rows. One that another program has saved is first copied aside.
     *
     * @param ifNew describes a journal that has no rows
     */
    synchronized Contents open(About ifNew) {
        Parsed found = parsed();
        parsed = null;
        Sheet sheet = found.contents().sheet();
        if (found.contents().about().isEmpty()) {
            describe(ifNew);
        } else if (!new String(found.bytes(), UTF_8).startsWith(sheet.header()) || sheet.sawDecimalCommas()) {
            backUp(found.bytes());
        }
        byte[] ours = sheet.text(row -> true).getBytes(UTF_8);
        if (!Arrays.equals(ours, found.bytes()) || !Files.isWritable(file)) {
            write(file, ours);
        }
        appender = new Appender(file, sheet.form());
        return found.contents();
    }

    private void backUp(byte[] bytes) {
        Path copy = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> Path.of(file + "." + k + ".bak"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        write(copy, bytes);
        Warnings.warn("the journal " + file + " has been written afresh in its usual form, with all of its rows and"
                + " columns; " + copy.getFileName() + " is the file as it was");
    }

    /** Says which run the next rows come from. */
    synchronized void describe(About about) {
        write(aboutFile(), about.format().getBytes(UTF_8));
        lock.sign();
    }

    /** A row that cannot be written now goes out with the next one, or at the {@link #finish}. */
    public synchronized void add(Row row) {
        Objects.requireNonNull(appender).add(row);
    }

    public synchronized boolean hasRowsWaiting() {
        return appender != null && appender.hasRowsWaiting();
    }

    /** Ends a run: tries once more to write any rows that wait, and throws if the file still lacks some. */
    public synchronized void finish() {
        if (appender != null) {
            appender.finish();
        }
    }

    /** Takes out the latest failures, which a run has given back to its budget. */
    public synchronized void dropFailures(long count) {
        Appender open = Objects.requireNonNull(appender);
        long left = open.flush() ? count : open.dropFailures(count);
        if (left > 0 && Files.exists(file)) {
            Sheet sheet = parsed().contents().sheet();
            parsed = null;
            Set<Integer> dropped = Row.latestFailures(sheet.rows(), left);
            write(file, sheet.text(row -> !dropped.contains(row)).getBytes(UTF_8));
        }
    }

    private static byte[] bytesOf(Path path) {
        try (FileInputStream in = new FileInputStream(path.toFile())) {
            return in.readAllBytes();
        } catch (IOException e) {
            if (Files.notExists(path)) {
                return new byte[0];
            }
            throw new UncheckedIOException("cannot read " + path + ": " + e, e);
        }
    }

    private static void write(Path path, byte[] bytes) {
        try {
            AtomicFile.write(path, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + path + ": " + e, e);
        }
    }
}
