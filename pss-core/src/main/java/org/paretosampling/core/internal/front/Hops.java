package org.paretosampling.core.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.io.State;

/**
 * The lengths of recent long moves of one variable that paid. Where basins repeat, the same length pays again, and a
 * front whose members have all settled in one basin has no other way to know it.
 */
final class Hops {
    /** A shorter move, as a share of the range, only refines. */
    private static final double SHORTEST = 0.02;

    private static final int MOST_REMEMBERED = 20;

    private final List<Double> lengths = new ArrayList<>();

    void remember(double[] from, double[] to) {
        double[] moves = IntStream.range(0, from.length)
                .mapToDouble(j -> Math.abs(to[j] - from[j]))
                .filter(move -> move > 0)
                .limit(2)
                .toArray();
        if (moves.length == 1 && moves[0] > SHORTEST) {
            lengths.add(moves[0]);
        }
        if (lengths.size() > MOST_REMEMBERED) {
            lengths.remove(0);
        }
    }

    /** One of the lengths in either direction, or 0 if there is none. */
    double repeat(UniformRandomProvider random) {
        return lengths.isEmpty() ? 0 : lengths.get(random.nextInt(lengths.size())) * (random.nextBoolean() ? 1 : -1);
    }

    void sync(State state) {
        state.syncList(lengths, 0.0, length -> state.sync(length.doubleValue()));
    }
}
