package org.paretosampling.core;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.parallel.Dispatcher;
import org.paretosampling.core.internal.parallel.ThreadWorkers;
import org.paretosampling.core.internal.parallel.Workers;
import org.paretosampling.core.internal.point.Candidate;

/**
 * A search that keeps several workers busy when evaluations take uneven times. A free worker gets a new point at once,
 * and each result is used when it comes. So runs with one seed may differ. Get one from
 * {@link OptimizerBuilder#buildAsync}. It is not thread-safe.
 */
public final class AsyncOptimizer {
    private final Engine engine;
    private final long budget;
    private final Target target;
    private final int workers;

    AsyncOptimizer(Engine engine, long budget, Target target, int workers) {
        this.engine = engine;
        this.budget = budget;
        this.target = target;
        this.workers = workers;
        engine.aimAt(target);
    }

    /**
     * Spends the budget, or stops at the target, and gives the {@link #result}. If the simulation throws, the running
     * evaluations are finished first, and the result is kept.
     *
     * @param simulation gives a point's objectives and then its constraints, with NaN if it failed
     * @param executor runs in this JVM, with a thread for each worker; it is never shut down here
     */
    public List<Point> run(UnaryOperator<double[]> simulation, Executor executor) {
        Workers threads = new ThreadWorkers(
                executor,
                workers,
                candidate -> set(candidate, simulation.apply(candidate.values().clone())));
        Dispatcher dispatcher = new Dispatcher(engine, threads, new Failures(false), () -> {});
        try {
            while (engine.evaluations() < budget && !target.isReachedIn(engine.archive())) {
                engine.planUpTo(budget);
                dispatcher.step(budget - engine.evaluations());
            }
            dispatcher.finish();
        } catch (RuntimeException | Error e) {
            dispatcher.finishAfter(e);
            throw e;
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
        return engine.evaluations();
    }
}
