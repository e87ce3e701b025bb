package org.paretosampling.cli.terminal;

import java.io.PrintWriter;

/** A line that is rewritten in place on a terminal. Anywhere else it is printed now and then. */
public final class StatusLine {
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final PrintWriter out;
    private final boolean terminal = hasTerminal();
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
            out.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
            shown = line;
        } else if (System.nanoTime() - due >= 0) {
            out.println(line);
            shown = line;
            due = System.nanoTime() + QUIET_NANOS;
        }
        out.flush();
    }

    /** Leaves this line standing. */
    public synchronized void end(String line) {
        if (terminal) {
            show(line);
            out.println();
        } else if (!line.equals(shown)) {
            out.println(line);
        }
        out.flush();
    }
}
