package org.paretosampling.core;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.parallel.Dispatcher;
import org.paretosampling.core.internal.parallel.ThreadWorkers;
import org.paretosampling.core.internal.parallel.Workers;
import org.paretosampling.core.internal.point.Candidate;

/**
 * A search that keeps several workers busy when evaluations take uneven times. It does not wait for one that takes far
 * longer than usual, and uses its result when it comes. So runs with one seed may differ. Get one from
 * {@link OptimizerBuilder#buildAsync}. It is not thread-safe.
 */
public final class AsyncOptimizer {
    private final Engine engine;
    private final long budget;
    private final Target target;
    private final int workers;
    private final AtomicLong evaluations = new AtomicLong();

    AsyncOptimizer(Engine engine, long budget, Target target, int workers) {
        this.engine = engine;
        this.budget = budget;
        this.target = target;
        this.workers = workers;
    }

    /**
     * Spends the budget, or stops at the target, and gives the {@link #result}. If the simulation throws, the running
     * evaluations are finished first, and the result is kept.
     *
     * @param simulation gives a point's objectives and then its constraints, with NaN if it failed
     * @param executor runs in this JVM, with a thread for each worker; it is never shut down here
     */
    public List<Point> run(UnaryOperator<double[]> simulation, Executor executor) {
        List<Throwable> thrown = new CopyOnWriteArrayList<>();
        AtomicBoolean reached = new AtomicBoolean(target.isReachedIn(engine.archive()));
        Workers threads = new ThreadWorkers(executor, workers, candidate -> {
            try {
                set(candidate, simulation.apply(candidate.values().clone()));
                evaluations.incrementAndGet();
                reached.compareAndSet(false, target.isReachedBy(candidate));
            } catch (RuntimeException e) {
                thrown.add(e);
                candidate.fail();
            }
        });
        Dispatcher dispatcher = new Dispatcher(engine, threads, true, new Failures(false), () -> {
            if (reached.get() || !thrown.isEmpty()) {
                throw new Enough();
            }
        });
        try {
            while (engine.evaluations() < budget) {
                engine.planUpTo(budget);
                engine.step(dispatcher, budget - engine.evaluations());
            }
        } catch (Enough e) {
            // The running evaluations are paid for, so they are still taken in.
        }
        dispatcher.finish();
        if (!thrown.isEmpty()) {
            throw Failures.rethrow(thrown.get(0));
        }
        return result();
    }

    private void set(Candidate candidate, double[] outputs) {
        int objectives = Math.min(outputs.length, engine.space().goals().size());
        candidate.set(Arrays.copyOf(outputs, objectives), Arrays.copyOfRange(outputs, objectives, outputs.length));
    }

    /** The best point, or the non-dominated points when there are several objectives. Empty at first. */
    public List<Point> result() {
        return List.copyOf(engine.archive().result());
    }

    /** The number of evaluations that have given values. */
    public long evaluations() {
        return evaluations.get();
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
