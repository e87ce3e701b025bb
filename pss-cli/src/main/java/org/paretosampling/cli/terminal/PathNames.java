package org.paretosampling.cli.terminal;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paretosampling.core.internal.check.Checks;

/** Turns what the user typed into a path. Java garbles a name that the locale cannot spell, and would use another file. */
public final class PathNames {
    private static final String ENCODING = System.getProperty("sun.jnu.encoding", "UTF-8");

    private PathNames() {}

    /** The path, or a refusal that names the locale and the cure. */
    public static Path of(String typed) {
        requireSpelled("the path", typed);
        Path path = Path.of(typed);
        if (!path.isAbsolute()) {
            requireSpelled("the current folder", System.getProperty("user.dir"));
        }
        return path;
    }

    private static void requireSpelled(String what, String name) {
        Checks.require(
                Charset.forName(ENCODING).newEncoder().canEncode(name),
                "cannot spell %s '%s' in this locale; use a UTF-8 one, as with LC_ALL=C.UTF-8",
                what,
                name);
        Checks.require(
                name.indexOf('\uFFFD') < 0 || Files.exists(Path.of(name)),
                "%s '%s' is not in this locale's encoding, %s; rename it, or set LC_ALL to the locale that it was named in",
                what,
                name,
                ENCODING);
    }
}
