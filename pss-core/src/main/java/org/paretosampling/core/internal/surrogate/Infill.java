package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Memory;

/**
 * Fills a generation with the new points that the models expect most of. For each, it screens many random points by their
 * forecasts, polishes a few, and lets their {@link Forecast#worth} decide.
 */
final class Infill {
    /** When screening, the cost of missing a band by one deviation of its output. */
    private static final double PENALTY = 10;

    private static final int UNPOLISHED_FINALISTS = 3;

    /** Constraints can cut a front into parts, which leaders with one coordinate drawn anew may reach. */
    private static final int STARTS_ACROSS_GAPS = 3;

    private static final int MOST_HEEDED = 64;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Scored(double[] x, double cost) {}

    private final Axes axes;
    private final Forecast forecast;
    private final Aim aim;
    private final Polish polish;
    private final Edges edges;
    private final List<double[]> leaders;
    private final Memory memory;
    private final UniformRandomProvider random;
    private final boolean forAFront;
    private final List<double[]> taken = new ArrayList<>();

    /** The points that it has taken, and the latest calls in flight. New points keep away from both. */
    private final List<double[]> awaited = new ArrayList<>();

    /** The {@code leaders} are the best points so far. */
    Infill(Workshop shop, Forecast forecast, Aim aim, List<double[]> leaders) {
        this.axes = shop.axes();
        this.forecast = forecast;
        this.aim = aim;
        this.polish = new Polish(shop, forecast, aim);
        this.edges = new Edges(shop);
        this.leaders = leaders;
        this.memory = shop.context().memory();
        this.random = shop.context().random();
        this.forAFront = shop.context().encoding().objectives() > 1;
        List<double[]> inFlight = memory.inFlight();
        inFlight.subList(Math.max(0, inFlight.size() - MOST_HEEDED), inFlight.size())
                .forEach(values -> await(axes.place(values)));
    }

    private void await(double[] x) {
        awaited.add(x);
        aim.believe(forecast.levels(x));
    }

    /** Draws the candidate in the box, unless no new point turns up there. */
    void fill(Candidate candidate, Box box) {
        List<double[]> screened = ranked(
                Stream.generate(() -> edges.inside(axes.allowed(nearALeader(box))))
                        .limit(forAFront ? 100 : 30),
                x -> aim.cost(forecast.levels(x), new double[forecast.costs().size()])
                        + PENALTY * forecast.violation(x));
        List<double[]> finalists = new ArrayList<>();
        for (double[] start : starts(screened, box)) {
            // A front has a best point in every gap, so its steps are kept short.
            polish.from(start, box, forAFront ? 0.1 : 0.3, this::isNew).stream()
                    .filter(this::isNew)
                    .forEach(finalists::add);
        }
        // A front also grows where the models are unsure. Looking there is dear, so it is done once for each fit.
        screened.stream()
                .filter(this::isNew)
                .limit(forAFront && taken.isEmpty() ? screened.size() : UNPOLISHED_FINALISTS)
                .forEach(finalists::add);
        ranked(finalists.stream(), x -> crowding(x) - forecast.worth(x, aim)).stream()
                .findFirst()
                .ifPresent(x -> {
                    taken.add(x);
                    await(x);
                    candidate.drawExactly(axes.values(x));
                });
    }

    private static List<double[]> ranked(Stream<double[]> points, ToDoubleFunction<double[]> cost) {
        return points.map(x -> new Scored(x, cost.applyAsDouble(x)))
                .sorted(Comparator.comparingDouble(Scored::cost))
                .map(Scored::x)
                .toList();
    }

    /** A start from anywhere finds parts of a front that no leader is near. */
    private List<double[]> starts(List<double[]> screened, Box box) {
        if (!forAFront) {
            return taken.isEmpty() ? List.of(anyLeader(), screened.get(0)) : List.of(anyLeader());
        }
        double[] anywhere = new double[axes.size()];
        Arrays.setAll(anywhere, j -> box.lower()[j] + box.width(j) * random.nextDouble());
        return Stream.concat(
                        Stream.of(anyLeader(), screened.get(0), screened.get(1), axes.allowed(anywhere)),
                        Stream.generate(() -> redrawnInOne(anyLeader(), box))
                                .limit(forecast.bands().isEmpty() ? 0 : STARTS_ACROSS_GAPS))
                .toList();
    }

    private double[] redrawnInOne(double[] leader, Box box) {
        double[] x = leader.clone();
        int j = random.nextInt(axes.ordered().size());
        x[j] = box.lower()[j] + box.width(j) * random.nextDouble();
        return axes.allowed(x);
    }

    private double[] anyLeader() {
        return leaders.get(random.nextInt(leaders.size()));
    }

    private boolean isNew(double[] x) {
        return !memory.has(axes.values(x)) && taken.stream().noneMatch(other -> Arrays.equals(x, other));
    }

    /** A leader that is moved towards or away from a neighbour, or at random in a few of its coordinates or in all. */
    private double[] nearALeader(Box box) {
        double[] from = anyLeader();
        double[] x = from.clone();
        int n = axes.ordered().size();
        if (leaders.size() > 1 && random.nextBoolean()) {
            Stream.generate(this::anyLeader)
                    .limit(1L + random.nextInt(leaders.size()))
                    .filter(other -> !Arrays.equals(other, from))
                    .min(Comparator.comparingDouble(other -> Vectors.squaredDistance(other, from)))
                    .ifPresent(other -> Vectors.addTo(x, random.nextDouble(-0.5, 0.7), Vectors.plus(other, -1, from)));
        } else {
            double rate = Math.pow(n, -random.nextDouble());
            double size = Math.pow(0.1, random.nextDouble());
            int certain = random.nextInt(n);
            for (int j = 0; j < n; j++) {
                if (j == certain || random.nextDouble() < rate) {
                    x[j] += size * box.width(j) * random.nextDouble(-1, 1);
                }
            }
            axes.redrawChoices(x, rate / 2, random);
        }
        return box.clip(x);
    }

    /** Keeps the points of a generation apart, on the scale of their steps. For a front, the aim does that. */
    private double crowding(double[] x) {
        double crowding = 0;
        for (double[] other : forAFront ? List.<double[]>of() : awaited) {
            double step = Vectors.squaredDistance(other, leaders.get(0));
            crowding += 3 * Math.log1p(0.05 * step / Vectors.squaredDistance(x, other));
        }
        return crowding;
    }
}
