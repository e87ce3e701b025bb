package org.paretosampling.core.internal.hybrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.rule.Repair;

/**
 * Stands between a framework's algorithm and the objective, and so gives it what it has no API for. Seeds and migrants
 * are written over solutions that it asks about, and answered for free. It is stopped at the exact budget, and when it
 * has converged or degenerated.
 */
public final class Guest implements Member {
    /** So many requests in a row that bring nothing new mean convergence. */
    private static final int PATIENCE = 200;

    private static final double SAME_COST = 1e-12;
    private static final int MOST_KNOWN = 1000;

    private final String label;
    private final HandOver handOver;
    private final Repair repair;
    private final Function<Guest, Partner> launcher;
    private final BooleanSupplier timeIsUp;
    private final Deque<Evaluated> seeds;
    private final Deque<Evaluated> migrants = new ArrayDeque<>();
    private final Map<Key, Evaluated> known = new LinkedHashMap<>();
    private boolean takesMigrants = true;
    private @Nullable Partner partner;
    private @Nullable Outcome lastNews;
    private int stale;

    // The present turn.
    private Evaluator evaluator = candidates -> {};
    private long allowance;
    private long firstAllowance;
    private Status status = Status.RUNNING;
    private @Nullable RuntimeException objectiveFailure;

    Guest(String label, HandOver handOver, Repair repair, Function<Guest, Partner> launcher, BooleanSupplier timeIsUp) {
        this.timeIsUp = timeIsUp;
        this.label = label;
        this.handOver = handOver;
        this.repair = repair;
        this.launcher = launcher;
        this.seeds = new ArrayDeque<>(handOver.seeds());
        seeds.forEach(this::remember);
    }

    public HandOver handOver() {
        return handOver;
    }

    /** Says that the first population is complete. If it had no room for any seed, the best becomes a migrant. */
    public void endSeeding() {
        if (takesMigrants
                && !seeds.isEmpty()
                && seeds.size() == handOver.seeds().size()) {
            migrants.add(seeds.getFirst());
        }
        seeds.clear();
    }

    /** Says that the partner's solutions must not be overwritten once it runs. It still gives its own best points. */
    public void refuseMigrants() {
        takesMigrants = false;
        migrants.clear();
    }

    /** Says that there is no way to seed this partner, and warns if there were seeds to give. */
    public void cannotBeSeeded() {
        if (!seeds.isEmpty()) {
            Warnings.warn(label + " cannot be seeded, so it starts from points of its own; the hybrid keeps the best"
                    + " points so far. Put it first, or choose another partner");
        }
        endSeeding();
        refuseMigrants();
    }

    /** Answers every request, or throws an exception that the adapter must let through. */
    public void answer(List<? extends Request> requests) {
        if (allowance < firstAllowance && status.equals(Status.RUNNING) && timeIsUp.getAsBoolean()) {
            status = Status.CUT_SHORT; // or a step that never ends would outlast a time limit
        }
        stopUnlessRunning();
        stale += requests.isEmpty() ? 1 : 0;
        List<Request> unknown = new ArrayList<>();
        List<Candidate> candidates = new ArrayList<>();
        for (Request request : requests) {
            Evaluated arrival = request.isReplaceable() ? (seeds.isEmpty() ? migrants : seeds).poll() : null;
            if (arrival != null) {
                request.moveTo(arrival);
                request.answer(arrival);
                continue;
            }
            double[] values = valuesOf(request);
            Evaluated seen = known.get(Key.of(values));
            if (seen != null) {
                request.answer(seen);
                stale++;
            } else if (candidates.size() < allowance) {
                Candidate candidate = new Candidate(handOver.encoding());
                candidate.place(values);
                candidates.add(candidate);
                unknown.add(request);
            } else {
                status = Status.CUT_SHORT;
            }
        }
        pay(candidates);
        for (int i = 0; i < candidates.size(); i++) {
            unknown.get(i).answer(candidates.get(i));
            watch(candidates.get(i));
        }
        stopIfStale();
        stopUnlessRunning();
    }

