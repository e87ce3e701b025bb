package org.paretosampling.jmetal.internal.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** What a builder hands to its algorithm. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record RunSettings<S extends Solution<?>>(
        Problem<S> problem,
        SearchFactory<S> factory,
        int[] logScale,
        int[] unordered,
        Budget budget,
        @Nullable Long seed,
        List<S> starts,
        @Nullable SolutionListEvaluator<S> evaluator,
        boolean tolerateFailures,
        @Nullable Termination termination,
        @Nullable Checkpoint checkpoint)
        implements Serializable {

    /** A search at its start, or where the checkpoint left it. */
    public Search newSearch(SolutionCodec<S> codec, long runSeed) {
        Search search =
                factory.create(codec, codec.space().withLogScale(logScale).withUnordered(unordered), runSeed);
        // An unevaluated solution has objectives of 0, and so may one that is the optimum among others.
        boolean anyEvaluated = starts.stream().anyMatch(RunSettings::hasValues);
        for (S start : starts) {
            boolean evaluated = hasValues(start) || (anyEvaluated && start.objectives().length == 1);
            search.warmStart(codec.values(start), evaluated ? codec.point(start, search.newCandidate()) : null);
        }
        if (checkpoint != null) {
            checkpoint.restore(search);
        }
        return search;
    }

    private static boolean hasValues(Solution<?> solution) {
        return Arrays.stream(solution.objectives()).anyMatch(value -> value != 0);
    }
}
