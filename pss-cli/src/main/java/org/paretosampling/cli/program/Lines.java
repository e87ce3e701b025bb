package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a program's output line by line, without colour codes, and keeps only its end. */
final class Lines {
    static final int LONGEST = 1 << 20;

    /** Stands for the rest of a line that is too long, so that no number is cut short unnoticed. */
    private static final String CUT = "...";

    private static final int KEPT = 600;
    private static final Pattern ESCAPES =
            Pattern.compile("\\e(\\[[0-?]*[ -/]*[@-~]|][^\\a\\e]*(\\a|\\e\\\\)|[()][0-~])?|[\\uFEFF\\x00-\\x08]");

    private final Consumer<String> reader;
    private final StringBuilder end = new StringBuilder();

    Lines(Consumer<String> reader) {
        this.reader = reader;
    }

    void readAll(InputStream stream) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] chunk = new byte[8192];
        try (stream) {
            for (int size = stream.read(chunk); size >= 0; size = stream.read(chunk)) {
                int from = 0;
                for (int i = 0; i <= size; i++) {
                    if (i == size || chunk[i] == '\n' || chunk[i] == '\r') {
                        line.write(chunk, from, Math.min(i - from, LONGEST - line.size()));
                        from = i + 1;
                        if (i < size) {
                            take(line);
                        }
                    }
                }
            }
        } catch (IOException e) {
            // The process was ended. What it had printed still counts.
        }
        take(line);
    }

    private synchronized void take(ByteArrayOutputStream bytes) {
        String line =
                ESCAPES.matcher(bytes.toString(UTF_8)).replaceAll("").strip() + (bytes.size() == LONGEST ? CUT : "");
        bytes.reset();
        if (!line.isEmpty()) {
            reader.accept(line);
            end.append(StringUtils.right(line, KEPT)).append('\n');
            end.delete(0, end.length() > 10 * KEPT ? end.length() - KEPT - 1 : 0);
        }
    }

    /** The last few hundred characters. */
    synchronized String end() {
        return StringUtils.right(end.toString(), KEPT).strip();
    }
}
