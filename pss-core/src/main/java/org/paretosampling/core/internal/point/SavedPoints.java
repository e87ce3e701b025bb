package org.paretosampling.core.internal.point;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/** Saves or restores evaluated points of one space. */
public record SavedPoints(State state, Encoding encoding) {
    public void sync(List<Evaluated> points) {
        state.syncList(points, blank(), this::syncPoint);
    }

    public @Nullable Evaluated syncOptional(@Nullable Evaluated point) {
        return state.sync(point != null) ? syncPoint(point != null ? point : blank()) : null;
    }

    private Evaluated blank() {
        return new Candidate(encoding).keep();
    }

    private Evaluated syncPoint(Evaluated point) {
        double[] values = point.variables();
        double[] objectives = point.objectives();
        double[] constraints = point.constraints();
        state.sync(values);
        state.sync(objectives);
        state.sync(constraints);
        double violation = state.sync(point.violation());
        if (state.isSaving()) {
            return point;
        }
        Candidate restored = new Candidate(encoding);
        restored.place(values);
        restored.set(objectives, constraints, violation);
        return restored.keep();
    }
}