    private double[] valuesOf(Request request) {
        double[] values = request.values();
        handOver.encoding().clamp(values);
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            status = new Status(Status.Kind.FINISHED, "has degenerated");
            throw new Stop();
        }
        if (repair.rules().allow(values)) {
            return values;
        }
        // A partner whose solutions must stay as they are hears the outcome of the allowed design all the same.
        Candidate allowed = new Candidate(handOver.encoding());
        allowed.place(repair.allowed(values));
        if (takesMigrants && request.isReplaceable()) {
            request.moveTo(allowed);
        }
        return allowed.values();
    }

    private void pay(List<Candidate> candidates) {
        allowance -= candidates.size();
        try {
            if (!candidates.isEmpty()) {
                evaluator.evaluate(candidates);
            }
        } catch (RuntimeException e) {
            objectiveFailure = e;
            status = Status.CUT_SHORT;
            throw new Stop();
        }
    }

    /** A broken objective is no sign of convergence. */
    private void watch(Candidate outcome) {
        if (outcome.hasFailed()) {
            return;
        }
        if (lastNews != null && isSame(outcome, lastNews)) {
            stale++;
        } else {
            lastNews = outcome;
            stale = 0;
        }
    }

    private boolean isSame(Outcome a, Outcome b) {
        boolean same = isClose(a.violation(), b.violation());
        for (int i = 0; same && i < handOver.encoding().objectives(); i++) {
            same = isClose(a.cost(i), b.cost(i));
        }
        return same;
    }

    private static boolean isClose(double a, double b) {
        return Double.compare(a, b) == 0 || Math.abs(a - b) < SAME_COST * Math.min(Math.abs(a), Math.abs(b));
    }

    private void stopIfStale() {
        if (stale >= PATIENCE + handOver.seeds().size() && status.equals(Status.RUNNING)) {
            status = new Status(Status.Kind.FINISHED, "has converged");
        }
    }

    private void stopUnlessRunning() {
        if (!status.equals(Status.RUNNING)) {
            throw new Stop();
        }
    }

    private void remember(Evaluated point) {
        known.put(Key.of(point.values()), point);
        if (known.size() > Math.min(MOST_KNOWN, 2 * Pool.capacity(point.values().length) + seeds.size())) {
            known.remove(known.keySet().iterator().next());
        }
    }

    void beginTurn(Evaluator paying, long most) {
        evaluator = paying;
        allowance = firstAllowance = most;
    }

    @Override
    public Status advance(Evaluator paying, long most) {
        beginTurn(paying, most);
        try {
            if (partner == null) {
                partner = launcher.apply(this);
            }
            if (!partner.step() && status.equals(Status.RUNNING)) {
                status = new Status(Status.Kind.FINISHED, "has ended by its own rule");
            }
            stale += allowance == firstAllowance ? 1 : 0;
            stopIfStale();
        } catch (RuntimeException e) {
            if (Thread.currentThread().isInterrupted() && objectiveFailure == null) {
                throw e;
            } else if (status.equals(Status.RUNNING)) {
                status = new Status(
                        Status.Kind.FAILED, "failed: " + (e instanceof IllegalArgumentException ? e.getMessage() : e));
            }
        }
        if (objectiveFailure != null) {
            throw Failures.rethrow(objectiveFailure);
        }
        return status;
    }

    @Override
    public void welcome(List<Evaluated> points) {
        if (takesMigrants && !points.isEmpty()) {
            migrants.clear();
            migrants.addAll(points);
            points.forEach(this::remember);
        }
    }

    @Override
    public void close() {
        if (partner != null) {
            partner.close();
        }
    }

    /** Unwinds the partner's own loop. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super("the hybrid has ended this stage", null, false, false);
        }
    }
}
