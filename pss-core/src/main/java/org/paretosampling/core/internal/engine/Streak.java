package org.paretosampling.core.internal.engine;

/**
 * How a run's evaluations have failed, taken in the order in which they were asked for.
 *
 * @param count the latest failures in a row
 * @param survived the longest run of failures after which an evaluation has worked again
 */
public record Streak(long count, long survived) {
    public static Streak of(Search search) {
        return new Streak(search.failuresInARow(), search.mostFailuresSurvived());
    }

    public Streak after(boolean failed) {
        return failed ? new Streak(count + 1, survived) : new Streak(0, Math.max(survived, count));
    }
}
