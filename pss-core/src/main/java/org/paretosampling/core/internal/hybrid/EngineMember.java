package org.paretosampling.core.internal.hybrid;

import java.util.List;
import java.util.function.LongSupplier;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.point.Evaluated;

/** One of our own methods as a stage. If it inherits more budget than it planned for, it starts a new schedule. */
record EngineMember(Engine engine, LongSupplier budgetLeft) implements Member {
    @Override
    public Status advance(Evaluator evaluator, long most) {
        engine.planUpTo(engine.evaluations() + budgetLeft.getAsLong());
        if (evaluator instanceof Overlapping overlapping) {
            engine.launch(overlapping.calls(), most);
        } else {
            engine.step(evaluator, most);
        }
        return Status.RUNNING;
    }

    @Override
    public void welcome(List<Evaluated> migrants) {
        migrants.forEach(engine::offer);
    }
}
