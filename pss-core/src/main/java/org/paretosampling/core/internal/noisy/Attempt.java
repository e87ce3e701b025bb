package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.region.SteeredRegion;

/**
 * One learned region that is steered through the noise. While its costs fall, the {@link Smoothing} speeds it up. Once
 * they stall, {@link Probes} measure the noise, and the region and its population widen until the draws differ by
 * about as much as the noise. Left alone, a region would shrink until its ranks were pure chance.
 */
final class Attempt {
    // It has stalled if the costs of so many generations fall less steadily than this.
    private static final int TREND_GENERATIONS = 8;
    private static final double STALLED = 0.2;

    /** With fewer generations left, widening has little time to pay, so a stall must be plainer. */
    private static final double LEISURELY = 100;

    // It is over after so many generations, if the later half of all its costs falls less steadily than this.
    private static final int LEAST_GENERATIONS = 30;
    private static final double LEVEL = 0.1;

    private static final int DRAWS_FOR_A_PROBE = 10;

    // Above these levels of noise, the region and the population grow at these rates.
    private static final double WIDENS_FROM = 0.4;
    private static final double WIDENING = 0.8;
    private static final double GROWS_FROM = 0.3;
    private static final double GROWTH = 0.1;

    /** The population grows only while the budget has room for so many generations. */
    static final double GENERATIONS_LEFT = 40;

    /** With this skill, the forecasts count as much as the calls. */
    private static final double TRUSTED = 0.3;

    // From the least skill up to a perfect one, the generations that cost no calls rise to so many.
    private static final double LEAST_SKILL = 0.1;
    private static final double MOST_FREE = 4;

    /** Those generations know no noise, so this share of their shrinking is undone. */
    private static final double UNDONE = 0.7;

    private final Strategy.Context context;
    private final Contenders contenders;
    private final Reserve reserve;
    private final SteeredRegion region;
    private final Merit merit;
    private final Probes probes;
    private final Trail trail = new Trail();
    private final Smoothing smoothing;

    /** The present generation's keys as the region drew them, before any rule or rounding. */
    private final List<double[]> drawn = new ArrayList<>();

    private double population;
    private boolean stalled;

    /** The calls of the centre in the present generation. */
    private int probing;

    private long calls;
    private long probedAt;

    Attempt(Strategy.Context context, Contenders contenders, double population) {
        this.context = context;
        this.contenders = contenders;
        this.reserve = new Reserve(context);
        this.population = population;
        this.region = new SteeredRegion(context);
        this.merit = new Merit(context.encoding().space().constraints());
        this.probes = new Probes(merit);
        this.smoothing = new Smoothing(context, trail);
    }

    /** The points that are known go into its first surfaces. */
    void startAt(double[] centre, double[] deviations, List<Evaluated> known) {
        region.startAt(centre, deviations);
        known.forEach(point -> trail.add(List.of(new Trail.Draw(point.keys(), merit.row(point), centre))));
        smoothing.refit(known.size());
    }

    boolean isSpent() {
        return region.isSpent();
    }

    boolean isOver() {
        return isSpent() || (calls > LEAST_GENERATIONS * population && trail.trend(calls / 2) < LEVEL);
    }

    boolean beats(Attempt other) {
        return other.probes.areBeatenBy(
                probes, new double[context.encoding().space().constraints()]);
    }

    /** {@code workers} are those of an asynchronous run, which a generation must outnumber. */
    int generationSize(int workers) {
        population = Math.max(population, 2.0 * workers);
        long window = Math.round(TREND_GENERATIONS * population);
        double leisure = Math.min(1, reserve.searching() / (LEISURELY * population));
        stalled = trail.size() >= window && trail.trend(window) < leisure * STALLED;
        // A run may be stopped at any time, so the centre is called now and then in any case.
        boolean overdue = calls - probedAt > Math.max(2 * window, probedAt / 3);
        probing = stalled ? (int) Math.max(2, population / DRAWS_FOR_A_PROBE) : overdue ? 3 : 0;
        int size = (int) reserve.wholeBatches(2 * Math.round(population / 2) + probing);
        region.resize(size - probing);
        return size;
    }

