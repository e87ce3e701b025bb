package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.move.Neighbours;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.surrogate.Surrogate;

/**
 * The search for one objective once the noise dominates. The first {@link Attempt} starts where the best calls lie. When
 * an attempt has levelled off early, another starts from the whole domain, and the better of the two gets the rest.
 */
final class Attempts {
    // The first region is so much wider than this share of the designs so far lies round the leader.
    private static final double WIDER = 2.5;
    private static final double BETTER = 0.35;

    /** So few designs say little about its shape, so no variable gets less than this share of the widest. */
    private static final double LEAST_ASPECT = 0.7;

    private static final double APART = 0.005;

    // It needs calls for so many generations, and to beat the surrogate under constraints, so many for each key.
    private static final int LEAST_GENERATIONS = 3;
    private static final long LEAST_WITH_CONSTRAINTS = 25;

    // Between these budgets for each key, the first population grows from the usual one.
    private static final double USUAL_FOR_A_KEY = 30;
    private static final double MOST_FOR_A_KEY = 10_000;

    // The shares of the search up to which a new attempt begins, and from which only the better one goes on.
    private static final double EARLY = 0.5;
    private static final double LATE = 0.75;

    /** Each new attempt has so many times the population. */
    private static final double GROWTH = 1.3;

    private final Strategy.Context context;
    private final Contenders contenders;
    private final Reserve reserve;

    /** The attempt that runs, and then one that has been set aside. */
    private final List<Attempt> attempts = new ArrayList<>();

    /** The leaders of the usual APSS, by their means and by proof, when the noise came to dominate. */
    private final List<double[]> earlier = new ArrayList<>();

    /** The leading attempt's latest centre that was called, or at the end its answers. */
    private final List<double[]> present = new ArrayList<>();

    private int restarts;
    private boolean concluded;

    Attempts(Strategy.Context context, Contenders contenders) {
        this.context = context;
        this.contenders = contenders;
        this.reserve = new Reserve(context);
    }

    /** Whether the space suits a region, and enough calls are left for one to learn. */
    boolean suits() {
        Encoding encoding = context.encoding();
        boolean onlyWalks = Neighbours.areAllThereIs(encoding)
                && encoding.variables().stream()
                        .anyMatch(variable ->
                                variable instanceof Variable.Permutation || variable instanceof Variable.Subset);
        boolean surrogateIsQuicker = encoding.space().constraints() > 0
                && context.settings().models()
                && Surrogate.suits(encoding)
                && reserve.searching() < LEAST_WITH_CONSTRAINTS * encoding.keyCount();
        return encoding.objectives() == 1
                && !onlyWalks
                && !surrogateIsQuicker
                && reserve.searching() >= LEAST_GENERATIONS * reserve.wholeBatches(Math.round(population()));
    }

    boolean hasBegun() {
        return !attempts.isEmpty();
    }

    /** A larger budget affords a larger population, which averages more noise away. */
    private double population() {
        int n = context.encoding().keyCount();
        double perKey = Math.min(MOST_FOR_A_KEY, (double) reserve.budget() / n);
        return (4 + 3 * Math.log(n)) * Math.max(1, Math.pow(perKey / USUAL_FOR_A_KEY, 0.25));
    }

    List<double[]> favourites() {
        return Stream.concat(present.stream(), earlier.stream()).toList();
    }

    int generationSize(int workers) {
        concluded = false;
        if (attempts.isEmpty()) {
            begin();
        } else {
            review();
        }
        return running().generationSize(workers);
    }

    /** The first region is centred on the leader, and is wide enough for the better designs so far. */
    private void begin() {
        Evaluated leader = context.archive().best();
        earlier.add(leader.variables());
        earlier.add(new Race(context, contenders, reserve)
                .winners(List.of(), 1)
                .get(0)
                .design());
        List<Evaluated> known = distinctPoints();
        List<Evaluated> better = known.stream()
                .sorted(Outcome::compare)
                .limit((long) Math.max(leader.keys().length + 2, BETTER * known.size()))
                .toList();
        double[] deviations = new double[leader.keys().length];
        Arrays.setAll(
                deviations,
                j -> WIDER
                        * Math.sqrt(better.stream()
                                .mapToDouble(point -> Math.pow(point.keys()[j] - leader.keys()[j], 2))
                                .average()
                                .orElse(1)));
        double least = LEAST_ASPECT * Vectors.largest(deviations);
        Arrays.setAll(deviations, j -> least > 0 ? Math.max(least, deviations[j]) : 1);
        attempts.add(new Attempt(context, contenders, population()));
        running().startAt(leader.keys(), deviations, known);
    }

    /** The remembered points, without those that a descent's differences have put right beside another. */
    private List<Evaluated> distinctPoints() {
        List<Evaluated> distinct = new ArrayList<>();
        for (Evaluated point : context.memory().points()) {
            if (distinct.stream()
                    .allMatch(other -> Vectors.squaredDistance(point.keys(), other.keys()) > APART * APART)) {
                distinct.add(point);
            }
        }
        return distinct;
    }

    /** Lets a new attempt challenge one that is over, and later drops the worse of the two. */
    private void review() {
        double used = 1 - (double) reserve.searching() / (context.schedule().spent() + reserve.searching());
        boolean late = used > LATE;
        if (attempts.size() > 1 && (running().isOver() || (late && !leader().isSpent()))) {
            Attempt leader = leader();
            attempts.clear();
            attempts.add(leader);
        }
        if (attempts.size() == 1 && (running().isSpent() || (running().isOver() && used < EARLY))) {
            restarts++;
            double affordable = Math.max(population(), reserve.searching() / Attempt.GENERATIONS_LEFT);
            attempts.add(
                    0,
                    new Attempt(context, contenders, Math.min(affordable, population() * Math.pow(GROWTH, restarts))));
        }
    }

    private Attempt running() {
        return attempts.get(0);
    }

    private Attempt leader() {
        Attempt waiting = attempts.get(attempts.size() - 1);
        return attempts.size() == 1 || running().beats(waiting) ? running() : waiting;
    }

    void draw(List<Candidate> generation) {
        running().draw(generation);
    }

    void learn(List<Candidate> generation) {
        running().learn(generation).filter(centre -> leader().equals(running())).ifPresent(centre -> {
            present.clear();
            present.add(centre);
        });
    }

    /** Ends the search, and makes its answers the favourites. */
    void conclude() {
        if (hasBegun() && !concluded) {
            concluded = true;
            contenders.all().forEach(Calls::beginRace);
            present.clear();
            present.addAll(leader().answers());
            attempts.stream()
                    .filter(other -> !other.equals(leader()))
                    .forEach(other -> present.add(other.answers().get(0)));
        }
    }

    void sync(State state) {
        int count = state.sync(attempts.size());
        while (attempts.size() < count) {
            attempts.add(new Attempt(context, contenders, 0));
        }
        attempts.forEach(attempt -> attempt.sync(state));
        state.syncArrays(earlier);
        state.syncArrays(present);
        restarts = state.sync(restarts);
        concluded = state.sync(concluded);
    }
}
