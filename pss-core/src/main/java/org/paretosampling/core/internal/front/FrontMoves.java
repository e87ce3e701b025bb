package org.paretosampling.core.internal.front;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Bandit;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.move.Neighbours;
import org.paretosampling.core.internal.point.Outcome;

/** The moves that make a candidate from a leader, each chosen by what it has lately added to the front. */
final class FrontMoves {
    private static final double WIDEST_WINDOW = 0.5;
    private static final double NARROWEST_WINDOW = 0.003;
    private static final double MOST_BORROWED = 0.3;

    /** Their order is part of the checkpoint format. A redraw has the share 1 - α, and the others share the rest. */
    private static final List<Mechanism> MOVES = List.of(
            Mechanism.FRONT_REDRAW,
            Mechanism.FRONT_WINDOW,
            Mechanism.FRONT_SPAN,
            Mechanism.FRONT_HOP,
            Mechanism.FRONT_BORROW,
            Mechanism.FRONT_EDGE,
            Mechanism.FRONT_ALONG,
            Mechanism.FRONT_NEIGHBOURS);

    private static final double[] ASSURED = {0, 0.195, 0.15, 0.07, 0.09, 0.025, 0.01, 0.2};

    /** A move as it was made: its kind, and its kind of neighbour if it has one. */
    record Made(int kind, int neighbour) {}

    final Hops hops = new Hops();
    private final Strategy.Context context;
    private final Set<Mechanism> mechanisms;
    private final UniformRandomProvider random;
    private final Supplier<double[]> others;
    private final Neighbours neighbours;
    private final Bandit bandit;

    /** The moves that need other points get their keys from {@code others}. */
    FrontMoves(Strategy.Context context, Set<Mechanism> mechanisms, Supplier<double[]> others) {
        this.context = context;
        this.mechanisms = mechanisms;
        this.random = context.random();
        this.others = others;
        this.neighbours = new Neighbours(context.encoding(), random);
        this.bandit = new Bandit(
                IntStream.range(0, MOVES.size())
                        .mapToDouble(k -> isUsed(MOVES.get(k)) ? ASSURED[k] : 0)
                        .toArray(),
                false);
    }

    private boolean isUsed(Mechanism move) {
        return mechanisms.contains(move) && (move != Mechanism.FRONT_NEIGHBOURS || !neighbours.isEmpty());
    }

    /** Moves variable j by the coefficient u, and perhaps other variables with it. It may change nothing. */
    Made move(double[] keys, int j, double u) {
        boolean redraws =
                random.nextDouble() >= context.settings().acceptanceProbability() && isUsed(Mechanism.FRONT_REDRAW);
        int kind = redraws ? 0 : bandit.choose(random);
        int neighbour = 0;
        switch (MOVES.get(kind)) {
            case FRONT_REDRAW -> keys[j] = u;
            case FRONT_WINDOW -> keys[j] += window(j) * (2 * u - 1);
            case FRONT_SPAN -> span(keys, j, u);
            case FRONT_HOP -> keys[j] += hops.repeat(random);
            case FRONT_BORROW -> borrow(keys, j);

            case FRONT_EDGE -> keys[j] = towardsBound(keys[j], Math.pow(10, -20 * u * u));
            case FRONT_ALONG -> along(keys, 2 * u - 1.3);

            default -> {
                double[] values = context.encoding().decode(keys);
                neighbour = neighbours.move(values);
                context.encoding().encode(values, keys);
            }
        }
        return new Made(kind, neighbour);
    }

    /** A half-width that is log-uniform, as no one scale suits all problems, and that reaches a discrete neighbour. */
    private double window(int j) {
        long levels = context.encoding().levels(j);
        double width = WIDEST_WINDOW * Math.pow(NARROWEST_WINDOW / WIDEST_WINDOW, random.nextDouble());
        return levels == 0 ? width : Math.max(width, 1.5 / levels);
    }

    /** Steps along the difference of two members, as differential evolution does, in one variable or in all. */
    private void span(double[] keys, int j, double u) {
        double[] a = others.get();
        double[] b = others.get();
        double length = Math.min(1, 2 * u); // often the whole difference, which hops between regular basins
        if (random.nextBoolean()) {
            Arrays.setAll(keys, i -> keys[i] + length * (a[i] - b[i]));
        } else {
            keys[j] += length * (a[j] - b[j]);
        }
    }

    /** Takes a few variables from another member, which spreads a good value along the front. */
    private void borrow(double[] keys, int j) {
        double[] other = others.get();
        double rate = MOST_BORROWED * random.nextDouble();
        Arrays.setAll(keys, i -> i == j || random.nextDouble() < rate ? other[i] : keys[i]);
    }

    /** Part of a front may lie in the last decades before a bound. A key on the lower one comes off it by as little. */
    private static double towardsBound(double key, double factor) {
        return key < 0.5 ? (key > 0 ? key : 1) * factor : 1 - (1 - key) * factor;
    }

    /** Moves towards or away from a member nearby, and so along the set of optima. */
    private void along(double[] keys, double share) {
        Stream.generate(others)
                .limit(4)
                .map(other -> Vectors.plus(other, -1, keys))
                .filter(gap -> Vectors.norm(gap) > 0)
                .min(Comparator.comparingDouble(Vectors::norm))
                .ifPresent(gap -> Vectors.addTo(keys, share, gap));
    }

    void learn(Made made, Outcome leader, Outcome result, double gain) {
        bandit.learn(made.kind(), gain);
        if (result.beats(leader)) {
            hops.remember(leader.keys(), result.keys());
        }
        if (MOVES.get(made.kind()) == Mechanism.FRONT_NEIGHBOURS) {
            neighbours.learn(made.neighbour(), gain > 0);
        }
    }

    void sync(State state) {
        bandit.sync(state);
        neighbours.sync(state);
    }
}
