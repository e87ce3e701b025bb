package org.paretosampling.core.internal.parallel;

import static org.paretosampling.core.internal.check.Checks.require;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;

/** Runs an evaluation on a thread of its own, so that the run need not wait for one that hangs. */
public final class TimeLimit {
    private static final Duration MOST_GRACE = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private TimeLimit() {}

    public static Duration checked(Duration limit) {
        require(
                limit.toMillis() > 0 && limit.compareTo(LONGEST) <= 0,
                "evaluationTimeout must be from a millisecond to a hundred years, but is %s",
                limit);
        return limit;
    }

    /** The evaluation's result. After the limit its thread is interrupted, and left to itself if it goes on. */
    public static <T> T call(Duration limit, Callable<T> evaluation) {
        FutureTask<T> task = new FutureTask<>(evaluation);
        Thread thread = new Thread(task, "pss-evaluation");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                task.cancel(true);
                // If it heeds the interrupt, let it end before the next one uses the same problem.
                thread.join(Math.min(limit.toMillis(), MOST_GRACE.toMillis()));
                throw new Failures.TimedOut(limit);
            }
        } catch (ExecutionException e) {
            throw Failures.rethrow(Failures.causeOf(e));
        } catch (InterruptedException e) {
            task.cancel(true);
            throw Evaluator.interrupted(e);
        }
    }
}
