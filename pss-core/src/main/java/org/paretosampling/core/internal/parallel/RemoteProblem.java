package org.paretosampling.core.internal.parallel;

import java.util.concurrent.Callable;
import org.paretosampling.core.internal.point.Candidate;

/** A framework's problem, as workers on any executor evaluate it. {@code S} is the framework's solution. */
public interface RemoteProblem<S> {
    /** The task that evaluates a point. It must be serialisable if the problem is, and may return a copy. */
    Callable<S> task(double[] values);

    /** Sets the candidate's outcome. It is called on the run's own thread. */
    void read(S evaluated, Candidate candidate);
}
