package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;

/**
 * A prominent region that is learned as CMA-ES learns its distribution (Hansen and Ostermeier, 2001). Its centre moves
 * to the rank-weighted mean of the better half. It grows when those moves line up and shrinks when they cancel. At
 * first it is the whole domain. Sizes are standard deviations, as shares of a variable's range.
 */
final class LearnedRegion {
    private static final double FIRST_SIZE = 0.2;
    private static final double WIDEST = 0.3;

    /** Beyond this many widths a point is outside the region. */
    private static final double REACH = 4;

    /** About the gap that a long run of redraws leaves in a variable. */
    private static final double AFTER_A_JUMP = 0.005;

    private final Strategy.Context context;
    private final int n;
    private final Set<Mechanism> mechanisms;
    private int population;
    private final int[] discreteKeys;
    private Draws draws;
    private final Shape shape;
    private final Stall stall;
    private final Choices choices;
    private final double[] centre;
    private final double[] path;
    private double size = 1 / Draws.UNIT_WIDTH;
    private boolean wholeDomain = true;
    private int age;
    private @Nullable Trickle trickle;

    LearnedRegion(Strategy.Context context, Set<Mechanism> mechanisms, int population) {
        this.context = context;
        this.n = context.encoding().keyCount();
        this.mechanisms = mechanisms;
        this.population = population;
        this.discreteKeys = IntStream.range(0, n)
                .filter(j -> context.encoding().levels(j) > 0
                        && mechanisms.contains(Mechanism.DISCRETE_FLOOR)
                        && !context.encoding().hasReals())
                .toArray();
        this.draws = new Draws(population, n, mechanisms);
        this.shape = new Shape(population, n, mechanisms);
        this.stall = new Stall(context.archive(), n);
        this.choices = new Choices(context.encoding());
        this.centre = new double[n];
        this.path = new double[n];
        Arrays.fill(centre, 0.5);
    }

    /** The usual population, or the user's if that is smaller. A wide generation adds to it what others leave. */
    static int leastPopulation(Strategy.Context context) {
        int usual = RegionSampling.usualPopulation(context.encoding().space());
        return Math.max(4, Math.min(usual, context.settings().populationSize()));
    }

    int population() {
        return population;
    }

    /** Changes the population between two generations, and keeps what it has learned. */
    void resize(int members) {
        if (members != population) {
            population = members;
            draws = new Draws(members, n, mechanisms);
            shape.resize(members);
        }
    }

    double[] centre() {
        return Arrays.stream(centre).map(Encoding::mirror).toArray();
    }

    Choices choices() {
        return choices;
    }

    /** The standard deviation of each key. */
    double[] deviations() {
        return Arrays.stream(shape.widths).map(width -> size * width).toArray();
    }

    void setDeviations(double[] deviations) {
        Arrays.setAll(shape.widths, j -> Math.min(WIDEST, deviations[j]) / size);
    }

    Optional<Evaluated> best() {
        return stall.best();
    }

    boolean isSpent() {
        return stall.isOver() || isDegenerate();
    }

    boolean isDegenerate() {
        return shape.isDegenerate() || size < 1e-100 || size > 1e100;
    }

    /** How far the region can be trusted to search along a variable. A bit has no slope to learn from. */
    private double reach(int j) {
        return context.encoding().levels(j) == 2 ? 0 : REACH * size * shape.widths[j];
    }

    void startAt(double[] point, double startSize) {
        System.arraycopy(point, 0, centre, 0, n);
        choices.moveTo(point, 1);
        size = startSize;
        wholeDomain = false;
    }

    /** Keeps its shape, but widens in the variables in which the point was out of reach. */
    void moveTo(double[] point) {
        choices.moveTo(point, 1);
        for (int j = 0; j < n; j++) {
            double jump = Math.abs(point[j] - Encoding.mirror(centre[j]));
            if (jump > reach(j)) {
                shape.widths[j] = Math.max(shape.widths[j], Math.min(jump, AFTER_A_JUMP) / size);
            }
            centre[j] = point[j];
        }
        stall.reset();
    }

    void draw(List<Candidate> generation) {
        keepDiscreteKeysMoving();
        draws.renew(generation, context.design(), wholeDomain);
        for (int k = 0; k < generation.size(); k++) {
            place(generation.get(k), draws.offset(k));
        }
    }

