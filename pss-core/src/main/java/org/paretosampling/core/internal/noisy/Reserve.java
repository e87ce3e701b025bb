package org.paretosampling.core.internal.noisy;

import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Strategy;

/** Divides a plan into the search, the race that chooses the result, and the calls that confirm it. */
record Reserve(Strategy.Context context) {
    // As shares of the budget, for several objectives.
    private static final double RACING_A_FRONT = 0.15;
    private static final double CONFIRMING_A_FRONT = 0.2;

    private static final int LEAST_FOR_A_MEMBER = 4;

    /** Calls may become slower, so a run under a time limit begins to close this much sooner. */
    private static final double HASTE = 1.5;

    /** The share of a time limit after which the number of calls can be foreseen. */
    private static final double FORESEEABLE = 0.02;

    /** The calls that the plan has left; under a time limit, as many as its pace so far suggests. */
    long left() {
        Schedule schedule = context.schedule();
        if (!schedule.isTimed()) {
            return schedule.unstarted();
        }
        double used = schedule.progress();
        return used < FORESEEABLE || schedule.spent() == 0
                ? Schedule.DEFAULT_BUDGET
                : (long) (schedule.spent() * (1 - used) / used / HASTE);
    }

    private long length() {
        return context.schedule().spent() + context.schedule().inFlight() + left();
    }

    long budget() {
        return context.schedule().evaluations() + context.schedule().inFlight() + left();
    }

    private boolean isForAFront() {
        return context.encoding().objectives() > 1;
    }

    /** The calls that should confirm the result of the whole run. */
    long wantedToConfirm() {
        double budget = budget();
        return Math.round(Math.max(Math.sqrt(budget), isForAFront() ? CONFIRMING_A_FRONT * budget : 0));
    }

    /** The calls that will. */
    long confirming() {
        return Math.min(wholeBatches(wantedToConfirm()), (length() + 1) / 2);
    }

    /** The calls of the race. Constraints need more, as the winner must prove its margins. */
    long racing() {
        double wanted = isForAFront()
                ? RACING_A_FRONT * budget()
                : Math.sqrt((double) budget()) * (context.encoding().space().constraints() > 0 ? 2 : 1);
        long calls = wholeBatches(Math.round(wanted));
        return calls <= length() / 4 + 1 ? calls : 0;
    }

    /** The most designs that can be confirmed. */
    int members() {
        return membersFor(confirming());
    }

    int membersFor(long calls) {
        // More calls go partly to more designs, and partly to surer estimates.
        long even = Math.min(calls / LEAST_FOR_A_MEMBER, (long) (2 * Math.sqrt((double) calls)));
        long affordable = isForAFront() ? Math.max(2, even) : 1;
        return (int) Math.min(context.settings().archiveSize(), affordable);
    }

    /** About how many calls will confirm each design. */
    long forEach() {
        return Math.max(1, confirming() / members());
    }

    /** The whole batches that can be spent before only so many calls are left. */
    long before(long kept) {
        int batch = context.settings().batch();
        return Math.max(0, left() - kept) / batch * batch;
    }

    /** The calls that the search has left. */
    long searching() {
        return before(racing() + confirming());
    }

    /** So many calls, rounded up to fill the workers. */
    long wholeBatches(long calls) {
        return context.settings().wholeBatches(calls);
    }
}
