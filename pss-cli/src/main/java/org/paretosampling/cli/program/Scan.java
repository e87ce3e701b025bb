package org.paretosampling.cli.program;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Matches one of the user's patterns against the lines of one call. A pattern can take without end, so it may look at only
 * so many characters. After that it matches nothing, and the call fails. Not thread-safe.
 */
final class Scan {
    /** About a second's work. */
    private static final long FIRST_LOOKS = 100_000_000;

    private static final long LOOKS_FOR_A_CHARACTER = 500;
    private static final long LOOKS_BETWEEN_CLOCKS = 1 << 16;

    private final Pattern pattern;
    private final Deadline deadline;
    private long looksLeft = FIRST_LOOKS;
    private @Nullable Failure failure;

    Scan(Pattern pattern, Deadline deadline) {
        this.pattern = pattern;
        this.deadline = deadline;
    }

    /** A solver may pad its lines, so one that does not match is tried again without the blanks at its end. */
    List<MatchResult> matches(String line) {
        List<MatchResult> matches = matchesAsItIs(line);
        return matches.isEmpty() && line.stripTrailing().length() < line.length()
                ? matchesAsItIs(line.stripTrailing())
                : matches;
    }

    private List<MatchResult> matchesAsItIs(String line) {
        // What short lines leave unused is not saved up, or one bad line could take hours.
        looksLeft = Math.min(FIRST_LOOKS, looksLeft) + LOOKS_FOR_A_CHARACTER * line.length();
        try {
            return failure != null
                    ? List.of()
                    : pattern.matcher(new Watched(line)).results().toList();
        } catch (Failure e) {
            failure = e;
        } catch (StackOverflowError e) {
            failure = ranAway(line);
        }
        return List.of();
    }

    /** Throws the failure, if the pattern has been given up. */
    void check() {
        if (failure != null) {
            throw failure;
        }
    }

    private Failure ranAway(String line) {
        return new Failure(
                "the pattern '" + pattern + "' ran away, so simplify it",
                "on the line '" + StringUtils.abbreviate(line.strip(), 100) + "'");
    }

    private final class Watched implements CharSequence {
        private final String line;

        Watched(String line) {
            this.line = line;
        }

        @Override
        public char charAt(int index) {
            if (--looksLeft < 0) {
                throw ranAway(line);
            } else if (looksLeft % LOOKS_BETWEEN_CLOCKS == 0) {
                deadline.check();
            }
            return line.charAt(index);
        }

        @Override
        public int length() {
            return line.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return line.substring(start, end);
        }

        @Override
        public String toString() {
            return line;
        }
    }
}
