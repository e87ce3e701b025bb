package org.paretosampling.core.internal.parallel;

import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.point.Candidate;

/** So many places in which to evaluate, with a clock. A benchmark simulates both. */
public interface Workers {
    /** An evaluation that has ended: it has set the candidate's outcome, or has thrown. */
    record Ended(Candidate candidate, @Nullable Throwable thrown) {}

    int count();

    /** In seconds. */
    default double now() {
        return System.nanoTime() / 1e9;
    }

    void start(Candidate candidate);

    /** The next evaluation to end, or null if none does by that time. */
    @Nullable
    Ended await(double until);
}
