package org.paretosampling.core.internal.published;

import java.util.Arrays;
import java.util.Optional;
import org.paretosampling.core.Region;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/** An axis-aligned box inside the unit cube; at first the whole cube. */
final class Window {
    private final double[] lower;
    private final double[] width;
    private final int[] sparedAt;
    private final double[] sparedValues;
    private int spared;

    Window(int dimension) {
        lower = new double[dimension];
        width = new double[dimension];
        sparedAt = new int[dimension];
        sparedValues = new double[dimension];
        Arrays.fill(width, 1);
    }

    /** Moves to centre ± halfWidth, cut at both bounds. */
    void centre(double[] centre, double halfWidth) {
        for (int j = 0; j < lower.length; j++) {
            lower[j] = Math.max(0, centre[j] - halfWidth);
            width[j] = Math.min(1, centre[j] + halfWidth) - lower[j];
        }
    }

    /** Makes the next {@link #map} leave this coefficient as it is. */
    void spare(double[] u, int j) {
        sparedAt[spared] = j;
        sparedValues[spared++] = u[j];
    }

    /** Maps coefficients from [0, 1] into the window. To map all and put a few back is quicker than to skip those. */
    void map(double[] u) {
        for (int j = 0; j < u.length; j++) {
            u[j] = lower[j] + u[j] * width[j];
        }
        while (spared > 0) {
            spared--;
            u[sparedAt[spared]] = sparedValues[spared];
        }
    }

    Optional<Region> inUnitsOf(Encoding encoding) {
        if (encoding.valueCount() != encoding.space().variables().size()) {
            return Optional.empty();
        }
        double[] upper = new double[lower.length];
        Arrays.setAll(upper, j -> lower[j] + width[j]);
        double[] least = encoding.decode(lower);
        double[] most = encoding.decode(upper);
        return Optional.of(new Region() {
            @Override
            public double lower(int variable) {
                return least[variable];
            }

            @Override
            public double upper(int variable) {
                return most[variable];
            }
        });
    }

    void sync(State state) {
        state.sync(lower);
        state.sync(width);
    }
}
