package org.paretosampling.core.internal.region;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Scout;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/** Refines a point from outside at its own scale, in a region of its own, so that the search at large loses only turns. */
final class Refinement {
    private final Strategy.Context context;
    private final Set<Mechanism> mechanisms;
    private final int population;

    /** Its own best point, which is also what tells its region when to stop. */
    private final Archive found = new Archive(1, 0);

    private @Nullable LearnedRegion region;
    private boolean over;

    Refinement(Strategy.Context context, Set<Mechanism> mechanisms, int population, @Nullable Evaluated start) {
        this.context = context.with(found);
        this.mechanisms = mechanisms;
        this.population = population;
        if (start != null) {
            found.add(start);
        }
    }

    Evaluated best() {
        return found.best();
    }

    boolean isOver() {
        return over;
    }

    int generationSize() {
        return region != null ? population : (Scout.POINTS + population - 1) / population * population;
    }

    void draw(List<Candidate> generation) {
        if (region != null) {
            region.draw(generation);
        } else {
            Scout.draw(best().keys(), generation, Scout::size, context.random());
        }
    }

    void learn(List<Candidate> generation) {
        OptionalInt winner = region == null ? Scout.winner(best(), generation) : OptionalInt.empty();
        generation.forEach(found::add);
        if (region != null) {
            region.learn(generation);
            over = region.isSpent();
        } else if (winner.isPresent()) {
            region = new LearnedRegion(context, mechanisms, population);
            region.startAt(best().keys(), Scout.size(winner.getAsInt()));
        } else {
            over = true;
        }
    }

    void sync(State state) {
        found.sync(state, context.encoding());
        over = state.sync(over);
        if (state.sync(region != null)) {
            region = region != null ? region : new LearnedRegion(context, mechanisms, population);
            region.sync(state);
        }
    }
}
