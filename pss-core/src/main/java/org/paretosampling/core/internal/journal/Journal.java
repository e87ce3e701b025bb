package org.paretosampling.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.io.AtomicFile;

/** A CSV file that gets a row as soon as an evaluation ends. Any thread may add one. */
public final class Journal {
    private final Path file;
    private final Path aboutFile;
    private final Columns columns;
    private final List<String> problem;
    private final Consumer<Row> check;
    private final StringBuilder unwritten = new StringBuilder();
    private @Nullable About about;
    private @Nullable Parsed parsed;
    private long soundLength = -1;

    /** Parsing is slow, so its result serves for as long as both files hold the same bytes. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Parsed(byte[] bytes, byte[] aboutBytes, RowReader reader) {}

    /**
     * Names a journal. Nothing is read or written yet.
     *
     * @param problem lines that define the problem; a file is refused if it has a line that is not among them
     * @param check may refuse a row
     */
    public Journal(Path file, Columns columns, List<String> problem, Consumer<Row> check) {
        this.file = file;
        this.aboutFile = Path.of(file + ".about");
        this.columns = columns;
        this.problem = problem.stream()
                .map(line -> line.replaceAll("\\v", " ").strip())
                .toList();
        this.check = check;
    }

    public Path file() {
        return file;
    }

    /** The rows so far. A file that is not this problem's journal is refused, and none is changed. */
    public synchronized List<Row> read() {
        try {
            return parsed().reader().rows();
        } catch (IllegalArgumentException e) {
            throw StateFile.refusal(file.toString(), String.valueOf(e.getMessage()), e);
        }
    }

    /** Takes over what another journal of the same problem has parsed. */
    public synchronized void reuse(Journal other) {
        if (problem.equals(other.problem)) {
            parsed = other.parsed;
            about = other.about;
        }
    }

    private Parsed parsed() {
        require(!Files.isDirectory(file), "it is a folder");
        byte[] bytes = bytesOf(file);
        byte[] aboutBytes = bytesOf(aboutFile);
        if (parsed == null
                || !Arrays.equals(bytes, parsed.bytes())
                || !Arrays.equals(aboutBytes, parsed.aboutBytes())) {
            // A power cut can leave zeros in place of the last bytes.
            parsed = new Parsed(bytes, aboutBytes, parse(Csv.decode(bytes).replace("\0", "")));
        }
        return parsed;
    }

    private RowReader parse(String text) {
        RowReader empty = new RowReader(columns.header(), columns, check);
        if (text.isBlank()) {
            return empty;
        }
        require(Files.exists(aboutFile), "there is no %s to say which problem it is from", aboutFile.getFileName());
        About stored = Checks.naming(
                String.valueOf(aboutFile.getFileName()), () -> About.parse(Csv.decode(bytesOf(aboutFile))));
        if (text.strip().lines().count() == 1) {
            return empty;
        }
        List<String> gone = stored.problem().stream()
                .filter(line -> !problem.contains(line))
                .toList();
        require(
                gone.isEmpty(),
                "it is from another problem, which has %s where this one has %s (if its values still hold, delete that from %s)",
                gone,
                problem.stream()
                        .filter(line -> !stored.problem().contains(line))
                        .toList(),
                aboutFile.getFileName());
        about = stored;
        return new RowReader(text, columns, check);
    }

    /** What was stored with the rows, once they have been read. */
    Optional<About> about() {
        return Optional.ofNullable(about);
    }

    /** Makes the files ready for more rows. One that another program has saved is first copied aside. */
    synchronized void open(long seed, int inherited) {
        Parsed found = parsed();
        parsed = null;
        RowReader read = found.reader();
        byte[] bytes = found.bytes();
        boolean ours = new String(bytes, UTF_8).startsWith(columns.header()) && !read.sawDecimalCommas();
        if (!ours && !read.rows().isEmpty()) {
            write(
                    IntStream.iterate(1, k -> k + 1)
                            .mapToObj(k -> Path.of(file + "." + k + ".bak"))
                            .filter(Files::notExists)
                            .findFirst()
                            .orElseThrow(),
                    bytes);
        }
        write(aboutFile, new About(seed, inherited, problem).format().getBytes(UTF_8));
        rewrite(read.rows());
    }

    private void rewrite(List<Row> rows) {
        write(
                file,
                rows.stream()
                        .map(columns::format)
                        .collect(Collectors.joining("", columns.header(), ""))
                        .getBytes(UTF_8));
    }

    /** A row that cannot be written now, as while a spreadsheet locks the file, goes out with the next one. */
    public synchronized void add(Row row) {
        unwritten.append(columns.format(row));
        flush();
    }

    /** Tries again to write what is left, and tells whether all rows are on disk. */
    public synchronized boolean flush() {
        if (unwritten.isEmpty()) {
            return true;
        }
        // Not a channel: an interrupted thread must still be able to save its work.
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            soundLength = soundLength < 0 ? out.length() : Math.min(soundLength, out.length());
            out.seek(soundLength); // over any part of a row that a full disk has left
            out.write(((soundLength == 0 ? columns.header() : "") + unwritten).getBytes(UTF_8));
            out.getFD().sync();
            unwritten.setLength(0);
            soundLength = -1;
            return true;
        } catch (IOException e) {
            Warnings.warn("cannot write the journal " + file + ": " + e
                    + "; the run goes on, and its rows follow as soon as they can");
            return false;
        }
    }

    /** Takes out the latest failures, which a run has given back to its budget. */
    public synchronized void dropFailures(long count) {
        flush();
        List<Row> rows = new ArrayList<>(read());
        long left = count;
        for (int k = rows.size() - 1; k >= 0 && left > 0; k--) {
            if (rows.get(k).hasFailed()) {
                rows.remove(k);
                left--;
            }
        }
        rewrite(rows);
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
