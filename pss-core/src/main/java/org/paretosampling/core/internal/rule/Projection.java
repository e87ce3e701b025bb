package org.paretosampling.core.internal.rule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.math.Vectors;

/**
 * Moves some of a design's keys to where the rules hold, by Newton's method: each step is the shortest that meets the
 * rules' {@link Tangents}. For linear rules, the first step reaches the nearest allowed design.
 */
public final class Projection {
    private static final int MOST_STEPS = 40;
    private static final int MOST_RETREATS = 6;

    /** So many steps may fail to halve the distance. Each of them aims further inside than the last. */
    private static final int MOST_SLOW_STEPS = 6;

    /** After a step that leaves less than this share of the distance, the tangents are still good. */
    private static final double NEARLY_LINEAR = 1e-3;

    private final Encoding encoding;
    private final Rules rules;
    private final int[] movable;
    private final double spacing;

    /** It moves the keys of these indexes, and measures slopes over at least this spacing. */
    Projection(Encoding encoding, Rules rules, int[] movable, double spacing) {
        this.encoding = encoding;
        this.rules = rules;
        this.movable = movable;
        this.spacing = spacing;
    }

    /** The tangents, with a slope for each movable key. */
    public Tangents tangents(double[] keys) {
        double[] x = movablePart(keys);
        double[] below = new double[x.length];
        double[] above = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            long levels = encoding.levels(movable[j]);
            double cell = levels == 0 ? 0 : 1.0 / levels;
            double step = Math.max(spacing, cell);
            below[j] = Math.min(x[j], Math.max(cell / 2, x[j] - step));
            above[j] = Math.max(x[j], Math.min(1 - cell / 2, x[j] + step));
        }
        double[] all = keys.clone();
        return Tangents.of(part -> excesses(withPart(all, part)), x, below, above);
    }

    /** Moves the keys in place, and tells whether the rules then hold. If they do not, the keys are the nearest miss. */
    public boolean apply(double[] keys) {
        double[] excesses = excesses(keys);
        double[][] gradients = {};
        double[] margins = new double[excesses.length];
        boolean stale = true;
        int slowSteps = 0;
        for (int steps = 0; steps < MOST_STEPS && slowSteps < MOST_SLOW_STEPS && !hold(excesses); steps++) {
            gradients = stale ? tangents(keys).gradients() : gradients;
            double[] norms = Arrays.stream(gradients).mapToDouble(Vectors::norm).toArray();
            double before = distance(excesses, norms);
            if (!(before > 0 && Double.isFinite(before))) {
                return false;
            }
            excesses = advance(keys, move(keys, new Tangents(excesses, gradients), norms, margins), norms, before);
            double left = distance(excesses, norms) / before;
            stale = left > NEARLY_LINEAR && left < 1;
            if (left > 0.5) {
                slowSteps++;
                for (int side = 0; side < margins.length; side++) {
                    margins[side] = left < 1 ? 0 : 2 * margins[side] + Math.max(0, excesses[side]);
                }
            }
        }
        return hold(excesses);
    }

    private double[] move(double[] keys, Tangents tangents, double[] norms, double[] margins) {
        int[] sides = IntStream.range(0, norms.length)
                .filter(side -> norms[side] > 0 && Double.isFinite(tangents.excesses()[side]))
                .toArray();
        double[][] rows = new double[sides.length][movable.length];
        double[] toEdge = new double[sides.length];
        double[] toInside = new double[sides.length];
        for (int k = 0; k < sides.length; k++) {
            int side = sides[k];
            double margin = Math.min(rules.width(side) / 2, margins[side] + rounding(tangents.gradients()[side]));
            Vectors.addTo(rows[k], 1 / norms[side], tangents.gradients()[side]);
            toEdge[k] = -tangents.excesses()[side] / norms[side];
            toInside[k] = toEdge[k] - margin / norms[side];
        }
        Polytope inside = new Polytope(movablePart(keys), rows, toInside);
        // Rules and bounds may leave only their common edge.
        return inside.shortMove()
                .or(new Polytope(inside.from(), rows, toEdge)::shortMove)
                .orElseGet(inside::relaxedMove);
    }

    /** About what rounding the variables does to a rule's value. */
    private double rounding(double[] gradient) {
        double sum = 0;
        for (int j = 0; j < gradient.length; j++) {
            sum += 4 * encoding.resolution(movable[j]) * Math.abs(gradient[j]);
        }
        return sum;
    }

    /** Takes as much of the move as lessens the distance, and returns the excesses there. */
    private double[] advance(double[] keys, double[] move, double[] norms, double before) {
        double[] from = movablePart(keys);
        for (int retreats = 0; retreats <= MOST_RETREATS; retreats++) {
            double[] excesses = excesses(withPart(keys, Vectors.plus(from, Math.scalb(1.0, -retreats), move)));
            if (distance(excesses, norms) < before) {
                return excesses;
            }
        }
        return excesses(withPart(keys, from));
    }

    /** The sum of the distances to the broken sides that have a slope; NaN if one of them has no value. */
    private static double distance(double[] excesses, double[] norms) {
        double sum = 0;
        for (int side = 0; side < norms.length; side++) {
            sum += norms[side] > 0 ? Math.max(0, excesses[side]) / norms[side] : 0;
        }
        return sum;
    }

    private static boolean hold(double[] excesses) {
        return Arrays.stream(excesses).allMatch(excess -> excess <= 0);
    }

    private double[] excesses(double[] keys) {
        return rules.excesses(encoding.decode(keys));
    }

    private double[] movablePart(double[] keys) {
        return IntStream.of(movable).mapToDouble(j -> keys[j]).toArray();
    }

    private double[] withPart(double[] keys, double[] part) {
        for (int j = 0; j < movable.length; j++) {
            keys[movable[j]] = Math.max(0, Math.min(1, part[j]));
        }
        return keys;
    }
}
