package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Bandit;
import org.paretosampling.core.internal.math.Vectors;

/** A region's odds for each value of the unordered variables, which have no centre and no width. */
final class Choices {
    private static final double RATE = 0.15;

    private final int[] keys;
    private final double[][] odds;

    Choices(Encoding encoding) {
        this.keys = IntStream.range(0, encoding.space().variables().size())
                .filter(i -> encoding.space().isUnordered(i) && !encoding.isFixed(i))
                .map(encoding::firstKey)
                .toArray();
        this.odds = IntStream.of(keys)
                .mapToObj(key -> new double[(int) encoding.levels(key)])
                .toArray(double[][]::new);
        Arrays.stream(odds).forEach(each -> Arrays.fill(each, 1.0 / each.length));
    }

    void draw(double[] point, UniformRandomProvider random) {
        for (int c = 0; c < keys.length; c++) {
            point[keys[c]] = (Bandit.spin(odds[c], random) + 0.5) / odds[c].length;
        }
    }

    boolean areAny() {
        return keys.length > 0;
    }

    /** Moves the odds towards even ones, by this share for all the variables together. */
    void relax(double share) {
        for (double[] each : odds) {
            Arrays.setAll(each, k -> each[k] + share / odds.length * (1.0 / each.length - each[k]));
        }
    }

    /** Gives each of these variables its likeliest value. */
    void setLikeliest(double[] point) {
        for (int c = 0; c < keys.length; c++) {
            double[] each = odds[c];
            int likeliest =
                    IntStream.range(0, each.length).reduce(0, (one, other) -> each[other] > each[one] ? other : one);
            point[keys[c]] = (likeliest + 0.5) / each.length;
        }
    }

    /** Moves the odds towards the point's values, by its rank weight. */
    void learn(double[] point, double weight) {
        moveTo(point, RATE * weight);
    }

    void moveTo(double[] point, double share) {
        for (int c = 0; c < keys.length; c++) {
            Vectors.scale(odds[c], 1 - share);
            odds[c][Math.min(odds[c].length - 1, (int) (point[keys[c]] * odds[c].length))] += share;
        }
    }

    void sync(State state) {
        Arrays.stream(odds).forEach(state::sync);
    }
}
