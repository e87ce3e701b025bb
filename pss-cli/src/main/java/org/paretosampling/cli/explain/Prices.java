package org.paretosampling.cli.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.math.Vectors;

/** What the active limits and bounds cost at a feasible best design, from the slopes there. The gains are of first order. */
public final class Prices {
    /** A variable within this share of its range from a bound is at that bound. */
    private static final double AT_A_BOUND = 1e-4;

    /** Each constraint that is close to its limit needs a fit, which takes time. */
    public static final int MOST_CONSTRAINTS = 30;

    /** A constraint is close to its limit if a move by this share of the ranges would typically reach it. */
    private static final double CLOSE = 0.02;

    private static final double EASING = 0.01;
    private static final int DRAWS = 200;

    /** Slopes are taken to change by this many times their size across a whole range. */
    private static final double TURNING = 3;

    /** Limits whose slopes differ by less than this share cannot be told apart. */
    private static final double LEAST_OWN_PART = 0.01;

    /** With more than this share of the cost's slopes unbalanced, the design is no optimum that slopes can explain. */
    private static final double MOST_UNBALANCED = 0.2;

    /** A gain that cannot be told from 0 is given only if it is surely below this share of the cost's slopes. */
    private static final double SMALL = 0.05;

    private static final String UNCERTAIN = "the slopes are too uncertain";
    private static final String UNBALANCED = "the design is not yet an optimum, or lies on a kink";
    private static final String ENTANGLED = "other limits hold the same variables, so easing it alone may gain nothing";

    private final Sensitivities near;
    private final LocalFit objective;
    private final double sign;
    private final double[] cost;
    private final List<ActiveLimit> limits;
    private final Multipliers balance;

    /** The limits that push against the cost. The others are merely touched. */
    private final List<ActiveLimit> binding;

    private final double[] multipliers;
    private final double[] rest;

    /** For other slopes that the calls leave possible: the multipliers, and then the rest in each coordinate. */
    private final List<double[]> draws;

    /**
     * The constraints, the rules and then the bounds that the design has reached. Empty if there are too few calls for
     * slopes, or too many constraints close to their limits.
     *
     * @param isActive tells by its index whether a constraint counts as active, whatever its slopes
     */
    public static Optional<List<Price>> of(Sensitivities near, IntPredicate isActive) {
        ProblemFile file = near.file;
        double[] values = file.constraintsOf(near.design.outputs());
        IntUnaryOperator output =
                i -> file.outputs().indexOf(file.constraints().get(i).name());
        int[] close = IntStream.range(0, values.length)
                .filter(i -> isActive.test(i)
                        || near.isWithinReach(
                                output.applyAsInt(i),
                                CLOSE,
                                file.constraints().get(i).slack(values[i])))
                .toArray();
        if (close.length > MOST_CONSTRAINTS
                || near.fit(0).isEmpty()
                || IntStream.of(close).map(output).anyMatch(i -> near.fit(i).isEmpty())) {
            return Optional.empty();
        }
        Prices prices = new Prices(
                near,
                Stream.concat(
                                IntStream.of(close).mapToObj(i -> ActiveLimit.ofConstraint(near, i, isActive.test(i))),
                                file.rules().stream().map(rule -> ActiveLimit.ofRule(near, rule)))
                        .flatMap(Optional::stream)
                        .toList());
        return Optional.of(Stream.concat(
                        prices.limits.stream().map(prices::ofLimit),
                        prices.coordinates().filter(j -> prices.boundOf(j) != 0).mapToObj(prices::ofBound))
                .toList());
    }

    private Prices(Sensitivities near, List<ActiveLimit> limits) {
        this.near = near;
        this.limits = limits;
        this.objective = near.fit(0).orElseThrow();
        this.sign = near.file.objectives().get(0).goal() == Goal.MAXIMIZE ? -1 : 1;
        this.cost = coordinates()
                .mapToDouble(j -> sign * objective.slope(j).value())
                .toArray();
        this.balance = new Multipliers(coordinates()
                .mapToDouble(j -> near.coordinates().get(j).isReal() && boundOf(j) == 0 ? 1 : 0)
                .toArray());
        this.binding = binding();
        this.multipliers = balance.of(slopesOf(binding), cost);
        this.rest = Multipliers.rest(slopesOf(binding), multipliers, cost);
        Random random = new Random(1);
        this.draws = Stream.generate(() -> draw(random)).limit(DRAWS).toList();
    }

    private IntStream coordinates() {
        return IntStream.range(0, near.coordinates().size());
    }

    /** 1 at the variable's max, -1 at its min, and otherwise 0. */
    private int boundOf(int j) {
        double share = near.coordinates().get(j).share(near.value(j));
        return share > 1 - AT_A_BOUND ? 1 : share < AT_A_BOUND ? -1 : 0;
    }

    private static List<double[]> slopesOf(List<ActiveLimit> some) {
        return some.stream().map(ActiveLimit::slopes).toList();
    }

    /** Leaves out, one by one, the limits that would have to pull the design towards them. */
    private List<ActiveLimit> binding() {
        List<ActiveLimit> kept = new ArrayList<>(limits);
        while (true) {
            double[] found = balance.of(slopesOf(kept), cost);
            IntToDoubleFunction push = i ->
                    kept.get(i).side() * found[i] * balance.length(kept.get(i).slopes());
            Optional<Integer> pulling = IntStream.range(0, found.length)
                    .filter(i -> push.applyAsDouble(i) < 0)
                    .boxed()
                    .min(Comparator.comparingDouble(push::applyAsDouble));
            if (pulling.isEmpty()) {
                return kept;
            }
            kept.remove((int) pulling.get());
        }
    }

