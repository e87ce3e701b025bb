package org.paretosampling.core.internal.point;

import java.util.List;
import java.util.stream.Stream;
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
        state.sync(values);
        if (state.isSaving()) {
            syncOutcome(state, point);
            return point;
        }
        Candidate restored = new Candidate(encoding);
        restored.place(values);
        syncOutcome(state, restored);
        return restored.keep();
    }

    /** When restoring, the outcome must be a candidate. */
    static void syncOutcome(State state, Outcome outcome) {
        Stream.of(outcome.objectives, outcome.costs, outcome.constraints, outcome.distances)
                .forEach(state::sync);
        double violation = state.sync(outcome.violation);
        byte[] note = state.syncResizing(outcome.attachment.note());
        if (!state.isSaving() && outcome instanceof Candidate restored) {
            restored.set(new Verdict(
                    restored.objectives, restored.costs, restored.constraints, restored.distances, violation));
            restored.attach(new Attachment.Note(note));
        }
    }
}
