package org.paretosampling.core.internal.parallel;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.point.Candidate;

/** Workers on an executor, which must run that many tasks at once. */
public final class ThreadWorkers implements Workers {
    /** Threads that never keep the JVM alive. */
    public static final ThreadFactory DAEMONS = task -> {
        Thread thread = new Thread(task, "pss-worker");
        thread.setDaemon(true);
        return thread;
    };

    private final Executor executor;
    private final int count;
    private final Consumer<Candidate> evaluate;
    private final BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();

    public ThreadWorkers(Executor executor, int count, Consumer<Candidate> evaluate) {
        this.executor = executor;
        this.count = count;
        this.evaluate = evaluate;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void start(Candidate candidate) {
        executor.execute(() -> {
            try {
                evaluate.accept(candidate);
                ended.add(new Ended(candidate, null));
            } catch (Throwable thrown) { // or the run would wait for ever
                ended.add(new Ended(candidate, thrown));
            }
        });
    }

    @Override
    public @Nullable Ended await(double until) {
        return poll(ended, until - now());
    }

    static <T> @Nullable T poll(BlockingQueue<T> queue, double seconds) {
        try {
            return queue.poll((long) (1e9 * seconds), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        }
    }
}
