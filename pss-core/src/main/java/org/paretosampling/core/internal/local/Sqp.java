package org.paretosampling.core.internal.local;

import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Generations;
import org.paretosampling.core.internal.engine.OpenGeneration;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.SavedPoints;

/** The local search on its own: from each best point that it is given, and otherwise from fresh starts. */
public final class Sqp implements Strategy {
    private final Context context;
    private final LocalSearch local;

    /** The best point, if it came from outside and has yet to be refined. */
    private @Nullable Evaluated given;

    public Sqp(Context context) {
        this.context = context;
        this.local = new LocalSearch(context, EnumSet.allOf(Mechanism.class));
    }

    @Override
    public int generationSize() {
        if (given != null && !local.isRunning()) {
            if (given.covers(context.archive().best())) {
                local.startAt(given);
            }
            given = null;
        }
        if (!local.isRunning()) {
            local.startAnywhere();
        }
        return (int) context.settings().wholeBatches(local.generationSize());
    }

    @Override
    public void draw(List<Candidate> generation) {
        local.draw(generation);
    }

    @Override
    public void learn(List<Candidate> generation) {
        local.learn(generation);
    }

    /** A descent needs every one of its calls. */
    @Override
    public Proposer proposer(Context shared) {
        return new Generations(this, shared, OpenGeneration::lacksOnlyStragglers);
    }

    @Override
    public void adopt(Evaluated point) {
        given = point;
    }

    @Override
    public void sync(State state) {
        given = new SavedPoints(state, context.encoding()).syncOptional(given);
        local.sync(state);
    }
}
