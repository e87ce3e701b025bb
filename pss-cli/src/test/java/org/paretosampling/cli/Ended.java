package org.paretosampling.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A call of the command in this JVM. */
record Ended(int code, String out, String err) {
    /** The line is split at spaces, and DIR stands for the folder. */
    static Ended pss(String line, Path folder) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.of(line.split(" "))
                        .map(word -> word.replace("DIR", folder.toString()))
                        .toArray(String[]::new));
        return new Ended(code, out.toString(), err.toString());
    }
}
