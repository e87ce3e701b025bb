package org.paretosampling.core.internal.rule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.move.Neighbours;

/**
 * Looks for an allowed design by small random changes that do not make the rules' violation worse. It needs no slopes,
 * so it serves for every kind of variable, and for rules that jump or have no value in places.
 */
final class Wander {
    private static final int LEAST_TRIES = 300;
    private static final int TRIES_FOR_A_KEY = 60;

    /** A try takes time in proportion to the keys, so a wide design gets fewer. */
    private static final double MOST_WORK = 1e8;

    /** What a side counts whose rule has no value. */
    private static final double NO_VALUE = 1e6;

    private static final double LEAST_STEP = 1e-6;

    private final Encoding encoding;
    private final Rules rules;
    private final int[] ordered;
    private final double[] scales;
    private final UniformRandomProvider random;
    private final Neighbours neighbours;
    private final double[] keys;
    private double[] excesses;

    /**
     * @param ordered the keys along which a rule may have a slope
     * @param scales how much each side's excess varies in the space
     * @param keys are moved in place
     */
    Wander(
            Encoding encoding,
            Rules rules,
            int[] ordered,
            double[] scales,
            double[] keys,
            UniformRandomProvider random) {
        this.encoding = encoding;
        this.rules = rules;
        this.ordered = ordered;
        this.scales = scales;
        this.random = random;
        this.neighbours = new Neighbours(encoding, random);
        this.keys = keys;
        this.excesses = rules.excesses(encoding.decode(keys));
    }

    /** Tells whether it has reached an allowed design. */
    boolean run() {
        double most = Math.min(LEAST_TRIES + (double) TRIES_FOR_A_KEY * keys.length, MOST_WORK / keys.length);
        double patience = 4 * neighbours.count() + 30;
        int idle = 0;
        for (int tries = 0; tries < most && violation(excesses) > 0; tries++) {
            double before = violation(excesses);
            if (ordered.length > 0 && (neighbours.isEmpty() || random.nextInt(3) == 0)) {
                slide(ordered[random.nextInt(ordered.length)]);
            } else if (!neighbours.isEmpty()) {
                // Where no neighbour is better, a worse one is the way out.
                boolean stuck = idle > patience;
                tryOut(neighbour(), stuck);
                idle = stuck ? 0 : idle;
            }
            idle = violation(excesses) < before ? 0 : idle + 1;
        }
        return violation(excesses) == 0;
    }

    /** Moves one key by a random step, or to where the secant through that step meets the most violated side. */
    private void slide(int key) {
        double[] start = excesses;
        double[] probe = keys.clone();
        double from = probe[key];
        double least = encoding.levels(key) == 0 ? LEAST_STEP : 1.0 / encoding.levels(key);
        double size = Math.pow(least, random.nextDouble() * random.nextDouble());
        probe[key] = Encoding.mirror(from + (random.nextBoolean() ? size : -size));
        double[] there = rules.excesses(encoding.decode(probe));
        int side = IntStream.range(0, start.length)
                .reduce((a, b) -> violation(start, a) >= violation(start, b) ? a : b)
                .orElseThrow();
        double aim = -Math.min(rules.width(side) / 2, start[side] * random.nextDouble());
        double root = from + (probe[key] - from) * (aim - start[side]) / (there[side] - start[side]);
        probe[key] = Double.isFinite(root) ? Math.max(0, Math.min(1, root)) : probe[key];
        tryOut(probe, false);
    }

    private double[] neighbour() {
        double[] values = encoding.decode(keys);
        neighbours.move(values);
        double[] moved = encoding.encode(values);
        Arrays.setAll(moved, j -> encoding.levels(j) == 0 ? keys[j] : moved[j]);
        return moved;
    }

    private void tryOut(double[] moved, boolean evenIfWorse) {
        double[] there = rules.excesses(encoding.decode(moved));
        if (evenIfWorse || violation(there) <= violation(excesses)) {
            System.arraycopy(moved, 0, keys, 0, keys.length);
            excesses = there;
        }
    }

    private double violation(double[] all) {
        double sum = 0;
        for (int side = 0; side < all.length; side++) {
            sum += violation(all, side);
        }
        return sum;
    }

    private double violation(double[] all, int side) {
        if (all[side] <= 0) {
            return 0;
        }
        double share = all[side] / scales[side];
        return Double.isFinite(share) ? Math.max(Double.MIN_NORMAL, share * share) : NO_VALUE;
    }
}
