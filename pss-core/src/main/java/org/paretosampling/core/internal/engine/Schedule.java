package org.paretosampling.core.internal.engine;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.io.State;

/** Counts evaluations, and knows how far the present plan has got: by their number, or by a clock. */
public final class Schedule {
    public static final int DEFAULT_BUDGET = 25_000;

    private long evaluations;
    private long start;
    private long length;
    private int inFlight;
    private @Nullable DoubleSupplier clock;

    void count() {
        evaluations++;
    }

    void beginCall() {
        inFlight++;
    }

    void endCall() {
        inFlight--;
    }

    /** The calls of an asynchronous run that have begun and not ended. They count as evaluations only then. */
    public int inFlight() {
        return inFlight;
    }

    /** The evaluations in this plan that have not even begun. */
    public long unstarted() {
        return remaining() - inFlight;
    }

    /** Counts an evaluation from before any plan. */
    void inherit() {
        evaluations++;
        start++;
    }

    /** Takes back evaluations. Those of an earlier plan lengthen this one. */
    public void refund(long count) {
        evaluations -= count;
        if (evaluations < start) {
            length += isTimed() ? 0 : start - evaluations;
            start = evaluations;
        }
    }

    void plan(long budget, @Nullable DoubleSupplier shareOfTimeUsed) {
        start = evaluations;
        length = budget;
        clock = shareOfTimeUsed;
    }

    /** The evaluations under all plans. */
    public long evaluations() {
        return evaluations;
    }

    /** The evaluations under this plan. */
    public long spent() {
        return evaluations - start;
    }

    /** The evaluations in this plan; in effect endless if it is timed. */
    public long length() {
        return length;
    }

    public long remaining() {
        return length - spent();
    }

    /** The share of the plan that is used, from 0 to 1. */
    public double progress() {
        double share = clock != null ? clock.getAsDouble() : (double) spent() / length;
        return share < 1 ? Math.max(0, share) : 1;
    }

    public boolean isTimed() {
        return clock != null;
    }

    /** Whether nothing was evaluated before this plan. */
    public boolean isFirst() {
        return start == 0;
    }

    /** A clock cannot be saved, so a timed plan is saved as one that has ended. */
    void sync(State state) {
        evaluations = state.sync(evaluations);
        start = state.sync(start);
        long saved = state.sync(isTimed() ? spent() : length);
        if (!state.isSaving()) {
            length = saved;
            clock = null;
        }
    }
}
