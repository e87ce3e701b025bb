package org.paretosampling.core.internal.parallel;

import java.util.function.ToLongFunction;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Course;

/** The steps of a framework's run, whether or not they wait for whole generations. */
public interface Steps extends AutoCloseable {
    /**
     * Adds at least one evaluation to the count, and ends a run whose objective seems broken. If it throws, no call is
     * left running.
     *
     * @param plan see {@link Course#step}
     */
    void step(ToLongFunction<Search> plan);

    /** Waits for the calls that are still running, and counts them, as they are paid for. */
    @Override
    default void close() {}
}
