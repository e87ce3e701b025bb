package org.paretosampling.cli.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Watches both output streams of one step for the lines that it must not print, and for those that it must. */
final class Alarms {
    private final List<Scan> forbidden;
    private final Map<Pattern, Scan> awaited = new LinkedHashMap<>();
    private @Nullable String alarm;

    Alarms(Step step, Deadline deadline) {
        this.forbidden = step.failOn().stream()
                .map(pattern -> new Scan(pattern, deadline))
                .toList();
        step.required().forEach(pattern -> awaited.put(pattern, new Scan(pattern, deadline)));
    }

    synchronized void read(String line) {
        if (alarm == null
                && forbidden.stream().anyMatch(scan -> !scan.matches(line).isEmpty())) {
            alarm = StringUtils.abbreviate(line.strip(), 200);
        }
        awaited.values().removeIf(scan -> !scan.matches(line).isEmpty());
    }

    /** The first forbidden line. It says more than an exit code does, so it is the reason even where that is wrong too. */
    synchronized Optional<Failure> raised() {
        return Optional.ofNullable(alarm).map(line -> new Failure(line, ""));
    }

    /** Throws the failure of a step that has otherwise ended well, if there is one. */
    synchronized void check() {
        forbidden.forEach(Scan::check);
        awaited.forEach((pattern, scan) -> {
            scan.check();
            throw new Failure("no line matches the required '" + pattern + "'", "");
        });
        if (alarm != null) {
            throw new Failure(alarm, "");
        }
    }
}
