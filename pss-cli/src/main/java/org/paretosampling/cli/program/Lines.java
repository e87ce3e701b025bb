package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a program's output line by line, without colour codes or blank lines, and keeps only its end. */
final class Lines {
    static final int LONGEST = 1 << 20;

    /** Ends each piece of a line that is too long, so that no number is cut short unnoticed. */
    private static final String CUT = "...(cut)";

    /** The pieces share so many bytes, so that each name is whole in one of them. */
    private static final int OVERLAP = 1000;

    private static final int KEPT = 600;
    private static final long LAG_NANOS = 100_000_000;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern ESCAPES =
            Pattern.compile("\\e(\\[[0-?]*[ -/]*[@-~]|][^\\a\\e]*(\\a|\\e\\\\)|[()][0-~])?|[\\uFEFF\\x00-\\x07]");

    private final Consumer<String> reader;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final StringBuilder end = new StringBuilder();
    private boolean isTooLong;
    private boolean isFinished;
    private volatile long lastHeard = System.nanoTime();
    private volatile boolean isBusy;

    Lines(Consumer<String> reader) {
        this.reader = reader;
    }

    static boolean isCut(String line) {
        return line.endsWith(CUT);
    }

    /** Reads a pipe until it closes. */
    void readAll(InputStream stream) {
        try (stream) {
            readWhole(stream);
        } catch (IOException e) {
            finish(); // the process was ended, and what it had printed still counts
        }
    }

    void readWhole(InputStream stream) throws IOException {
        byte[] chunk = new byte[8192];
        for (int size = stream.read(chunk); size >= 0; size = stream.read(chunk)) {
            lastHeard = System.nanoTime();
            isBusy = true;
            add(chunk, size);
            lastHeard = System.nanoTime();
            isBusy = false;
        }
        finish();
    }

    /** When the last bytes came, by {@link System#nanoTime}. More may be waiting while the reader is busy. */
    long lastHeard() {
        return isBusy ? System.nanoTime() : lastHeard;
    }

    /** Whether a slow pattern holds up the reading. */
    boolean isBehind() {
        return isBusy && System.nanoTime() - lastHeard > LAG_NANOS;
    }

    /** Takes the last line, even without its line end, and ignores all that comes later. */
    synchronized void finish() {
        endLine();
        isFinished = true;
    }

    private synchronized void add(byte[] chunk, int size) {
        int from = 0;
        for (int i = 0; i <= size && !isFinished; i++) {
            if (i == size || chunk[i] == '\n' || chunk[i] == '\r') {
                line.write(chunk, from, i - from);
                from = i + 1;
                if (i < size) {
                    endLine();
                } else if (line.size() >= LONGEST) {
                    isTooLong = true;
                    byte[] piece = line.toByteArray();
                    take();
                    line.write(piece, piece.length - OVERLAP, OVERLAP);
                }
            }
        }
    }

    private void endLine() {
        take();
        isTooLong = false;
    }

    private void take() {
        String text = asShown(decoded()) + (isTooLong ? CUT : "");
        line.reset();
        if (!text.isBlank()) {
            reader.accept(text);
            end.append(StringUtils.right(text.strip(), KEPT)).append('\n');
            end.delete(0, end.length() > 10 * KEPT ? end.length() - KEPT - 1 : 0);
        }
    }

    /** Older solvers print their degree signs and umlauts in Latin-1. */
    private String decoded() {
        String text = line.toString(UTF_8);
        return text.indexOf('\uFFFD') < 0 || isTooLong ? text : line.toString(WESTERN);
    }

    /** The text as a terminal shows it, where a backspace takes back a character. */
    private static String asShown(String printed) {
        String text = ESCAPES.matcher(printed).replaceAll("").replace('\u00a0', ' ');
        if (text.indexOf('\b') < 0) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\b') {
                shown.setLength(Math.max(0, shown.length() - 1));
            } else {
                shown.append(text.charAt(i));
            }
        }
        return shown.toString();
    }

    /** The last few hundred characters. */
    synchronized String end() {
        return StringUtils.right(end.toString(), KEPT).strip();
    }
}
