package org.paretosampling.benchmarks.run;

import org.moeaframework.core.TypedProperties;
import org.paretosampling.benchmarks.problem.RecordedTask;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.method.Method;

/** The optimisers that are compared on a {@link RecordedTask}. */
public enum RecordedSolver {
    APSS("APSS"),
    WITHOUT_MODELS("models=false"),
    SMALL_NSGAII("NSGA-II, 20 members");

    private final String title;

    RecordedSolver(String title) {
        this.title = title;
    }

    public double score(RecordedTask task, int budget, long seed) {
        if (this == SMALL_NSGAII) {
            return task.run("NSGA-II", TypedProperties.of("populationSize", "20"), budget, seed);
        }
        SearchSpace space = task.space();
        return task.run(new Engine("", space, Method.APSS.defaults(space).withModels(this == APSS), seed), budget);
    }

    @Override
    public String toString() {
        return title;
    }
}
