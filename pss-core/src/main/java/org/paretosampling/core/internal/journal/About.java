package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The file beside a journal that says what the journal is from, as docs/reference.md describes it.
 *
 * @param inherited the number of rows that were there when the latest search began afresh
 * @param unlisted the number of evaluations that a checkpoint counts, but the journal lacks
 * @param changed whether some rows are from before a change of bounds or limits
 * @param problem lines that define the problem, each "key: value"
 */
record About(long seed, int inherited, long unlisted, boolean changed, List<String> problem) {
    private static final String HEADER = "pss-journal 2";

    /** Version 1 lacks the two lines after "inherited". */
    private static final Pattern FORM = Pattern.compile(
            "pss-journal [12]\nseed: (-?\\d{1,19})\ninherited: (\\d{1,9})\n"
                    + "(?:unlisted: (\\d{1,18})\nchanged: (true|false)\n)?(.*)",
            Pattern.DOTALL);

    static About parse(String text) {
        Matcher parts = FORM.matcher(text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n")));
        require(parts.matches(), "it is damaged, or is from a newer release than this one, which reads '%s'", HEADER);
        return new About(
                Long.parseLong(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                parts.group(3) == null ? 0 : Long.parseLong(parts.group(3)),
                Boolean.parseBoolean(parts.group(4)),
                parts.group(5).lines().map(About::line).toList());
    }

    /** A line of a problem's definition in the form in which it comes back from the file. */
    static String line(String text) {
        return text.replaceAll("\\v", " ").replaceAll("\\p{Cs}", "?").strip();
    }

    String format() {
        return HEADER + "\nseed: " + seed + "\ninherited: " + inherited + "\nunlisted: " + unlisted + "\nchanged: "
                + changed + "\n" + String.join("\n", problem) + "\n";
    }

    About withSeed(long other) {
        return new About(other, inherited, unlisted, changed, problem);
    }

    About withInherited(int rows) {
        return new About(seed, rows, unlisted, changed, problem);
    }

    About withUnlisted(long evaluations) {
        return new About(seed, inherited, evaluations, changed, problem);
    }
}