    /** Draws one point of an asynchronous run. {@code note} hears of its outcome before the region does. */
    Proposal propose(Consumer<Candidate> note) {
        trickle = trickle != null ? trickle : new Trickle(this, context.encoding());
        return trickle.propose(note);
    }

    /** The offsets of a new generation, for a caller that places them one by one. */
    List<double[]> newOffsets() {
        keepDiscreteKeysMoving();
        draws.renew(
                Stream.generate(() -> new Candidate(context.encoding()))
                        .limit(population)
                        .toList(),
                context.design(),
                wholeDomain);
        return IntStream.range(0, population)
                .mapToObj(k -> draws.offset(k).clone())
                .toList();
    }

    void place(Candidate candidate, double[] offset) {
        double[] shaped = shape.apply(offset);
        Arrays.setAll(candidate.keys(), j -> Encoding.mirror(centre[j] + size * shaped[j]));
        choices.draw(candidate.keys(), context.random());
    }

    /** Keeps the region so wide that about one draw in n + 1 leaves the cell of a discrete variable's value. */
    private void keepDiscreteKeysMoving() {
        for (int j : discreteKeys) {
            double cell = 1.0 / context.encoding().levels(j);
            centre[j] = Math.max(cell / 2, Math.min(1 - cell / 2, Encoding.mirror(centre[j])));
            shape.widths[j] = Math.max(shape.widths[j], cell * (n + 1) / n / Draws.UNIT_WIDTH / size);
        }
    }

    void learn(List<Candidate> generation) {
        if (generation.size() >= population && generation.stream().noneMatch(Candidate::isPlaced)) {
            learn(generation, draws::offset);
        }
    }

    /** Learns from a population with these offsets, and returns the offset by which the centre has moved. */
    double[] learn(List<Candidate> generation, IntFunction<double[]> offsets) {
        List<Integer> order = IntStream.range(0, population)
                .boxed()
                .sorted(Comparator.comparing(generation::get, Outcome::compare))
                .toList();
        double[][] ranked = order.stream().map(offsets::apply).toArray(double[][]::new);
        Rates rates = shape.rates();
        double[] mean = new double[n];
        for (int rank = 0; rates.weights()[rank] > 0; rank++) {
            Vectors.addTo(mean, rates.weights()[rank], ranked[rank]);
            choices.learn(generation.get(order.get(rank)).keys(), rates.weights()[rank]);
        }
        Vectors.addTo(centre, size, shape.apply(mean));

        double[] moved = mean.clone();
        Vectors.scale(mean, 1 / draws.deviationOfMean(rates.mass(), wholeDomain));
        boolean growingFast = learnSize(mean, rates.mass());
        shape.learn(ranked, growingFast ? new double[n] : shape.apply(mean));
        Arrays.setAll(shape.widths, j -> Math.min(shape.widths[j], WIDEST / size));
        stall.watch(
                generation.get(order.get(0)), generation.get(order.get(population / 2)), widestRealKey(), population);
        return moved;
    }

    /** Compares the path of the centre with a random walk. Returns whether it is much longer. */
    private boolean learnSize(double[] step, double mass) {
        double decay = (mass + 2) / (n + mass + 5);
        double damping = 1 + decay + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1);
        Vectors.extendPath(path, decay, step);
        age++;
        double length = Math.sqrt(Vectors.dot(path, path) / n / (1 - Math.pow(1 - decay, 2.0 * age)));
        double randomWalk = 1 - 1 / (4.0 * n) + 1 / (21.0 * n * n);
        size = wholeDomain ? FIRST_SIZE : size * Math.exp(Math.min(1, decay / damping * (length / randomWalk - 1)));
        wholeDomain = false;
        return length * length > 2 + 4.0 / (n + 1);
    }

    private double widestRealKey() {
        return IntStream.range(0, n)
                .filter(j -> context.encoding().levels(j) == 0)
                .mapToDouble(j -> size * shape.widths[j])
                .max()
                .orElse(1);
    }

    void sync(State state) {
        resize(state.sync(population));
        state.sync(centre);
        state.sync(path);
        size = state.sync(size);
        wholeDomain = state.sync(wholeDomain);
        age = state.sync(age);
        choices.sync(state);
        draws.sync(state);
        shape.sync(state);
        stall.sync(state, context.encoding());
    }
}
