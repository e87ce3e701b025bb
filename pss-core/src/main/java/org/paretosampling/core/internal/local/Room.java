package org.paretosampling.core.internal.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.rule.Repair;
import org.paretosampling.core.internal.rule.Tangents;

/**
 * Where the rules let a descent go while the discrete variables stay as they are. A descent treats rules as it does
 * bounds: its steps respect them, and it never asks for a point beyond them.
 *
 * @param reals the indexes of the real variables' keys
 * @param keysAt gives all keys from those
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Room(Encoding encoding, Repair repair, int[] reals, UnaryOperator<double[]> keysAt) {
    boolean hasRules() {
        return !repair.rules().isEmpty();
    }

    int sides() {
        return repair.rules().sides();
    }

    boolean allows(double[] x) {
        return !hasRules() || (Arrays.equals(x, inBox(x)) && repair.rules().allow(encoding.decode(keysAt.apply(x))));
    }

    /** The point itself if it is allowed, and otherwise an allowed one nearby, if there is any. */
    Optional<double[]> nearest(double[] x) {
        if (allows(x)) {
            return Optional.of(x);
        }
        double[] keys = keysAt.apply(inBox(x));
        return repair.alongReals().apply(keys)
                ? Optional.of(IntStream.of(reals).mapToDouble(j -> keys[j]).toArray())
                : Optional.empty();
    }

    /** The move from x if it is allowed, and otherwise the allowed move that goes furthest with it or against it. */
    double[] along(double[] x, double[] move) {
        if (allows(Vectors.plus(x, 1, move))) {
            return move;
        }
        return Stream.of(1, -1)
                .flatMap(sign -> nearest(Vectors.plus(x, sign, move)).stream())
                .map(end -> Vectors.plus(end, -1, x))
                .max(Comparator.comparingDouble(allowed -> Math.abs(Vectors.dot(allowed, move))))
                .orElse(new double[x.length]);
    }

    Tangents tangents(double[] x) {
        return hasRules() ? repair.alongReals().tangents(keysAt.apply(inBox(x))) : Tangents.NONE;
    }

    /** How the rules' gradients, each with its multiplier, have changed over a step that ended at x. */
    double[] turn(double[] x, double[] step, double[] multipliers) {
        double[] change = new double[x.length];
        double[][] now = tangents(x).gradients();
        double[][] before = tangents(Vectors.plus(x, -1, step)).gradients();
        for (int side = 0; side < multipliers.length; side++) {
            Vectors.addTo(change, multipliers[side], Vectors.plus(now[side], -1, before[side]));
        }
        return change;
    }

    private static double[] inBox(double[] x) {
        return Arrays.stream(x).map(key -> Math.max(0, Math.min(1, key))).toArray();
    }
}