    /** The calls of the centre come first, so that an asynchronous run seldom has to go on without them. */
    void draw(List<Candidate> generation) {
        drawn.clear();
        drawn.addAll(region.draw());
        for (int k = 0; k < generation.size(); k++) {
            if (k < probing) {
                generation.get(k).drawExactly(design(region.centre()));
            } else {
                double[] keys = drawn.get(k - probing);
                System.arraycopy(keys, 0, generation.get(k).keys(), 0, keys.length);
            }
        }
    }

    private double[] design(double[] keys) {
        return context.repair().allowed(context.encoding().decode(region.withLikeliestChoices(keys)));
    }

    /** Returns the design of the centre, if the generation has called it. */
    Optional<double[]> learn(List<Candidate> generation) {
        calls += generation.size();
        if (generation.size() < probing + drawn.size() || generation.stream().anyMatch(Candidate::isPlaced)) {
            return Optional.empty();
        }
        double[] aims = contenders.aims(reserve.forEach());
        List<double[]> all = merit.rows(generation);
        List<double[]> rows = all.subList(probing, all.size());
        if (probing > 0 && !stalled) {
            probes.forget();
        }
        probes.learn(rows, all.subList(0, probing), aims);
        learnFromCalls(rows, aims);
        if (!stalled && smoothing.isReady() && !region.hasChoices()) {
            learnFromSurfaces(aims);
        }
        region.widen(Math.exp(WIDENING * Math.max(0, probes.noise() - WIDENS_FROM)));
        double grown = population * Math.exp(GROWTH * (probes.noise() - GROWS_FROM));
        population = Math.max(population, Math.min(grown, reserve.searching() / GENERATIONS_LEFT));
        probedAt = probing > 0 ? calls : probedAt;
        return probing > 0 ? Optional.of(generation.get(0).values().clone()) : Optional.empty();
    }

    private void learnFromCalls(List<double[]> rows, double[] aims) {
        double[] merits = merit.of(rows, aims, moved(drawn));
        if (smoothing.isReady()) {
            smoothing.judge(forecast(drawn, aims), merits);
        }
        double[] centre = region.centre();
        trail.add(IntStream.range(0, rows.size())
                .mapToObj(k -> new Trail.Draw(drawn.get(k), rows.get(k), centre))
                .toList());
        smoothing.refit(rows.size());
        merit.learn(rows, aims);
        double trust = Math.min(1, smoothing.skill() / TRUSTED) / 2;
        region.learn(drawn, trust > 0 ? Vectors.plus(merits, trust / (1 - trust), forecast(drawn, aims)) : merits);
    }

    /** Generations that cost no calls (after Loshchilov, Schoenauer and Sebag, 2012). */
    private void learnFromSurfaces(double[] aims) {
        double wanted = MOST_FREE * (smoothing.skill() - LEAST_SKILL) / (1 - LEAST_SKILL)
                + context.random().nextDouble();
        double before = region.size();
        for (int k = 1; k <= wanted && !region.isSpent(); k++) {
            List<double[]> points = region.draw();
            region.learn(points, forecast(points, aims));
        }
        region.widen(Math.pow(before / region.size(), UNDONE));
    }

    private double[] forecast(List<double[]> points, double[] aims) {
        return merit.of(smoothing.rows(points), aims, moved(points));
    }

    /** How far the rules move each point. */
    private double[] moved(List<double[]> points) {
        Encoding encoding = context.encoding();
        return context.repair().rules().isEmpty()
                ? new double[points.size()]
                : points.stream()
                        .map(encoding::decode)
                        .mapToDouble(design -> Vectors.squaredDistance(
                                encoding.encode(design),
                                encoding.encode(context.repair().allowed(design))))
                        .toArray();
    }

    /** The designs that it takes to be best, in order of preference. */
    List<double[]> answers() {
        int level = trail.level(2 * region.population());
        double[] centre = level == 0 ? region.centre() : trail.meanCentre(level);
        return Stream.concat(smoothing.best(centre, level, reserve.forEach()).stream(), Stream.of(centre))
                .map(this::design)
                .toList();
    }

    void sync(State state) {
        region.sync(state);
        merit.sync(state);
        probes.sync(state);
        trail.sync(state);
        smoothing.sync(state);
        state.syncArrays(drawn);
        population = state.sync(population);
        stalled = state.sync(stalled);
        probing = state.sync(probing);
        calls = state.sync(calls);
        probedAt = state.sync(probedAt);
    }
}
