package org.paretosampling.core.internal.parallel;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tells from the latest calls how long one may take before it counts as a straggler. */
final class Stragglers {
    /** The limit is this much longer than a fence on the latest times: their upper quartile times the ratio of the quartiles. */
    private static final double PATIENCE = 1.25;

    private static final double MOST_SPREAD = 4;
    private static final int FEWEST = 4;
    private static final int REMEMBERED = 64;

    private final Deque<Double> durations = new ArrayDeque<>();

    void add(double seconds) {
        durations.addLast(seconds);
        if (durations.size() > REMEMBERED) {
            durations.removeFirst();
        }
    }

    /** In seconds; infinite until a few calls have ended. */
    double limit() {
        if (durations.size() < FEWEST) {
            return Double.POSITIVE_INFINITY;
        }
        double[] sorted = durations.stream().mapToDouble(each -> each).sorted().toArray();
        double lower = sorted[(sorted.length - 1) / 4];
        double upper = sorted[3 * (sorted.length - 1) / 4];
        return PATIENCE * upper * (upper < MOST_SPREAD * lower ? upper / lower : MOST_SPREAD);
    }
}
