package org.paretosampling.core.internal.point;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.io.State;

/**
 * Counts each constraint's violation on its own scale, so that units do not decide between infeasible points. The
 * scale is the size of the limit. For a limit of about 0 it is the mean size of the values up to the first violation.
 */
final class Scales {
    /** A limit below this share of the values is only a tolerance round 0. */
    private static final double ABOUT_ZERO = 1e-3;

    private final double[] scales;
    private final double[] means;
    private final double[] counts;

    Scales(int constraints) {
        this.scales = new double[constraints];
        this.means = new double[constraints];
        this.counts = new double[constraints];
    }

    /** Sets the point's total violation, unless it is infeasible in a way that no constraint's value shows. */
    void weigh(Outcome point) {
        double total = 0;
        for (int i = 0; i < scales.length; i++) {
            double excess = point.excess(i);
            if (scales[i] == 0 && Double.isFinite(point.constraints[i])) {
                means[i] += (Math.abs(point.constraints[i]) - means[i]) / ++counts[i];
                scales[i] = excess > 0 && Double.isFinite(excess) ? scale(point, i) : 0;
            }
            total += excess > 0 ? excess / scales[i] : 0;
        }
        if (point.violation > 0 && total > 0) {
            point.reweigh(total);
        }
    }

    /** The same, without learning from the point. */
    void weighAsTheyStand(Outcome point) {
        double total = 0;
        for (int i = 0; i < scales.length; i++) {
            total += point.excess(i) > 0 ? point.excess(i) / (scales[i] > 0 ? scales[i] : scale(point, i)) : 0;
        }
        if (point.violation > 0 && total > 0) {
            point.reweigh(total);
        }
    }

    private double scale(Outcome point, int i) {
        double limit = DoubleStream.of(
                        point.constraints[i] - point.distance(2 * i), point.constraints[i] + point.distance(2 * i + 1))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(0, Math::max);
        double scale = limit > ABOUT_ZERO * means[i] ? limit : means[i];
        return scale > 0 ? scale : point.excess(i);
    }

    void sync(State state) {
        Stream.of(scales, means, counts).forEach(state::sync);
    }
}
