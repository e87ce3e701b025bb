package org.paretosampling.core.internal.adaptive;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.adaptive.Sharing.Weight;
import org.paretosampling.core.internal.discrete.Walk;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.front.FrontSampling;
import org.paretosampling.core.internal.local.Descents;
import org.paretosampling.core.internal.local.LocalSearch;
import org.paretosampling.core.internal.move.Neighbours;
import org.paretosampling.core.internal.region.Redraws;
import org.paretosampling.core.internal.region.Refinement;
import org.paretosampling.core.internal.region.RegionSampling;
import org.paretosampling.core.internal.surrogate.Surrogate;
import org.paretosampling.core.internal.zoom.Zoom;

/** Chooses the searchers of APSS for a space. */
public final class Adaptive {
    private static final int POPULATION_FOR_A_FRONT = 20;

    /** A region or a zoom pays only after a long run of its own, which a short run has no time for. */
    private static final Weight PATIENT = new Weight(1, 16);

    /** Without models, the region is the main searcher from the start. */
    private static final Weight MAIN = new Weight(6, PATIENT.late());

    /** The redraws' weight, for each unit of the share 1 - α of whole-domain draws. That makes 2 and 6 by default. */
    private static final Weight REDRAWS = new Weight(40, 120);

    /** A wide generation holds one more descent for every so many slopes that it could measure, up to a limit. */
    private static final int SLOPES_FOR_A_START = 10;

    private static final int MOST_STARTS = 8;
    private static final int MOST_ZOOMS = 4;

    private Adaptive() {}

    public static int populationSize(SearchSpace space) {
        return space.goals().size() > 1 ? POPULATION_FOR_A_FRONT : RegionSampling.usualPopulation(space);
    }

    /** The paper's 0.95 for one objective, and Pareto's 80 to 20 for several. */
    public static double acceptanceProbability(SearchSpace space) {
        return space.goals().size() > 1 ? 0.8 : 0.95;
    }

    public static Strategy strategy(Strategy.Context context) {
        return strategy(context, EnumSet.allOf(Mechanism.class));
    }

    public static Strategy strategy(Strategy.Context context, Set<Mechanism> mechanisms) {
        return strategy(context, mechanisms, mechanisms.contains(Mechanism.ZOOM) ? MOST_ZOOMS : 0);
    }

    private static Strategy strategy(Strategy.Context context, Set<Mechanism> mechanisms, int zooms) {
        Encoding encoding = context.encoding();
        boolean models = context.settings().models();
        List<Portfolio.Entry> searchers = new ArrayList<>();
        if (models && Surrogate.suits(encoding) && mechanisms.contains(Mechanism.SURROGATE)) {
            searchers.add(new Portfolio.Entry("surrogate", new Surrogate(context, mechanisms), Weight.USUAL));
        }
        if (encoding.objectives() > 1) {
            searchers.add(new Portfolio.Entry("front", new FrontSampling(context, mechanisms), Weight.USUAL));
            return new Portfolio(context, searchers, mechanisms);
        } else if (Neighbours.areAllThereIs(encoding)) {
            searchers.add(new Portfolio.Entry("walk", new Walk(context), Weight.USUAL));
            return new Portfolio(context, searchers, mechanisms);
        }
        if (models && LocalSearch.objection(encoding).isEmpty() && mechanisms.contains(Mechanism.DESCENTS)) {
            searchers.add(new Portfolio.Entry("descents", new Descents(context, mechanisms, true), Weight.USUAL));
            int starts = Math.min(
                    MOST_STARTS, context.settings().batch() / (SLOPES_FOR_A_START * (encoding.keyCount() + 2)));
            for (int k = 2; k <= starts; k++) {
                searchers.add(
                        new Portfolio.Entry("descents " + k, new Descents(context, mechanisms, false), Weight.USUAL));
            }
        }
        searchers.add(new Portfolio.Entry("region", new RegionSampling(context, mechanisms), models ? PATIENT : MAIN));
        double wholeDomain = 1 - context.settings().acceptanceProbability();
        if (wholeDomain > 0 && mechanisms.contains(Mechanism.REDRAWS)) {
            Weight weight = new Weight(wholeDomain * REDRAWS.early(), wholeDomain * REDRAWS.late());
            searchers.add(new Portfolio.Entry("redraws", new Redraws(context), weight));
        }
        if (mechanisms.contains(Mechanism.REFINEMENT)) {
            searchers.add(new Portfolio.Entry("refinement", new Refinement(context, mechanisms), Weight.USUAL));
        }
        if (zooms > 0 && encoding.hasReals()) {
            // One surrogate is enough work.
            Set<Mechanism> inner = EnumSet.copyOf(mechanisms);
            inner.remove(Mechanism.SURROGATE);
            searchers.add(new Portfolio.Entry(
                    "zoom", new Zoom(context, narrow -> strategy(narrow, inner, zooms - 1)), PATIENT));
        }
        return new Portfolio(context, searchers, mechanisms);
    }
}
