package org.paretosampling.jmetal.internal.run;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** What a builder hands to its algorithm. */
public record RunSettings<S extends Solution<?>>(
        Problem<S> problem,
        SearchFactory<S> factory,
        Budget budget,
        @Nullable Long seed,
        List<double[]> warmStarts,
        @Nullable SolutionListEvaluator<S> evaluator,
        boolean tolerateFailures,
        @Nullable Termination termination,
        @Nullable Checkpoint checkpoint)
        implements Serializable {

    /** A search at its start, or where the checkpoint left it. */
    public Search newSearch(SolutionCodec<S> codec, long runSeed) {
        Search search = factory.create(codec, runSeed);
        warmStarts.forEach(search::warmStart);
        if (checkpoint != null) {
            checkpoint.restore(search);
        }
        return search;
    }
}
