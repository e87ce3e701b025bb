package org.paretosampling.core.internal.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Bandit;

/** Makes neighbours of a point in its discrete variables, choosing each {@link Move} by how often it has lately paid. */
public final class Neighbours {
    /** So that a move which has stopped paying is still tried. */
    private static final double LEAST_SHARE = 0.02;

    private static final int MOST_TRIES = 20;

    /** A kind of move on the variables that it suits; made twice, it reaches where one step alone is worse. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Kind(Move move, int[] variables, int times) {}

    private final Encoding encoding;
    private final UniformRandomProvider random;
    private final List<Kind> kinds;
    private final Bandit bandit;

    public Neighbours(Encoding encoding, UniformRandomProvider random) {
        this.encoding = encoding;
        this.random = random;
        this.kinds = kinds(encoding);
        this.bandit = new Bandit(kinds.stream().mapToDouble(kind -> LEAST_SHARE).toArray(), true);
    }

    private static List<Kind> kinds(Encoding encoding) {
        List<Kind> kinds = new ArrayList<>();
        for (Move move : Move.values()) {
            // A wide variable is listed once for each of its entries.
            int[] variables = IntStream.range(0, encoding.space().variables().size())
                    .filter(i -> move.suits(encoding, i))
                    .flatMap(i -> IntStream.generate(() -> i)
                            .limit(encoding.space().variables().get(i).width()))
                    .toArray();
            if (variables.length > 0) {
                kinds.add(new Kind(move, variables, 1));
            }
            if (variables.length > 1 && (move == Move.STEP || move == Move.CHOICE)) {
                kinds.add(new Kind(move, variables, 2));
            }
        }
        return kinds;
    }

    /** Whether the space is wholly discrete, and more than a grid of ordered values with slopes to learn. */
    public static boolean areAllThereIs(Encoding encoding) {
        long ordered = IntStream.range(0, encoding.space().variables().size())
                .filter(i -> Move.LEAP.suits(encoding, i))
                .count();
        return !encoding.hasReals() && 2 * ordered < encoding.keyCount() && kindCount(encoding) > 0;
    }

    /** The number of kinds of move that suit the space. */
    public static int kindCount(Encoding encoding) {
        return kinds(encoding).size();
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** About how many neighbours a point has. */
    public double count() {
        return kinds.stream()
                .mapToDouble(kind -> switch (kind.move()) {
                    case SWAP, INSERT, REVERSE, SHIFT -> kind.variables().length * (kind.variables().length - 1) / 2.0;
                    case EXCHANGE -> kinds.size() == 1 ? kind.variables().length * kind.variables().length / 6.0 : 0;
                    case CHOICE ->
                        IntStream.of(kind.variables())
                                .mapToDouble(i -> encoding.levels(encoding.firstKey(i)) - 1)
                                .sum();
                    default -> kind.variables().length;
                })
                .max()
                .orElse(1);
    }

    /** Changes the values in place, and returns the kind of move for {@link #learn}. */
    public int move(double[] values) {
        double[] before = values.clone();
        int chosen = 0;
        for (int tries = 0; tries < MOST_TRIES && Arrays.equals(values, before); tries++) {
            chosen = bandit.choose(random);
            Kind kind = kinds.get(chosen);
            for (int k = 0; k < kind.times(); k++) {
                kind.move().apply(encoding, kind.variables()[random.nextInt(kind.variables().length)], values, random);
            }
        }
        return chosen;
    }

    public void learn(int kind, boolean paid) {
        bandit.learn(kind, paid ? 1 : 0);
    }

    public void sync(State state) {
        bandit.sync(state);
    }
}
