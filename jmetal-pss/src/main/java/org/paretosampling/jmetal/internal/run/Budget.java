package org.paretosampling.jmetal.internal.run;

import java.io.Serializable;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Search;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByComputingTime;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByQualityIndicator;

/**
 * What a run plans for, and where it stops at the latest.
 *
 * @param millis a time limit that the plan follows instead of the evaluations, or 0
 */
public record Budget(int planned, int limit, long millis) implements Serializable {

    public static Budget of(@Nullable Integer maxEvaluations, @Nullable Termination termination) {
        int limit = Integer.MAX_VALUE;
        if (termination instanceof TerminationByEvaluations count) {
            limit = count.getMaximumNumberOfEvaluations();
        } else if (termination instanceof TerminationByQualityIndicator quality) {
            limit = quality.getEvaluationsLimit();
        }
        Checks.budget("the termination's limit", limit);
        if (maxEvaluations != null) {
            Checks.budget("maxEvaluations", maxEvaluations);
            return new Budget(maxEvaluations, Math.min(limit, maxEvaluations), 0);
        } else if (termination instanceof TerminationByComputingTime time) {
            return new Budget(limit, limit, Math.max(1, time.getMaxComputingTime()));
        }
        int planned = limit < Integer.MAX_VALUE ? limit : Schedule.DEFAULT_BUDGET;
        return new Budget(planned, termination == null ? planned : limit, 0);
    }

    /** Gives the search a plan, unless it has one with evaluations left. */
    public void plan(Search search, LongSupplier elapsedMillis) {
        if (millis == 0) {
            // A termination that tells no limit gets one schedule after another.
            search.planUpTo((search.evaluations() / Math.max(1, planned) + 1) * planned);
        } else if (search.schedule().remaining() == 0) {
            search.plan(() -> (double) elapsedMillis.getAsLong() / millis);
        }
    }
}
