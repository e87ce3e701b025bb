package org.paretosampling.moea.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.termination.CompoundTerminationCondition;
import org.moeaframework.core.termination.MaxElapsedTime;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Search;

/**
 * Learns the limit of each run and plans the search for it. It is an extension because wrappers such as the
 * instrumenter never call the algorithm's own {@code run}.
 */
public final class RunPlanner implements Extension {
    private static final long NO_LIMIT = Long.MAX_VALUE;

    private long runEnd = NO_LIMIT;
    private @Nullable DoubleSupplier clock;
    private boolean limitsChanged;

    /** Whether the present plan is the default one, which the limit of a later run overrules. */
    public boolean guessed;

    /** An Optional, as the instrumenter does not look inside one. */
    private final Optional<LongFunction<Search>> searches;

    public RunPlanner(LongFunction<Search> searches) {
        this.searches = Optional.of(searches);
    }

    /** Makes the searches of one of our algorithms from a seed, for a caller that drives them itself. */
    public static LongFunction<Search> searchesOf(Algorithm algorithm) {
        return algorithm.getExtensions().get(RunPlanner.class).searches.orElseThrow();
    }

    /** Whether the algorithm is one of ours. */
    public static boolean plans(Algorithm algorithm) {
        return algorithm.getExtensions().get(RunPlanner.class) != null;
    }

    @Override
    public void onRun(Algorithm algorithm, TerminationCondition condition) {
        List<TerminationCondition> limits = flatten(condition).toList();
        OptionalInt least = limits.stream()
                .filter(MaxFunctionEvaluations.class::isInstance)
                .mapToInt(MaxFunctionEvaluations::derive)
                .min();
        runEnd = least.isEmpty()
                ? NO_LIMIT
                : algorithm.getNumberOfEvaluations() + Checks.budget("the run's budget", least.getAsInt());
        clock = limits.stream().anyMatch(MaxElapsedTime.class::isInstance)
                ? () -> condition.getPercentComplete(algorithm) / 100
                : null;
        limitsChanged = true;
    }

    private static Stream<TerminationCondition> flatten(TerminationCondition condition) {
        return condition instanceof CompoundTerminationCondition compound
                ? StreamSupport.stream(compound.spliterator(), false).flatMap(RunPlanner::flatten)
                : Stream.of(condition);
    }

    @Override
    public void onTerminate(Algorithm algorithm) {
        runEnd = NO_LIMIT;
        clock = null;
        limitsChanged = true;
    }

    public boolean isSpent(long evaluations) {
        return evaluations >= runEnd;
    }

    /** Makes sure that the search has a plan, and returns the most evaluations that its next step may make. */
    public long prepare(Search search, OptionalInt maxEvaluations, int evaluationsSoFar) {
        boolean limited = runEnd != NO_LIMIT && runEnd > evaluationsSoFar;
        long left = limited ? runEnd - evaluationsSoFar : NO_LIMIT;
        boolean outdated = limitsChanged && (search.schedule().isTimed() || (guessed && (limited || clock != null)));
        limitsChanged = false;
        if (outdated || search.schedule().remaining() == 0) {
            guessed = false;
            if (maxEvaluations.isPresent()) {
                search.plan(Math.min(maxEvaluations.getAsInt(), search.evaluations() == 0 ? NO_LIMIT : left));
            } else if (limited) {
                search.plan(left);
            } else if (clock != null) {
                search.plan(clock);
            } else {
                search.plan(Schedule.DEFAULT_BUDGET);
                guessed = true;
            }
        }
        return left;
    }
}
