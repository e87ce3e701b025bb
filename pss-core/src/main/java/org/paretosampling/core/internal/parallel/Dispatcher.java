package org.paretosampling.core.internal.parallel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Calls;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Streak;
import org.paretosampling.core.internal.point.Candidate;

/**
 * Hands a search's points to workers. As an {@link Evaluator} it waits for each whole generation. With {@link #step} the
 * run is asynchronous: a free worker gets a new point at once, and the search hears of each call when it ends.
 */
public final class Dispatcher implements Evaluator, Calls {
    /** Hears of a call that has ended, before the search does. The candidate has no outcome if the call ends the run. */
    public interface Listener {
        void ended(Candidate candidate, double seconds, @Nullable Throwable thrown);
    }

    private record Call(double began, Ledger.Entry entry, Runnable ended) {}

    private final Search search;
    private final Workers workers;
    private final Failures failures;
    private final Runnable beforeEach;
    private final Map<Candidate, Call> running = new HashMap<>();
    private final Stragglers stragglers = new Stragglers();
    private final Ledger ledger;
    private Listener afterEach = (candidate, seconds, thrown) -> {};

    /** {@code beforeEach} runs before a call starts, and may end the run by throwing. */
    public Dispatcher(Search search, Workers workers, Failures failures, Runnable beforeEach) {
        this.search = search;
        this.workers = workers;
        this.failures = failures;
        this.beforeEach = beforeEach;
        this.ledger = new Ledger(Streak.of(search));
    }

    public void afterEach(Listener listener) {
        afterEach = listener;
    }

    /** The calls run on copies, as an exception may end the generation before them, and the engine reuses its candidates. */
    @Override
    public void evaluate(List<Candidate> candidates) {
        for (Candidate asked : candidates) {
            Candidate copy = search.newCandidate();
            copy.place(asked.values());
            start(copy, () -> {
                if (copy.isEvaluated()) {
                    asked.takeOver(copy);
                }
            });
        }
        finish();
    }

    /**
     * Keeps the workers busy until the search has counted at least one more evaluation. Its plan must have some left.
     *
     * @param most the evaluations that it may yet count, with those that are in flight
     */
    public void step(long most) {
        long before = search.evaluations();
        while (search.evaluations() == before) {
            long unstarted = Math.min(most - running.size(), search.schedule().unstarted());
            if (unstarted > 0 && hasFreeWorker()) {
                search.launch(this, unstarted);
            } else {
                await();
            }
        }
        while (!running.isEmpty() && awaitOne(workers.now())) {
            // The next points should be drawn with all that is known.
        }
    }

    @Override
    public boolean hasFreeWorker() {
        return running.size() < workers.count();
    }

    @Override
    public void start(Candidate candidate, Runnable ended) {
        try {
            while (!hasFreeWorker()) {
                await();
            }
            Evaluator.stopIfInterrupted();
            beforeEach.run();
            workers.start(candidate);
        } catch (RuntimeException | Error e) {
            ended.run();
            throw e;
        }
        running.put(candidate, new Call(workers.now(), ledger.begin(), ended));
    }

    @Override
    public void await() {
        if (running.isEmpty()) {
            throw new IllegalStateException("the search waits for a call, but none is running");
        }
        double limit = stragglers.limit();
        awaitOne(running.entrySet().stream()
                .filter(call -> hasFreeWorker() && !call.getKey().isOverdue())
                .mapToDouble(call -> call.getValue().began() + limit)
                .min()
                .orElse(Double.POSITIVE_INFINITY));
        double now = workers.now();
        running.forEach((candidate, call) -> candidate.setOverdue(now >= call.began() + limit));
    }

    private boolean awaitOne(double until) {
        Workers.Ended ended = workers.await(until);
        if (ended == null) {
            return false;
        }
        Candidate candidate = ended.candidate();
        Call call = Objects.requireNonNull(running.remove(candidate));
        double seconds = workers.now() - call.began();
        stragglers.add(seconds);
        Throwable thrown = ended.thrown();
        if (thrown != null) {
            failures.handle(candidate, thrown);
        }
        ledger.end(call.entry(), !candidate.hasFailed());
        afterEach.ended(candidate, seconds, thrown);
        call.ended().run();
        failures.throwIfFatal();
        return true;
    }

    /** As {@link Failures#stopIfBroken}. Before the run is stopped, the calls in flight have their say. */
    public void stopIfBroken(boolean atTheEnd) {
        if (Failures.isTooLong(ledger.soFar(), search, atTheEnd)) {
            finish();
        }
        failures.stopIfBroken(search, ledger.soFar(), atTheEnd);
    }

    /** Waits for the calls that are still running. */
    public void finish() {
        while (!running.isEmpty()) {
            awaitOne(Double.POSITIVE_INFINITY);
        }
    }

    /** The same, for a run that this exception is ending, unless its thread is interrupted. Later exceptions are added to it. */
    @SuppressWarnings("ReferenceEquality") // an exception cannot suppress itself
    public void finishAfter(Throwable cause) {
        while (!running.isEmpty() && !Thread.currentThread().isInterrupted()) {
            try {
                finish();
            } catch (RuntimeException | Error e) {
                if (e != cause && !(e instanceof CancellationException)) {
                    cause.addSuppressed(e);
                }
            }
        }
    }
}
