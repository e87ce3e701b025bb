package org.paretosampling.cli.program;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value that a pattern has found so far in one call. A match that counts and cannot be read is never passed over. */
final class Matches {
    private static final Pattern EXPONENT = Pattern.compile("[eEdD][-+]\\d");

    private final Output.Take take;
    private final Scan scan;
    private @Nullable Reading taken;
    private long count;

    Matches(Output.Matched output, Deadline deadline) {
        this.take = output.take();
        this.scan = new Scan(output.pattern(), deadline);
    }

    synchronized void read(String line) {
        for (MatchResult match : scan.matches(line)) {
            if (match.end() > match.start()) {
                Reading reading = reading(match, line).on(line);
                taken = taken == null ? reading : combined(taken, reading);
                count++;
            }
        }
    }

    private static Reading reading(MatchResult match, String line) {
        String text = Objects.requireNonNullElse(match.group(1), "");
        if (Lines.isCut(line)) {
            return Reading.ofACutLine(text);
        }
        boolean cutOff = !text.isEmpty()
                && EXPONENT.matcher(line).region(match.end(1), line.length()).lookingAt();
        return cutOff
                ? Reading.unreadable("has an exponent that its pattern leaves out; match it with (\\S+)", text)
                : Reading.of(text);
    }

    private Reading combined(Reading earlier, Reading later) {
        if (take == Output.Take.FIRST || take == Output.Take.LAST) {
            return take == Output.Take.FIRST ? earlier : later;
        } else if (Double.isNaN(earlier.value()) || Double.isNaN(later.value())) {
            return Double.isNaN(earlier.value()) ? earlier : later;
        } else if (take == Output.Take.SUM) {
            return Reading.computed(earlier.value() + later.value()).on(later.line());
        }
        return (take == Output.Take.MAX ? later.value() > earlier.value() : later.value() < earlier.value())
                ? later
                : earlier;
    }

    synchronized long count() {
        return count;
    }

    synchronized Optional<Reading> reading() {
        try {
            scan.check();
            return Optional.ofNullable(taken);
        } catch (Failure failure) {
            return Optional.of(Reading.unreadable("cannot be read: " + failure, ""));
        }
    }
}
