package org.paretosampling.cli.program;

import java.time.Duration;
import java.util.Optional;
import org.paretosampling.core.internal.engine.Failures;

/** The time-out of one call, which covers all of its steps and the reading of their results. */
final class Deadline {
    private final Duration allowed;
    private final long began = System.nanoTime();

    Deadline(Optional<Duration> timeout) {
        this.allowed = timeout.orElse(Duration.ofNanos(Long.MAX_VALUE));
    }

    Duration left() {
        return allowed.minusNanos(System.nanoTime() - began);
    }

    Failure failure() {
        return new Failure(String.valueOf(new Failures.TimedOut(allowed).getMessage()), "");
    }

    void check() {
        if (System.nanoTime() - began > allowed.toNanos()) {
            throw failure();
        }
    }
}
