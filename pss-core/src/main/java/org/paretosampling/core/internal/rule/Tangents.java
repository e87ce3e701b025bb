package org.paretosampling.core.internal.rule;

import java.util.function.UnaryOperator;
import org.paretosampling.core.internal.math.Vectors;

/**
 * The rules near one point, as a linear function for each side. They come from differences, which cost no evaluation.
 *
 * @param excesses see {@link Rules#excesses}
 * @param gradients of each excess; 0 where unknown
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Tangents(double[] excesses, double[][] gradients) {
    public static final Tangents NONE = new Tangents(new double[0], new double[0][]);

    /** The spacing of the differences in a real variable, as a share of its range. */
    public static final double SPACING = 1e-5;

    /**
     * Measures between a place below and one above each coordinate, or from the point itself where a rule has no value
     * at one of them.
     *
     * @param excessesAt gives the excesses at a point
     */
    public static Tangents of(UnaryOperator<double[]> excessesAt, double[] x, double[] below, double[] above) {
        double[] here = excessesAt.apply(x);
        double[][] gradients = new double[here.length][x.length];
        double[] moved = x.clone();
        for (int j = 0; j < x.length; j++) {
            moved[j] = below[j];
            double[] low = below[j] == x[j] ? here : excessesAt.apply(moved);
            moved[j] = above[j];
            double[] high = above[j] == x[j] ? here : excessesAt.apply(moved);
            moved[j] = x[j];
            for (int side = 0; side < here.length; side++) {
                boolean fromBelow = Double.isFinite(low[side]);
                boolean toAbove = Double.isFinite(high[side]);
                double slope = ((toAbove ? high : here)[side] - (fromBelow ? low : here)[side])
                        / ((toAbove ? above : x)[j] - (fromBelow ? below : x)[j]);
                gradients[side][j] = Double.isFinite(slope) ? slope : 0;
            }
        }
        return new Tangents(here, gradients);
    }

    public double steepness(int side) {
        return Vectors.norm(gradients[side]);
    }
}
