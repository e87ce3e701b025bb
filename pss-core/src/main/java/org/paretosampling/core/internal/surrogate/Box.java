package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The part of the models' coordinates in which a proposal may lie. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Box(double[] lower, double[] upper) {
    /** Within the radius of the centre, but at least to the next value of a stepped variable. Choices are left free. */
    static Box around(double[] centre, double radius, Axes axes) {
        Box box = new Box(new double[centre.length], new double[centre.length]);
        Arrays.fill(box.upper, 1);
        for (int j = 0; j < axes.ordered().size(); j++) {
            Axis axis = axes.ordered().get(j);
            box.lower[j] = Math.min(axis.next(centre[j], -1), axis.next(Math.max(0, centre[j] - radius), 0));
            box.upper[j] = Math.max(axis.next(centre[j], 1), axis.next(Math.min(1, centre[j] + radius), 0));
        }
        return box;
    }

    /** The same box, with the chosen coordinates fixed as they are at the point. */
    Box fixing(double[] x, IntPredicate fixed) {
        Box box = new Box(lower.clone(), upper.clone());
        IntStream.range(0, x.length).filter(fixed).forEach(j -> box.lower[j] = box.upper[j] = x[j]);
        return box;
    }

    double width(int j) {
        return upper[j] - lower[j];
    }

    double[] clip(double[] x) {
        Arrays.setAll(x, j -> Math.max(lower[j], Math.min(upper[j], x[j])));
        return x;
    }
}
