package org.paretosampling.core.internal.move;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;

/** Finds the scale at which a given point can be improved, by pairs of opposite steps of every size. */
public final class Scout {
    public static final int POINTS = 36;

    private static final double WIDEST = 0.1;
    private static final double NARROWING = 0.3;

    private Scout() {}

    /** The size of the step of this number, as a share of each variable's range. */
    public static double size(int index) {
        return WIDEST * Math.pow(NARROWING, Math.floorDiv(index % POINTS, 2));
    }

    /** Writes the keys of so many points round the centre, each pair with the size that its number gives. */
    public static void draw(
            double[] centre, List<Candidate> points, IntToDoubleFunction size, UniformRandomProvider random) {
        double[] offset = new double[centre.length];
        for (int k = 0; k < points.size(); k++) {
            boolean first = k % 2 == 0;
            double width = size.applyAsDouble(k) * Math.sqrt(12); // the width of a uniform draw with variance 1
            Arrays.setAll(offset, j -> first ? width * (random.nextDouble() - 0.5) : -offset[j]);
            Arrays.setAll(points.get(k).keys(), j -> Encoding.mirror(centre[j] + offset[j]));
        }
    }

    /** The number of the best of the points, if that beats the centre. */
    public static OptionalInt winner(Outcome centre, List<Candidate> points) {
        Candidate best = Collections.min(points, Outcome::compare);
        return best.beats(centre) ? OptionalInt.of(points.indexOf(best)) : OptionalInt.empty();
    }
}
