package org.paretosampling.core.internal.surrogate;

import java.util.List;
import java.util.Set;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.point.Evaluated;

/** What the parts of one surrogate searcher share. */
record Workshop(Strategy.Context context, Set<Mechanism> mechanisms, Axes axes, Outputs outputs, Effort effort) {
    static Workshop of(Strategy.Context context, Set<Mechanism> mechanisms) {
        Axes axes = new Axes(context.encoding());
        Effort effort = new Effort();
        return new Workshop(
                context, mechanisms, axes, new Outputs(context.encoding(), axes.size(), mechanisms, effort), effort);
    }

    Known known(Evaluated point) {
        return new Known(point, axes.place(point.values()));
    }

    /** All the remembered points. Their work includes choosing among them. */
    List<Known> remembered() {
        effort.add(context.memory().points().size() * (300.0 + 60 * axes.size()));
        return context.memory().points().stream().map(this::known).toList();
    }
}
