package org.paretosampling.core.internal.journal;

import java.util.function.ToLongFunction;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Search;

/** A run's search, and the way to step it. While a journal is replayed, a step may put another search in its place. */
public interface Course {
    Search search();

    /**
     * Adds at least one evaluation to the count.
     *
     * @param plan gives a search its plan if it needs one, and returns the most evaluations that it may yet make
     */
    void step(ToLongFunction<Search> plan, Evaluator paying);

    /** For an asynchronous run, which cannot be repeated and steps its search itself: counts every row at once. */
    default void takeAllRows() {}

    /** Such a run calls this before it pays for an evaluation. */
    default void beginPaying() {}

    /** The course of a run that has no journal. */
    static Course of(Search search) {
        return new Course() {
            @Override
            public Search search() {
                return search;
            }

            @Override
            public void step(ToLongFunction<Search> plan, Evaluator paying) {
                search.step(paying, plan.applyAsLong(search));
            }
        };
    }
}