    private double[] draw(Random random) {
        double[] possibleCost = Arrays.stream(objective.possibleSlopes(random))
                .map(slope -> sign * slope)
                .toArray();
        List<double[]> slopes = limits.stream()
                .map(limit -> limit.possibleSlopes().apply(random))
                .toList();
        double[] found = balance.of(slopes, possibleCost);
        return DoubleStream.concat(Arrays.stream(found), Arrays.stream(Multipliers.rest(slopes, found, possibleCost)))
                .toArray();
    }

    /** The distance from the value within which 19 draws in 20 lie. */
    private double scatter(int place, double value) {
        return new Sample(draws.stream().mapToDouble(draw -> Math.abs(draw[place] - value))).quantile(0.95);
    }

    /** The length of the cost's slopes, as far as they are known. */
    private double steepness() {
        return Math.sqrt(coordinates()
                .mapToObj(objective::slope)
                .filter(Uncertain::isClear)
                .mapToDouble(slope -> slope.value() * slope.value())
                .sum());
    }

    /** How steeply the cost could still fall: along the free variables, and away from bounds. */
    private double unbalanced() {
        return coordinates()
                .filter(j -> near.coordinates().get(j).isReal() && boundOf(j) != 0)
                .mapToDouble(j -> Math.max(0, boundOf(j) * rest[j] - scatter(limits.size() + j, rest[j])))
                .reduce(balance.length(rest), Math::hypot);
    }

    /** By how much the slopes may yet change on the way to the point where the binding limits meet. */
    private double drift() {
        return IntStream.range(0, multipliers.length)
                .filter(i -> !isEntangled(binding.get(i)))
                .mapToDouble(i -> TURNING
                        * binding.get(i).slack()
                        / balance.ownPart(slopesOf(binding), i)
                        * Math.abs(multipliers[i])
                        * balance.length(binding.get(i).slopes()))
                .sum();
    }

    private boolean isEntangled(ActiveLimit limit) {
        return balance.ownPart(slopesOf(limits), limits.indexOf(limit))
                <= LEAST_OWN_PART * Math.sqrt(Vectors.dot(limit.slopes(), limit.slopes()));
    }

    private Price ofLimit(ActiveLimit limit) {
        int i = limits.indexOf(limit);
        double multiplier = binding.contains(limit) ? multipliers[binding.indexOf(limit)] : 0;
        int side = limit.side() != 0 ? limit.side() : multiplier < 0 ? -1 : 1;
        Limit range = limit.bound().limit();
        double value = side > 0 ? range.upper() : range.lower();
        boolean aroundZero = value == 0 || (limit.side() == 0 && range.lower() <= 0 && range.upper() >= 0);
        double easing = EASING * (aroundZero ? limit.usualSize() : Math.abs(value));
        String name = limit.bound().name() + (side > 0 ? ", max" : ", min");
        if (isEntangled(limit)) {
            return new Price(name, limit.kind(), value, value + side * easing, Optional.empty(), ENTANGLED);
        }
        double margin = scatter(i, multiplier) + (unbalanced() + drift()) / balance.ownPart(slopesOf(limits), i);
        Uncertain push = new Uncertain(Math.abs(multiplier), margin);
        String doubt = doubt(push.times(balance.length(limit.slopes())));
        return new Price(
                name,
                limit.kind(),
                value,
                value + side * easing,
                Optional.of(push.times(easing)).filter(gain -> doubt.isEmpty()),
                doubt);
    }

    /** A variable with steps is eased by one of them. */
    private Price ofBound(int j) {
        Coordinate coordinate = near.coordinates().get(j);
        int side = boundOf(j);
        double value = side > 0 ? coordinate.max() : coordinate.min();
        double easing = !coordinate.isReal()
                ? Math.abs(coordinate.step(value, -side) - value)
                : EASING * (value == 0 ? coordinate.max() - coordinate.min() : Math.abs(value));
        double lever = IntStream.range(0, limits.size())
                .filter(i -> !isEntangled(limits.get(i)))
                .mapToDouble(i -> Math.abs(limits.get(i).slopes()[j]) / balance.ownPart(slopesOf(limits), i))
                .sum();
        Uncertain push = new Uncertain(
                Math.max(0, -side * rest[j]),
                scatter(limits.size() + j, rest[j]) + (1 + lever) * (unbalanced() + drift()));
        boolean shared = limits.stream()
                .anyMatch(limit -> isEntangled(limit)
                        && Math.abs(limit.slopes()[j]) > LEAST_OWN_PART * Vectors.largest(limit.slopes()));
        String doubt = shared ? ENTANGLED : doubt(push);
        return new Price(
                coordinate.name() + (side > 0 ? ", max" : ", min"),
                Price.Kind.BOUND,
                value,
                value + side * easing,
                Optional.of(push.times(easing * coordinate.sharePerUnit(value))).filter(gain -> doubt.isEmpty()),
                doubt);
    }

    /** Why a limit that takes up so much of the cost's slopes gets no price, if it does not. */
    private String doubt(Uncertain push) {
        boolean supported = push.isClear() || push.atMost() <= SMALL * steepness();
        double possible = Math.sqrt(coordinates()
                .mapToDouble(j -> Math.pow(scatter(limits.size() + j, rest[j]), 2))
                .sum());
        if (supported && unbalanced() <= MOST_UNBALANCED * steepness()) {
            return "";
        }
        return unbalanced() + drift() > possible ? UNBALANCED : UNCERTAIN;
    }
}
