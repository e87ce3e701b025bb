package org.paretosampling.jmetal.internal.run;

import java.io.File;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Course;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.Replay;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.parallel.WorkerPool;
import org.paretosampling.core.internal.rule.Rules;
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
        Rules rules,
        Budget budget,
        @Nullable Long seed,
        List<S> starts,
        @Nullable SolutionListEvaluator<S> evaluator,
        @Nullable WorkerPool pool,
        boolean tolerateFailures,
        @Nullable Duration evaluationTimeout,
        @Nullable Termination termination,
        @Nullable Checkpoint checkpoint,
        @Nullable File journal)
        implements Serializable {

    /** A search at its start, or where the checkpoint left it. */
    public Search newSearch(SolutionCodec<S> codec, long runSeed) {
        Search search = freshSearch(codec, runSeed);
        if (checkpoint != null) {
            checkpoint.restore(search);
        }
        return search;
    }

    private Search freshSearch(SolutionCodec<S> codec, long runSeed) {
        Search search =
                factory.create(codec, codec.space().withLogScale(logScale).withUnordered(unordered), rules, runSeed);
        // An unevaluated solution has objectives of 0, and so may one that is the optimum among others.
        boolean anyEvaluated = starts.stream().anyMatch(RunSettings::hasValues);
        for (S start : starts) {
            boolean evaluated = hasValues(start) || (anyEvaluated && start.objectives().length == 1);
            search.warmStart(codec.values(start), evaluated ? codec.point(start, search.newCandidate()) : null);
        }
        search.repair().requireAllowedDesign();
        return search;
    }

    public Optional<RunJournal> newJournal(SolutionCodec<S> codec) {
        SearchSpace space = codec.space();
        List<String> outputs = new ArrayList<>(numbered("f", space.goals().size()));
        outputs.addAll(numbered("g", space.constraints()));
        return Optional.ofNullable(journal)
                .map(file -> new RunJournal(
                        file.toPath(),
                        String.valueOf(problem.name()),
                        space,
                        numbered("x", space.variables().size()),
                        outputs,
                        codec::judge));
    }

    /** A run that will replay the journal, from its start or from the checkpoint. */
    public Course resume(SolutionCodec<S> codec, long runSeed, Journal held) {
        Search restored = checkpoint != null && checkpoint.file().length() > 0 ? newSearch(codec, runSeed) : null;
        Course course = new Replay(
                held,
                seed == null ? new Replay.Seed(OptionalLong.empty(), runSeed) : Replay.Seed.of(seed),
                each -> freshSearch(codec, each),
                restored != null && restored.evaluations() > 0 ? restored : null,
                Warnings::warn);
        if (pool != null) {
            course.takeAllRows();
        }
        return course;
    }

    private static List<String> numbered(String letter, int count) {
        return IntStream.range(0, count).mapToObj(i -> letter + i).toList();
    }

    private static boolean hasValues(Solution<?> solution) {
        return Arrays.stream(solution.objectives()).anyMatch(value -> value != 0);
    }
}
