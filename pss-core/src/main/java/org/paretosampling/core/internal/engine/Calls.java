package org.paretosampling.core.internal.engine;

import org.paretosampling.core.internal.point.Candidate;

/** The calls of an asynchronous run, which end in any order. One thread at a time starts them and hears of their ends. */
public interface Calls {
    /**
     * Starts a call as soon as a worker is free. When it has ended, {@code ended} is run. The candidate then has its
     * outcome, unless the call has ended the run.
     */
    void start(Candidate candidate, Runnable ended);

    boolean hasFreeWorker();

    /** Waits until a running call ends, or becomes {@linkplain Candidate#isOverdue overdue}. */
    void await();
}
