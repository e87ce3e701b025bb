package org.paretosampling.jmetal.internal.run;

import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.DynamicProblem;
import org.uma.jmetal.problem.Problem;

/** Ends a run whose dynamic problem changes, as the values that it has kept would be stale. */
public final class ProblemWatch implements AutoCloseable {
    private final @Nullable DynamicProblem<?, ?> dynamic;
    private final boolean changedBefore;

    /** A change before the run does no harm. Its flag is put aside until the end. */
    public ProblemWatch(Problem<?> problem) {
        dynamic = problem instanceof DynamicProblem<?, ?> changing ? changing : null;
        changedBefore = dynamic != null && dynamic.hasChanged();
        if (dynamic != null && changedBefore) {
            dynamic.clearChanged();
        }
    }

    public void check() {
        if (dynamic != null && dynamic.hasChanged()) {
            throw new IllegalStateException(
                    "the dynamic problem " + dynamic.name()
                            + " changed during the run, so the values so far are stale; make a new run for each change, with the last result as its initial solutions");
        }
    }

    @Override
    public void close() {
        if (dynamic != null && changedBefore) {
            dynamic.setChanged();
        }
    }
}
