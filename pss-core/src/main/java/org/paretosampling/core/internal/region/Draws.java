package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Design;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;

/**
 * A generation's offsets from the region's centre, before the region gives them size and shape. They come from the
 * sampling design, with variance 1. Mirrored pairs at right angles to each other cover more directions than
 * independent draws (Wang, Emmerich and Bäck, 2014).
 */
final class Draws {
    /** The width of a uniform distribution with variance 1. */
    static final double UNIT_WIDTH = Math.sqrt(12);

    /** The halves of a pair partly cancel in the mean. Allowing for all of that keeps the region too wide. */
    private static final double CANCELLATION = 0.7;

    private final double[][] offsets;
    private final boolean mirrored;
    private final boolean rightAngles;

    Draws(int population, int n, Set<Mechanism> mechanisms) {
        this.offsets = new double[population][n];
        this.mirrored = mechanisms.contains(Mechanism.MIRRORED_PAIRS);
        this.rightAngles = mechanisms.contains(Mechanism.RIGHT_ANGLES) && n <= Orientation.MAX_DIMENSION;
    }

    double[] offset(int candidate) {
        return offsets[candidate];
    }

    /** Draws an offset for each candidate; if {@code plain}, just as the design gives them. */
    void renew(List<Candidate> generation, Design design, boolean plain) {
        int fresh = mirrored && !plain ? (generation.size() + 1) / 2 : generation.size();
        design.fill(generation.subList(0, fresh));
        for (int k = 0; k < fresh; k++) {
            double[] u = generation.get(k).keys();
            Arrays.setAll(offsets[k], j -> (u[j] - 0.5) * UNIT_WIDTH);
            if (rightAngles && !plain) {
                turnToRightAngles(k);
            }
        }
        for (int k = fresh; k < generation.size(); k++) {
            double[] twin = offsets[k - fresh];
            Arrays.setAll(offsets[k], j -> -twin[j]);
        }
    }

    /** Gram-Schmidt within blocks of n offsets, keeping the length. */
    private void turnToRightAngles(int k) {
        double[] z = offsets[k];
        double[] turned = z.clone();
        for (int earlier = k - k % z.length; earlier < k; earlier++) {
            double[] other = offsets[earlier];
            Vectors.addTo(turned, -Vectors.dot(turned, other) / Vectors.dot(other, other), other);
        }
        double stretch = Math.sqrt(Vectors.dot(z, z) / Vectors.dot(turned, turned));
        if (Double.isFinite(stretch)) {
            Arrays.setAll(z, j -> stretch * turned[j]);
        }
    }

    /** The deviation that the rank-weighted mean of the offsets would have if the ranks were random. */
    double deviationOfMean(double mass, boolean plain) {
        double cancelled = mirrored && !plain ? CANCELLATION * (1 - 1 / mass) / (offsets.length - 1) : 0;
        return Math.sqrt(1 / mass - cancelled);
    }

    void sync(State state) {
        Arrays.stream(offsets).forEach(state::sync);
    }
}
