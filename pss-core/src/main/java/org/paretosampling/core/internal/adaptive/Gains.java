package org.paretosampling.core.internal.adaptive;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Front;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/** Measures what a generation has gained. Without models it uses only ranks and places, and never the values. */
final class Gains {
    /** A change of the objective below this share of its value is rounding. */
    private static final double ROUNDING = 1e-12;

    /** By ranks alone, each better point of an attempt counts as closing so much of its gap. */
    private static final double CLOSED_BY_RANK = 0.1;

    private final Strategy.Context context;
    private final Front front = new Front();

    // The best point, and that of the searcher's own attempt, before the generation.
    private @Nullable Evaluated best;
    private @Nullable Evaluated own;

    Gains(Strategy.Context context) {
        this.context = context;
    }

    /** Notes how things stand before a generation. A front takes time to measure, so only a contested one is. */
    void begin(Searcher searcher, boolean contested) {
        Archive archive = context.archive();
        best = archive.isEmpty() ? null : archive.members().get(0);
        own = searcher.attempt().orElse(null);
        if (contested && context.encoding().objectives() > 1) {
            front.setTo(archive);
        } else {
            front.clear();
        }
    }

    /**
     * The fall of the least violation, or else of the best cost, or else the area added to the front. Without
     * models, how far the best point has moved stands for its gain. It is infinite where
     * the measure changes, as at the first feasible point.
     */
    double of(List<Candidate> generation) {
        Outcome now = Collections.min(generation, Outcome::compare);
        now = best != null && !now.beats(best) ? best : now;
        if (best == null || best.isNaN() || best.isFeasible() != now.isFeasible()) {
            return now.isNaN() ? 0 : Double.POSITIVE_INFINITY;
        } else if (best.isFeasible() && context.encoding().objectives() > 1) {
            return front.isEmpty()
                    ? 0
                    : generation.stream()
                            .mapToDouble(front::lead)
                            .map(lead -> lead * lead)
                            .sum();
        } else if (!context.settings().models()) {
            return Vectors.squaredDistance(best.keys(), now.keys());
        }
        double gain = best.isFeasible() ? best.cost(0) - now.cost(0) : best.violation() - now.violation();
        return gain > (best.isFeasible() ? ROUNDING * Math.abs(now.cost(0)) : 0) ? gain : 0;
    }

    /** The share of the way to the best point, or to a feasible one, that an attempt which was behind has gone. */
    double gapClosed(Searcher searcher) {
        Evaluated now = searcher.attempt().orElse(null);
        if (best == null || own == null || now == null || !now.beats(own) || (own.isFeasible() && !best.beats(own))) {
            return 0;
        } else if (!context.settings().models()) {
            return CLOSED_BY_RANK;
        }
        double closed = own.isFeasible()
                ? (own.cost(0) - now.cost(0)) / (own.cost(0) - best.cost(0))
                : 1 - now.violation() / own.violation();
        return closed > 0 ? Math.min(1, closed) : 0;
    }

    void sync(State state) {
        SavedPoints points = new SavedPoints(state, context.encoding());
        front.sync(state);
        best = points.syncOptional(best);
        own = points.syncOptional(own);
    }
}
