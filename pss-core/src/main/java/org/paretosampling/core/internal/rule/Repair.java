package org.paretosampling.core.internal.rule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;

/**
 * Moves a design that breaks a rule to an allowed one nearby. It tries a {@link Projection}, then a {@link Wander}, and
 * at last comes from a design that is known to be allowed. Its random numbers follow from the design, so it has no state
 * to save and takes nothing from a run's generator. Not thread-safe.
 */
public final class Repair {
    /** Slopes over this share of a range see past the steps of a rule that rounds. */
    private static final double WIDE_SPACING = 0.05;

    private static final int DRAWS_FOR_SCALES = 16;
    private static final int HALVINGS = 20;

    // The search for a first allowed design. Wide designs get fewer tries, down to the least.
    private static final int MOST_STARTS = 100;
    private static final int LEAST_STARTS = 3;
    private static final int MOST_DRAWS = 100_000;

    private final Encoding encoding;
    private final Rules rules;
    private final Supplier<Stream<double[]>> known;
    private final int[] ordered;
    private final Projection alongReals;
    private final Projection alongOrdered;
    private double @Nullable [] scales;

    /** The keys at which the search for a first allowed design has ended, once it has been made. */
    private double @Nullable [] first;

    /** {@code known} gives designs that are likely to be allowed, such as start points and the best points so far. */
    public Repair(Encoding encoding, Rules rules, Supplier<Stream<double[]>> known) {
        this.encoding = encoding;
        this.rules = rules;
        this.known = known;
        this.ordered = IntStream.range(
                        0, rules.isEmpty() ? 0 : encoding.variables().size())
                .filter(i -> encoding.variables().get(i).width() == 1
                        && !encoding.isFixed(i)
                        && !encoding.space().isUnordered(i))
                .map(encoding::firstKey)
                .toArray();
        int[] reals = IntStream.of(ordered).filter(j -> encoding.levels(j) == 0).toArray();
        this.alongReals = new Projection(encoding, rules, reals, Tangents.SPACING);
        this.alongOrdered = new Projection(encoding, rules, ordered, WIDE_SPACING);
    }

    public Rules rules() {
        return rules;
    }

    /** The projection that moves only the real variables. */
    public Projection alongReals() {
        return alongReals;
    }

    /** Refuses rules under which no design is known, and a bounded search finds none. */
    public void requireAllowedDesign() {
        if (!rules.isEmpty() && known.get().noneMatch(rules::allow)) {
            firstAllowed();
        }
    }

    /** Moves a candidate that has been drawn, but not yet decoded, if it breaks a rule. */
    public void apply(Candidate drawn) {
        if (!rules.isEmpty() && !rules.allow(drawn.drawn())) {
            drawn.drawExactly(allowed(drawn.drawn()));
        }
    }

    /** The design itself if it is allowed, and otherwise an allowed one nearby. */
    public double[] allowed(double[] design) {
        if (rules.allow(design)) {
            return design;
        }
        double[] wanted = encoding.encode(design);
        return attempt(wanted).map(encoding::decode).orElseGet(() -> fromAKnownDesign(wanted));
    }

    private Optional<double[]> attempt(double[] wanted) {
        double[] keys = wanted.clone();
        if (alongReals.apply(keys)) {
            return Optional.of(keys);
        }
        keys = wanted.clone();
        if (alongOrdered.apply(keys) || alongReals.apply(keys)) {
            return Optional.of(keys);
        }
        UniformRandomProvider random = new SplitMix64(Arrays.hashCode(wanted));
        return new Wander(encoding, rules, ordered, scales(), keys, random).run() || alongReals.apply(keys)
                ? Optional.of(approach(keys, wanted))
                : Optional.empty();
    }

    private double[] fromAKnownDesign(double[] wanted) {
        double[] design = known.get()
                .filter(rules::allow)
                .min(Comparator.comparingDouble(other -> Vectors.squaredDistance(encoding.encode(other), wanted)))
                .orElseGet(() -> encoding.decode(firstAllowed()));
        double[] keys = encoding.encode(design);
        double[] way = Vectors.plus(wanted, -1, keys);
        double[] found = Stream.of(0.5, 0.1)
                .flatMap(share -> attempt(Vectors.plus(keys, share, way)).stream())
                .findFirst()
                .orElseGet(() -> approach(keys, wanted));
        // The keys of a design need not give its very last digits.
        return allows(found) ? encoding.decode(found) : design.clone();
    }

    /** Takes back the changes that the rules do not need, and then goes towards the wanted design while that is allowed. */
    private double[] approach(double[] allowed, double[] wanted) {
        double[] keys = allowed.clone();
        for (int j = 0; j < keys.length; j++) {
            keys[j] = wanted[j];
            keys[j] = allowed[j] == wanted[j] || allows(keys) ? wanted[j] : allowed[j];
        }
        double[] way = Vectors.plus(wanted, -1, keys);
        for (int halvings = 1; halvings <= HALVINGS; halvings++) {
            double[] nearer = Vectors.plus(keys, Math.scalb(1.0, -halvings), way);
            keys = allows(nearer) ? nearer : keys;
        }
        return keys;
    }

    private boolean allows(double[] keys) {
        return rules.allow(encoding.decode(keys));
    }

    private double[] firstAllowed() {
        first = first != null ? first : search();
        if (!allows(first)) {
            throw new IllegalArgumentException("a bounded search found no design that keeps all the rules ("
                    + rules.names() + "). Where it came nearest, " + rules.breaches(encoding.decode(first))
                    + ". Loosen the rules or the bounds, or give a start point that keeps them");
        }
        return first;
    }

    /** An allowed design, or else a near miss. */
    private double[] search() {
        UniformRandomProvider random = new SplitMix64(1);
        double size = Math.max(1, encoding.keyCount() / 10.0);
        Supplier<double[]> draws = () -> random.doubles(encoding.keyCount()).toArray();
        return Stream.concat(
                        Stream.generate(draws)
                                .limit((long) Math.max(LEAST_STARTS, MOST_STARTS / (size * size)))
                                .map(keys -> attempt(keys).orElse(keys)),
                        Stream.generate(draws).limit((long) (MOST_DRAWS / size)))
                .filter(this::allows)
                .findFirst()
                .orElseGet(() -> {
                    double[] keys = draws.get();
                    new Wander(encoding, rules, ordered, scales(), keys, random).run();
                    return keys;
                });
    }

    /** The range of each side's excess over a few designs, so that the rules' units do not matter. */
    private double[] scales() {
        if (scales == null) {
            UniformRandomProvider random = new SplitMix64(0);
            List<double[]> excesses = Stream.generate(
                            () -> random.doubles(encoding.keyCount()).toArray())
                    .limit(DRAWS_FOR_SCALES)
                    .map(keys -> rules.excesses(encoding.decode(keys)))
                    .toList();
            scales = IntStream.range(0, rules.sides())
                    .mapToObj(side -> excesses.stream()
                            .mapToDouble(all -> all[side])
                            .filter(Double::isFinite)
                            .summaryStatistics())
                    .mapToDouble(seen -> seen.getMax() > seen.getMin() ? seen.getMax() - seen.getMin() : 1)
                    .toArray();
        }
        return scales;
    }
}
