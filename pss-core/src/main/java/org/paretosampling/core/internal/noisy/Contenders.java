package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;
import org.paretosampling.core.internal.point.Outcome;

/** The designs that may yet be the result, with their calls. The others are forgotten, so its size is bounded. */
final class Contenders {
    /** A constraint's mean must lie so many standard errors inside its limit. */
    static final double MARGIN = 2;

    private static final int KEPT_FOR_ONE_OBJECTIVE = 30;
    private static final int KEPT_FRONTS = 3;

    /** The noise is measured on the designs that were repeated last, as it may change from place to place. */
    private static final int LATEST_REPEATED = 12;

    /** In a design's own noise, that of the others counts as so many calls. */
    private static final double BORROWED_CALLS = 3;

    private final Strategy.Context context;
    private final int objectives;
    private final int capacity;

    /** In the order of their latest calls. */
    private final Map<Key, Calls> designs = new LinkedHashMap<>();

    /** The variance of a call, for each objective and then each constraint. */
    private final double[] variances;

    Contenders(Strategy.Context context) {
        this.context = context;
        this.objectives = context.encoding().objectives();
        this.capacity = objectives == 1
                ? KEPT_FOR_ONE_OBJECTIVE
                : KEPT_FRONTS * context.settings().archiveSize();
        this.variances = new double[objectives + context.encoding().space().constraints()];
    }

    /** Adds a call, and returns all those of its design. */
    Calls add(Outcome call) {
        Calls calls = of(call.values());
        calls.add(call);
        designs.remove(new Key(calls.design()));
        designs.put(new Key(calls.design()), calls);
        return calls;
    }

    /** The calls of a design, which may be none. */
    Calls of(double[] design) {
        Calls known = designs.get(new Key(design));
        return known != null ? known : new Calls(context.encoding(), design);
    }

    Stream<Calls> all() {
        return designs.values().stream();
    }

    void measureNoise() {
        List<Calls> repeated = all().filter(calls -> calls.worked() > 1).toList();
        List<Calls> latest = repeated.subList(Math.max(0, repeated.size() - LATEST_REPEATED), repeated.size());
        Arrays.setAll(
                variances,
                output -> latest.stream()
                                .mapToDouble(calls -> squares(calls, output))
                                .sum()
                        / Math.max(
                                1,
                                latest.stream()
                                        .mapToInt(calls -> freedom(calls, output))
                                        .sum()));
    }

    boolean hasSeenNoise() {
        return Vectors.largest(variances) > 0;
    }

    private double squares(Calls calls, int output) {
        return output < objectives
                ? calls.cost(output).robustSquares()
                : calls.constraint(output - objectives).squares();
    }

    private int freedom(Calls calls, int output) {
        return Math.max(
                0, (output < objectives ? calls.cost(output) : calls.constraint(output - objectives)).size() - 1);
    }

    /** How far inside each constraint a search should aim, so that so many calls will seldom fail to show the margin. */
    double[] aims(long calls) {
        return IntStream.range(objectives, variances.length)
                .mapToDouble(output -> aim(Math.sqrt(variances[output]), calls))
                .toArray();
    }

    static double aim(double deviation, long calls) {
        return 2 * MARGIN * deviation / Math.sqrt((double) calls);
    }

    /** The design by its means, with each constraint tightened by the {@link #aims}. */
    Evaluated hopeful(Calls calls, double[] aims) {
        double[] extra = new double[variances.length];
        System.arraycopy(aims, 0, extra, objectives, aims.length);
        return weighed(calls.rating(extra));
    }

    /** The design as good as its calls prove it to be: each output is worse than its mean by the margin. */
    Evaluated proven(Calls calls) {
        double[] extra = new double[variances.length];
        Arrays.setAll(extra, output -> {
            double variance = (squares(calls, output) + BORROWED_CALLS * variances[output])
                    / (freedom(calls, output) + BORROWED_CALLS);
            return MARGIN * Math.sqrt(variance / (freedom(calls, output) + 1));
        });
        return weighed(calls.rating(extra));
    }

    /** The design as the user should see it, by all of its calls. */
    Evaluated report(Calls calls) {
        return weighed(calls.report(proven(calls), false));
    }

    /** The same by fresh calls alone, though all of them count towards the margins. */
    Evaluated reportAfresh(Calls fresh, boolean confirmed) {
        return weighed(fresh.report(proven(of(fresh.design())), confirmed));
    }

    private Evaluated weighed(Evaluated rating) {
        context.memory().weigh(rating);
        return rating;
    }

    /** The best of these ratings, or a well-spread front of at most so many. */
    List<Calls> best(Stream<Evaluated> ratings, int most) {
        Archive best = new Archive(most, 0);
        ratings.forEach(best::add);
        return best.result().stream().map(rating -> of(rating.values())).toList();
    }

    /** Once there are many designs, keeps only the best few fronts by either rating, and those that are named. */
    void forgetTheWorst(int spare, Supplier<double[]> aiming, Supplier<Stream<double[]>> named) {
        if (designs.size() <= 4L * capacity + spare) {
            return;
        }
        Set<Calls> kept = new HashSet<>(named.get().map(this::of).toList());
        double[] aims = aiming.get();
        kept.addAll(bestFronts(all().map(calls -> hopeful(calls, aims))));
        kept.addAll(bestFronts(all().filter(calls -> calls.worked() > 1).map(this::proven)));
        context.archive().members().forEach(leader -> kept.add(of(leader.values())));
        designs.values().retainAll(kept);
    }

    private Set<Calls> bestFronts(Stream<Evaluated> ratings) {
        List<Evaluated> left = new ArrayList<>(ratings.toList());
        left.sort(Outcome::compare); // so that most fail against the first of each front
        Set<Calls> best = new HashSet<>();
        while (best.size() < capacity && !left.isEmpty()) {
            Archive front = new Archive(capacity - best.size(), 0);
            left.forEach(front::add);
            front.result().forEach(rating -> best.add(of(rating.values())));
            left.removeAll(front.members());
        }
        return best;
    }

    void sync(State state) {
        List<Calls> all = new ArrayList<>(designs.values());
        Calls.sync(state, context.encoding(), all);
        all.forEach(calls -> designs.put(new Key(calls.design()), calls));
        state.sync(variances);
    }
}
