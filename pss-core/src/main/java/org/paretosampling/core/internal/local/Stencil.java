package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.Vectors;

/**
 * Finite differences at a point whose neighbours along the axes break a rule. It has an allowed move for each direction
 * in which the rules leave room. Under an equality there is one direction less, and one evaluation less to pay.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Stencil(double[] x, double[] spacing, List<double[]> first, List<double[]> second) {
    /** A direction is closed if the rules allow less than this share of the spacing along it. */
    private static final double LEAST_ROOM = 0.02;

    /** Each direction is at right angles to the moves and closed directions before it, so that all are independent. */
    static Stencil at(double[] x, double[] spacing, Room room) {
        int n = x.length;
        Stencil stencil = new Stencil(x, spacing.clone(), new ArrayList<>(), new ArrayList<>());
        double[][] axes = new double[n][n];
        IntStream.range(0, n).forEach(j -> axes[j][j] = 1);
        for (int k = 0; k < n; k++) {
            double[] direction = unit(Arrays.stream(axes)
                    .max(Comparator.comparingDouble(Vectors::norm))
                    .orElseThrow());
            double length = Math.sqrt(IntStream.range(0, n)
                    .mapToDouble(j -> Math.pow(direction[j] * spacing[j], 2))
                    .sum());
            double[] move = room.along(x, Vectors.plus(new double[n], length, direction));
            boolean open = Math.abs(Vectors.dot(move, direction)) >= LEAST_ROOM * length;
            if (open) {
                stencil.add(move, room);
            }
            double[] used = open ? unit(partAlong(axes, move)) : direction;
            Arrays.stream(axes).forEach(axis -> Vectors.addTo(axis, -Vectors.dot(axis, used), used));
        }
        return stencil;
    }

    /** The second point lies opposite the first, or twice as far where a rule is in the way. */
    private void add(double[] move, Room room) {
        first.add(Vectors.plus(x, 1, move));
        double[] opposite = Vectors.plus(x, -1, move);
        second.add(room.nearest(opposite)
                .filter(near -> Vectors.squaredDistance(near, opposite) < 0.01 * Vectors.dot(move, move))
                .orElseGet(() -> Vectors.plus(x, 2, move)));
    }

    /** The axes are the rows of a projection matrix. */
    private static double[] partAlong(double[][] axes, double[] move) {
        return Arrays.stream(axes).mapToDouble(axis -> Vectors.dot(axis, move)).toArray();
    }

    private static double[] unit(double[] vector) {
        return Vectors.plus(new double[vector.length], 1 / Vectors.norm(vector), vector);
    }

    /** The shortest gradient of each output that explains its changes along the moves, by Gram and Schmidt's method. */
    double[][] gradients(Sample here, Samples samples) {
        double[][] gradients = new double[here.y().length][x.length];
        List<double[]> basis = new ArrayList<>();
        for (int k = 0; k < first.size(); k++) {
            Sample slope = slope(
                    here,
                    Objects.requireNonNullElse(samples.find(first.get(k)), here),
                    Objects.requireNonNullElse(samples.find(second.get(k)), here));
            double[] fresh = slope.x().clone();
            basis.forEach(earlier -> Vectors.addTo(fresh, -Vectors.dot(fresh, earlier), earlier));
            double squared = Vectors.dot(fresh, fresh);
            if (squared > 1e-6 * Vectors.dot(slope.x(), slope.x())) {
                for (int i = 0; i < gradients.length; i++) {
                    double unexplained = slope.y()[i] - Vectors.dot(gradients[i], slope.x());
                    Vectors.addTo(gradients[i], Double.isFinite(unexplained) ? unexplained / squared : 0, fresh);
                }
                basis.add(unit(fresh));
            }
        }
        return gradients;
    }

    /** A move from here with the change of the outputs along it. Where both neighbours are known, it has no curvature. */
    private static Sample slope(Sample here, Sample one, Sample other) {
        Sample near = change(here, one);
        Sample far = change(here, other);
        double b = Vectors.dot(far.x(), near.x()) / Vectors.dot(near.x(), near.x());
        if (one.lacksAnOutputOf(here)) {
            return far;
        } else if (other.lacksAnOutputOf(here) || !(Math.min(Math.abs(b), Math.abs(b - 1)) > 0.1)) {
            return near;
        }
        double weight = -1 / (b * b);
        return new Sample(Vectors.plus(near.x(), weight, far.x()), Vectors.plus(near.y(), weight, far.y()), false);
    }

    private static Sample change(Sample from, Sample to) {
        return new Sample(Vectors.plus(to.x(), -1, from.x()), Vectors.plus(to.y(), -1, from.y()), false);
    }
}
