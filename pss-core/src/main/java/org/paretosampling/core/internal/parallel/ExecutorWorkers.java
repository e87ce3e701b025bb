package org.paretosampling.core.internal.parallel;

import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.point.Candidate;

/** Workers on an executor that may run in other JVMs. A future cannot call back, so a thread here waits for each. */
final class ExecutorWorkers<S> implements Workers {
    private static final ExecutorService WAITERS = Executors.newCachedThreadPool(ThreadWorkers.DAEMONS);

    private final WorkerPool pool;
    private final RemoteProblem<S> problem;
    private final Map<Candidate, Future<S>> running = new ConcurrentHashMap<>();

    /** For each call that has ended, what reads its result on the run's thread. */
    private final BlockingQueue<Supplier<Ended>> ended = new LinkedBlockingQueue<>();

    ExecutorWorkers(WorkerPool pool, RemoteProblem<S> problem) {
        this.pool = pool;
        this.problem = problem;
    }

    @Override
    public int count() {
        return pool.workers();
    }

    @Override
    public void start(Candidate candidate) {
        Future<S> future = pool.executor().submit(problem.task(candidate.values()));
        running.put(candidate, future);
        WAITERS.execute(() -> {
            try {
                S evaluated = resultOf(future);
                ended.add(() -> read(evaluated, candidate));
            } catch (Throwable thrown) { // or the run would wait for ever
                ended.add(() -> new Ended(candidate, Failures.causeOf(thrown)));
            } finally {
                running.remove(candidate);
            }
        });
    }

    /** An executor that is shut down at once leaves the futures of its queued tasks open for ever. */
    private S resultOf(Future<S> future) throws InterruptedException, ExecutionException {
        while (true) {
            try {
                return future.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                if (pool.executor().isShutdown() && pool.executor().isTerminated() && !future.isDone()) {
                    throw new RejectedExecutionException("the executor was shut down before the run had ended", e);
                }
            }
        }
    }

    private Ended read(S evaluated, Candidate candidate) {
        try {
            problem.read(evaluated, candidate);
            return new Ended(candidate, null);
        } catch (RuntimeException e) {
            return new Ended(candidate, e);
        }
    }

    @Override
    public @Nullable Ended await(double until) {
        Supplier<Ended> next = ThreadWorkers.poll(ended, until - now());
        return next == null ? null : next.get();
    }

    /** Interrupts the calls that are running. Each still ends, as cancelled unless it was done. */
    void cancel() {
        running.values().forEach(future -> future.cancel(true));
    }
}
