package org.paretosampling.core.internal.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Streak;
import org.paretosampling.core.internal.point.Candidate;

/**
 * Hands a search's generations to workers. If it is asynchronous, it does not wait for stragglers: the search learns
 * from the generation as if they had no value, and is offered each when it ends. That works for any method or stage.
 */
public final class Dispatcher implements Evaluator {
    /** An evaluation straggles once it has taken this much longer than a fence on the latest times: their upper quartile times the ratio of the quartiles. */
    private static final double PATIENCE = 1.25;

    private static final double MOST_SPREAD = 4;

    private static final int REMEMBERED = 64;

    private final Search search;
    private final Workers workers;
    private final boolean asynchronous;
    private final Failures failures;
    private final Runnable beforeEach;

    /** The evaluations that are running. They run on copies, as the engine reuses its candidates. */
    private final Map<Candidate, Call> running = new HashMap<>();

    /** For each running copy, the candidate of the present generation that still waits for it. */
    private final Map<Candidate, Candidate> awaited = new HashMap<>();

    private final Deque<Double> durations = new ArrayDeque<>();
    private final Ledger ledger;

    private record Call(double began, Ledger.Entry entry) {}

    /** {@code beforeEach} runs before an evaluation starts, and may end the run by throwing. */
    public Dispatcher(Search search, Workers workers, boolean asynchronous, Failures failures, Runnable beforeEach) {
        this.search = search;
        this.workers = workers;
        this.asynchronous = asynchronous;
        this.failures = failures;
        this.beforeEach = beforeEach;
        this.ledger = new Ledger(Streak.of(search));
    }

    @Override
    public void evaluate(List<Candidate> candidates) {
        Iterator<Candidate> queued = candidates.iterator();
        try {
            while (queued.hasNext() || !awaited.isEmpty()) {
                if (queued.hasNext() && running.size() < workers.count()) {
                    start(queued.next());
                } else if (!awaitOne(queued.hasNext() ? Double.POSITIVE_INFINITY : deadline(candidates.size()))) {
                    awaited.values().forEach(late -> late.setLike(noValue()));
                    return;
                }
            }
        } finally {
            awaited.clear();
        }
    }

    private void start(Candidate asked) {
        Evaluator.stopIfInterrupted();
        beforeEach.run();
        Candidate copy = search.newCandidate();
        copy.place(asked.values());
        workers.start(copy);
        running.put(copy, new Call(workers.now(), ledger.begin()));
        awaited.put(copy, asked);
    }

    /** Half of a generation is always waited for, in case all evaluations have become slower. */
    private double deadline(int generationSize) {
        if (!asynchronous || 2 * awaited.size() > generationSize) {
            return Double.POSITIVE_INFINITY;
        }
        List<Double> sorted = durations.stream().sorted().toList();
        double lower = sorted.get((sorted.size() - 1) / 4);
        double upper = sorted.get(3 * (sorted.size() - 1) / 4);
        double usual = upper * (upper < MOST_SPREAD * lower ? upper / lower : MOST_SPREAD);
        return awaited.keySet().stream()
                        .mapToDouble(copy ->
                                Objects.requireNonNull(running.get(copy)).began())
                        .max()
                        .orElseThrow()
                + PATIENCE * usual;
    }

    private Candidate noValue() {
        Candidate blank = search.newCandidate();
        blank.fail();
        return blank;
    }

    private boolean awaitOne(double until) {
        Workers.Ended ended = workers.await(until);
        if (ended == null) {
            return false;
        }
        Candidate copy = ended.candidate();
        Call call = Objects.requireNonNull(running.remove(copy));
        ledger.end(call.entry(), ended.thrown() == null);
        durations.addLast(workers.now() - call.began());
        if (durations.size() > REMEMBERED) {
            durations.removeFirst();
        }
        Candidate asked = awaited.remove(copy);
        Throwable thrown = ended.thrown();
        if (thrown != null) {
            failures.handle(asked != null ? asked : copy, thrown);
            failures.throwIfFatal();
        } else if (asked != null) {
            asked.setLike(copy);
        } else if (!copy.isNaN()) {
            search.offer(copy.keep());
        }
        return true;
    }

    /** As {@link Failures#stopIfBroken}. Where stragglers could decide it, they are waited for. */
    public void stopIfBroken(boolean atTheEnd) {
        if (Failures.isTooLong(ledger.atWorst(), search, atTheEnd)) {
            finish();
        }
        failures.stopIfBroken(search, ledger.atWorst(), atTheEnd);
    }

    /** Waits for the evaluations that are still running, and offers them to the search. */
    public void finish() {
        while (!running.isEmpty()) {
            awaitOne(Double.POSITIVE_INFINITY);
        }
    }
}
