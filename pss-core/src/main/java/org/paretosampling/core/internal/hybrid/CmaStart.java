package org.paretosampling.core.internal.hybrid;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Evaluated;

/**
 * The start point, step size and population for a CMA-ES, and the space in which it works. That space has no bounds, as
 * a CMA-ES that redraws until a point is inside them can hang; its points are mirrored into the box. Every variable
 * is scaled to the variables' mean range, so that one step size suits them all.
 */
public final class CmaStart {
    private static final int MAX_DIMENSION = 5_000;
    private static final double WIDE_STEP = 0.2;
    private static final double LEAST_STEP = 0.01;
    private static final int MOST_DOUBLINGS = 6;

    private final HandOver handOver;
    private final double scale;

    public CmaStart(HandOver handOver) {
        SearchSpace space = handOver.encoding().space();
        require(space.variables().stream().allMatch(Variable.Real.class::isInstance), "it needs real variables");
        require(space.dimension() <= MAX_DIMENSION, "it takes at most %,d variables", MAX_DIMENSION);
        this.handOver = handOver;
        this.scale = Math.exp(space.variables().stream()
                .map(Variable.Real.class::cast)
                .filter(real -> real.upper() > real.lower())
                .mapToDouble(real -> Math.log(real.upper() - real.lower()))
                .average()
                .orElse(0));
    }

    public int dimension() {
        return handOver.encoding().keyCount();
    }

    /** The best point, or a random one at the start of a run. */
    public double[] mean() {
        double[] keys = handOver.seeds().isEmpty()
                ? new SplittableRandom(handOver.seed()).doubles(dimension()).toArray()
                : handOver.seeds().get(0).keys();
        return Arrays.stream(keys).map(key -> key * scale).toArray();
    }

    /** The spread of the seeds around the best one; wide if there are none, or if this is a restart. */
    public double sigma() {
        List<Evaluated> seeds = handOver.seeds();
        if (handOver.scale() > 0) {
            return handOver.scale() * scale;
        }
        if (seeds.size() < 2 || handOver.round() > 0) {
            return WIDE_STEP * scale;
        }
        double[] best = seeds.get(0).keys();
        double squares = 0;
        for (Evaluated seed : seeds) {
            for (int j = 0; j < best.length; j++) {
                squares += (seed.keys()[j] - best[j]) * (seed.keys()[j] - best[j]);
            }
        }
        double spread = Math.sqrt(squares / best.length / (seeds.size() - 1));
        return Math.max(LEAST_STEP, Math.min(WIDE_STEP, spread)) * scale;
    }

    /** The population that Hansen recommends for n variables. */
    public static int usualLambda(int n) {
        return 4 + (int) (3 * Math.log(n));
    }

    /** The usual population, doubled at each restart. */
    public int lambda() {
        return usualLambda(dimension()) << Math.min(handOver.round(), MOST_DOUBLINGS);
    }

    /** The problem's values for a point of the CMA-ES; NaN if that point is not finite. */
    public double[] values(double[] point) {
        return handOver.encoding()
                .decode(Arrays.stream(point)
                        .map(y -> Encoding.mirror(y / scale))
                        .toArray());
    }
}
