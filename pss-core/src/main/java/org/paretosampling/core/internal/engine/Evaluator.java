package org.paretosampling.core.internal.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.paretosampling.core.internal.point.Candidate;

/** The caller's way to evaluate candidates: inline, on threads or on a cluster. */
public interface Evaluator {
    /** Sets each candidate's outcome. If it throws, the outcomes set by then still count. */
    void evaluate(List<Candidate> candidates);

    /** Ends a run whose thread is interrupted, and leaves the thread's flag set. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted(new InterruptedException());
        }
    }

    /** Sets the thread's flag again, and gives the exception with which an interrupted run ends. */
    static CancellationException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        CancellationException stop = new CancellationException("the run was interrupted");
        stop.initCause(cause);
        return stop;
    }
}
