package org.paretosampling.core.internal.legacy;

import java.util.stream.IntStream;
import org.paretosampling.core.internal.encoding.Encoding;

/** The state of the local search in format 2, where it first appeared. */
final class OldDescents {
    private OldDescents() {}

    /** Whether APSS had a local search in this space. */
    static boolean suit(Encoding encoding) {
        long reals = reals(encoding);
        return reals <= 300 && reals * encoding.space().constraints() <= 1_000_000;
    }

    private static long reals(Encoding encoding) {
        return IntStream.range(0, encoding.keyCount())
                .filter(j -> encoding.levels(j) == 0)
                .count();
    }

    static void translate(Transcript old) {
        old.numbers(old.encoding().keyCount());
        old.optional(old::point);
        old.optional(old::point);
        old.numbers(3);
        old.optional(() -> descent(old));
        for (int unit = 0; unit <= old.encoding().space().constraints(); unit++) {
            old.out().sync(1.0); // outputs were not scaled
        }
    }

    private static void descent(Transcript old) {
        long n = reals(old.encoding());
        long outputs = 1 + 2L * old.encoding().space().constraints();
        long sample = n + outputs + 1;
        String next = old.in().sync("");
        old.out().sync(next.equals("CONVERGED") || next.equals("STUCK") ? "OVER" : next);
        old.numbers(2 * sample);
        old.array(); // the noise
        old.array();
        old.number();
        old.numbers(outputs * n + 2 * outputs + n + 6); // gradients, multipliers, penalties, the last step and flags
        old.numbers((n + 1) + (n * n + 1) + 6); // differences, curvature and progress
        old.list(() -> old.numbers(sample));
    }
}
