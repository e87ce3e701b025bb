package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.List;

/**
 * The file beside a journal that says what the journal is from, as docs/long-runs.md describes it.
 *
 * @param inherited the number of rows that were there when the latest search began afresh
 * @param problem lines that define the problem, each "key: value"
 */
record About(long seed, int inherited, List<String> problem) {
    private static final String HEADER = "pss-journal 1";

    static About parse(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        require(
                lines.size() >= 3
                        && lines.get(0).equals(HEADER)
                        && lines.get(1).matches("seed: -?\\d+")
                        && lines.get(2).matches("inherited: \\d{1,9}"),
                "it is damaged, or is from a newer release than this one, which reads '%s'",
                HEADER);
        return new About(
                Long.parseLong(lines.get(1).split(" ", -1)[1]),
                Integer.parseInt(lines.get(2).split(" ", -1)[1]),
                lines.subList(3, lines.size()));
    }

    String format() {
        return HEADER + "\nseed: " + seed + "\ninherited: " + inherited + "\n" + String.join("\n", problem) + "\n";
    }
}
