package org.paretosampling.cli.contender;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.method.Method;

/**
 * What made an algorithm's runs. Runs are pooled only if their origins {@linkplain #agreesWith agree}.
 *
 * @param release the release that made the first of them
 * @param revisions of each of our methods that the algorithm uses, such as {@code ", APSS revision 1"}
 * @param code the checksum of the user's own code in it; empty if it has none, and before release 1.2.0
 */
public record Origin(String release, String revisions, String code) {
    public static final String FIRST_RELEASE = "1.0.0";

    public static Origin current(Contender contender) {
        return new Origin(Release.CURRENT, revisions(contender, Method::revision), contender.code());
    }

    /** Format 1 names no origin, as only one release wrote it. */
    public static Origin ofFormat1(Contender contender) {
        return new Origin(FIRST_RELEASE, revisions(contender, method -> 1), "");
    }

    private static String revisions(Contender contender, ToIntFunction<Method> revision) {
        List<String> names = contender.parts();
        return Arrays.stream(Method.values())
                .filter(method -> names.stream().anyMatch(name -> Names.same(name, method.toString())))
                .map(method -> ", " + method + " revision " + revision.applyAsInt(method))
                .collect(Collectors.joining());
    }

    /** A user's code may build on any method of ours, so it agrees with itself only within a release. */
    public boolean agreesWith(Origin other) {
        return revisions.equals(other.revisions)
                && code.equals(other.code)
                && (code.isEmpty() || release.equals(other.release));
    }

    /** Whether the user's code is known to have been another then. */
    public boolean predatesAnEditOf(Contender contender) {
        return !code.isEmpty() && !code.equals(contender.code());
    }

    /** What sets these runs apart in a label. */
    public String tag() {
        return release + codeText();
    }

    private String codeText() {
        return code.isEmpty() ? "" : ", code " + code;
    }

    @Override
    public String toString() {
        return "release " + release + revisions + codeText();
    }
}
