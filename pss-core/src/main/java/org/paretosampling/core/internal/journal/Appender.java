package org.paretosampling.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.io.AtomicFile;

/** Adds rows to a journal's file. One that cannot be written now, as while a spreadsheet locks the file, waits. */
final class Appender {
    /** The file's header, and what follows our cells in each line. */
    record Form(Columns columns, String header, String lineEnd) {}

    private final File file;
    private final Form form;
    private final List<Row> waiting = new ArrayList<>();
    private @Nullable IOException trouble;
    private long soundLength = -1;

    Appender(Path file, Form form) {
        this.file = file.toFile();
        this.form = form;
    }

    void add(Row row) {
        waiting.add(row);
        flush();
    }

    boolean hasRowsWaiting() {
        return !waiting.isEmpty();
    }

    /** Tries to write the rows that wait, and tells whether all rows are on disk. */
    boolean flush() {
        try {
            if (!waiting.isEmpty()) {
                append();
            }
            trouble = null;
        } catch (IOException e) {
            if (trouble == null) {
                Warnings.warn("cannot write the journal " + file + ": " + e
                        + "; the run goes on, and its rows follow as soon as they can");
            }
            trouble = e;
        }
        return trouble == null;
    }

    private void append() throws IOException {
        if (!file.exists()) { // a new file would be overwritten when the old one is moved back
            throw new FileNotFoundException("it has been moved or deleted");
        }
        // Not a channel: an interrupted thread must still be able to save its work.
        try (RandomAccessFile out = new RandomAccessFile(file, "rw")) {
            soundLength = soundLength < 0 ? out.length() : Math.min(soundLength, out.length());
            out.seek(Math.max(0, soundLength - 1)); // then over any part of a row that a full disk has left
            String start = soundLength == 0 ? form.header() : out.read() == '\n' ? "" : "\n";
            out.write((start + waitingLines()).getBytes(UTF_8));
            out.getFD().sync();
            waiting.clear();
            soundLength = -1;
        }
    }

    private String waitingLines() {
        return waiting.stream()
                .map(row -> String.join(",", form.columns().cells(row)) + form.lineEnd())
                .collect(Collectors.joining());
    }

    /** Forgets up to so many of the latest failures that wait, and returns how many more there are to take out. */
    long dropFailures(long count) {
        Set<Integer> dropped = Row.latestFailures(waiting, count);
        dropped.stream().sorted(Comparator.reverseOrder()).mapToInt(k -> k).forEach(waiting::remove);
        return count - dropped.size();
    }

    /** The last try. Rows that still cannot be written go to a temporary file, which the exception names. */
    void finish() {
        flush();
        IOException cause = trouble;
        if (cause != null) {
            String lost = "the journal " + file + " lacks its last " + waiting.size()
                    + " row(s), which could not be written (" + cause + ")";
            throw new UncheckedIOException(lost + rescue(), cause);
        }
    }

    private String rescue() {
        try {
            Path spare = Files.createTempFile("pss-rows-", ".csv");
            AtomicFile.write(spare, (form.header() + waitingLines()).getBytes(UTF_8));
            waiting.clear();
            return "; they are in " + spare + ", so add them to the journal before you go on";
        } catch (IOException e) {
            return "; nor could a temporary file take them (" + e + ")";
        }
    }
}
