package org.paretosampling.core.internal.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.point.Candidate;

/** Decides, for one run, what an exception from the objective means: the worst result, or the end of the run. */
public final class Failures {
    private static final int LEAST_PATIENCE = 100;
    private static final int MOST_PATIENCE = 500;
    private static final int PATIENCE_AT_THE_END = 10;

    private final boolean tolerated;
    private @Nullable Throwable latest;
    private @Nullable Throwable fatal;
    private boolean warnedOfNaN;
    private LongConsumer onRefund = count -> {};

    /** An evaluation has run out of time. It counts as failed even where exceptions are not tolerated. */
    public static final class TimedOut extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TimedOut(Duration limit) {
            super("time-out after "
                    + BigDecimal.valueOf(limit.toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString() + " s");
        }
    }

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
        if ((tolerated || thrown instanceof TimedOut) && isObjectivesOwn(thrown)) {
            candidate.fail();
            if (latest == null) {
                Warnings.warn("an evaluation failed and counts as the worst result, as will any others: " + thrown);
            }
            latest = thrown;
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

    /** The action gets the number of failures that {@link #stopIfBroken} has given back. */
    public void onRefund(LongConsumer action) {
        onRefund = action;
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

    /**
     * Ends a run whose objective seems broken, and gives its latest failures back to the budget.
     *
     * @param atTheEnd whether the budget is spent
     */
    public void stopIfBroken(Search search, boolean atTheEnd) {
        stopIfBroken(search, Streak.of(search), atTheEnd);
    }

    /** The same, for a search whose calls may have ended in another order than they began, so that it does not know the streak. */
    public void stopIfBroken(Search search, Streak streak, boolean atTheEnd) {
        if (latest != null && isTooLong(streak, search, atTheEnd)) {
            search.refundFailures(streak.count());
            onRefund.accept(streak.count());
            throw new IllegalStateException(
                    "the last " + streak.count()
                            + " evaluations all failed, so the run stops and they do not count; repair the objective, then run or resume again: "
                            + latest,
                    latest);
        }
        if (!warnedOfNaN
                && search.failures() == 0
                && (atTheEnd || search.evaluations() >= patience(search))
                && !search.archive().isEmpty()
                && search.archive().best().isNaN()) {
            warnedOfNaN = true;
            Warnings.warn("all " + search.evaluations()
                    + " evaluations so far gave NaN; check that the problem sets its objectives");
        }
    }

    /** A failing part of the box also gives runs of failures, so this one must be far longer than any that has ended. */
    public static boolean isTooLong(Streak streak, Search search, boolean atTheEnd) {
        long count = streak.count();
        return count >= Math.max(patience(search), 10 * streak.survived())
                || (atTheEnd
                        && (count >= Math.max(PATIENCE_AT_THE_END, 3 * streak.survived())
                                || (count > 1 && count == search.evaluations())));
    }

    private static long patience(Search search) {
        return Math.max(
                LEAST_PATIENCE, Math.min(MOST_PATIENCE, search.schedule().length() / 20));
    }
}
