package org.paretosampling.core.internal.adaptive;

import java.util.EnumSet;
import java.util.Set;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.discrete.Walk;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.front.FrontSampling;
import org.paretosampling.core.internal.local.LocalSearch;
import org.paretosampling.core.internal.move.Neighbours;
import org.paretosampling.core.internal.region.RegionSampling;

/** Puts APSS together for a space. */
public final class Adaptive {
    private static final int POPULATION_FOR_A_FRONT = 20;
    private static final int MOST_ZOOMS = 4;

    private Adaptive() {}

    /** For one objective, 4 + 3 ln n as in CMA-ES, made even for the mirrored pairs. */
    public static int populationSize(SearchSpace space) {
        return space.goals().size() > 1
                ? POPULATION_FOR_A_FRONT
                : 2 * (int) Math.round(1.75 + 1.5 * Math.log(space.dimension()));
    }

    /** The paper's 0.95 for one objective, and Pareto's 80 to 20 for several. */
    public static double acceptanceProbability(SearchSpace space) {
        return space.goals().size() > 1 ? 0.8 : 0.95;
    }

    public static Strategy strategy(Strategy.Context context) {
        return strategy(context, EnumSet.allOf(Mechanism.class));
    }

    public static Strategy strategy(Strategy.Context context, Set<Mechanism> mechanisms) {
        Strategy searchers = strategy(context, mechanisms, mechanisms.contains(Mechanism.ZOOM) ? MOST_ZOOMS : 0);
        return mechanisms.contains(Mechanism.NO_REPEATS) ? new NoRepeats(context, searchers) : searchers;
    }

    private static Strategy strategy(Strategy.Context context, Set<Mechanism> mechanisms, int zooms) {
        Encoding encoding = context.encoding();
        if (encoding.objectives() == 1 && encoding.hasReals()) {
            Strategy whole = context.settings().models()
                            && LocalSearch.objection(encoding).isEmpty()
                    ? new Portfolio(context, mechanisms)
                    : new RegionSampling(context, mechanisms);
            return zooms == 0 ? whole : new Zoom(context, whole, narrow -> strategy(narrow, mechanisms, zooms - 1));
        }
        if (encoding.objectives() == 1 && Neighbours.areAllThereIs(encoding)) {
            return new Walk(context);
        }
        return encoding.objectives() == 1
                ? new RegionSampling(context, mechanisms)
                : new FrontSampling(context, mechanisms);
    }
}
