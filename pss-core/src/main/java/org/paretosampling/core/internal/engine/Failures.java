package org.paretosampling.core.internal.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.point.Candidate;

/** Decides, for one run, what an exception from the objective means: the worst result, or the end of the run. */
public final class Failures {
    private final boolean tolerated;
    private boolean warned;
    private @Nullable Throwable fatal;

    public Failures(boolean tolerated) {
        this.tolerated = tolerated;
    }

    /** What a task threw, without the wrappers that executors and frameworks put around it. */
    public static Throwable causeOf(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause != null && thrown instanceof ExecutionException ? cause : thrown;
    }

    /** Throws the exception as it is, unless it is a checked one. */
    public static RuntimeException rethrow(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (thrown instanceof InterruptedException interruption) {
            throw Evaluator.interrupted(interruption);
        }
        throw new IllegalStateException("the evaluation failed: " + thrown, thrown);
    }

    /** Gives the candidate the worst result, or keeps the exception for {@link #throwIfFatal}. */
    public void handle(Candidate candidate, Throwable thrown) {
        if (thrown instanceof InterruptedException || thrown.getCause() instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        if (tolerated && isObjectivesOwn(thrown)) {
            candidate.fail();
            if (!warned) {
                warned = true;
                Warnings.warn("an evaluation failed and counts as the worst result, as will any others: " + thrown);
            }
        } else if (fatal == null) {
            fatal = thrown;
        }
    }

    /** An interruption or a dead executor says nothing about the point, and would use up the budget in a moment. */
    private static boolean isObjectivesOwn(Throwable thrown) {
        return !(Thread.currentThread().isInterrupted()
                || thrown instanceof Error
                || thrown instanceof CancellationException
                || thrown instanceof RejectedExecutionException);
    }

    public boolean areTolerated() {
        return tolerated;
    }

    public boolean isFatal() {
        return fatal != null;
    }

    /** Ends the run with the first exception that was not tolerated, if there was one. */
    public void throwIfFatal() {
        Throwable thrown = fatal;
        fatal = null;
        if (thrown != null) {
            throw rethrow(thrown);
        }
    }
}
