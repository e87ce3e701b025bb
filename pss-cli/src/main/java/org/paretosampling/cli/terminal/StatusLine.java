package org.paretosampling.cli.terminal;

import java.io.PrintWriter;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A line that is rewritten in place on a terminal. Anywhere else it is printed now and then. */
public final class StatusLine {
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final PrintWriter out;
    private final boolean terminal = hasTerminal();
    private final int width = new UsageMessageSpec().autoWidth(terminal).width();
    private long due = System.nanoTime();
    private String shown = "";

    public StatusLine(PrintWriter out) {
        this.out = out;
    }

    @SuppressWarnings("SystemConsoleNull") // right on JDK 17 and 25; those between may show a needless bar
    static boolean hasTerminal() {
        return System.console() != null;
    }

    public synchronized void show(String line) {
        if (terminal) {
            rewrite(StringUtils.abbreviate(line, width - 1)); // a line that wraps cannot be rewritten
        } else if (System.nanoTime() - due >= 0) {
            out.println(line);
            shown = line;
            due = System.nanoTime() + QUIET_NANOS;
        }
        out.flush();
    }

    private void rewrite(String line) {
        out.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
        shown = line;
    }

    /** Leaves this line standing. */
    public synchronized void end(String line) {
        if (terminal) {
            rewrite(line);
            out.println();
        } else if (!line.equals(shown)) {
            out.println(line);
        }
        out.flush();
    }
}
