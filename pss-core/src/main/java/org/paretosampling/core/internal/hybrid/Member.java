package org.paretosampling.core.internal.hybrid;

import java.util.List;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.point.Evaluated;

/** A stage that is running. */
interface Member {
    /** Runs about one generation, with at most {@code most} evaluations. */
    Status advance(Evaluator evaluator, long most);

    /** Takes good points that other members found. */
    void welcome(List<Evaluated> migrants);

    default void close() {}

    /** How a member stands after a turn. The reason completes "stage 2 (DE) ...". */
    record Status(Kind kind, String reason) {
        static final Status RUNNING = new Status(Kind.RUNNING, "");
        static final Status CUT_SHORT = new Status(Kind.CUT_SHORT, "");

        enum Kind {
            RUNNING,
            /** Stopped in the middle of a generation, so it has to be started anew if it is to go on. */
            CUT_SHORT,
            /** Has nothing more to do from where it is. */
            FINISHED,
            FAILED
        }
    }
}
