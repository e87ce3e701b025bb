package org.paretosampling.core.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Bandit;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Front;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * The searcher that moves along a front. Each candidate is a leader after one of the {@link FrontMoves}. The leaders come from
 * the archive or from the {@link Sectors}, by what each source has lately added to the front.
 */
public final class FrontSampling implements Searcher {
    /** A thorough start keeps parts of the front from being lost before they are found. */
    private static final int MOST_FIRST_DRAWS = 300;

    /** The least share of each source of leaders. Constraints cut the archive off from more of the front. */
    private static final double ASSURED = 0.03;

    private static final double ASSURED_IF_CONSTRAINED = 0.1;

    /** The sectors give this many times their least share of the other points that a move needs. */
    private static final double WEIGHT_AS_OTHERS = 3;

    /** Evens out the gains, so that a few large early ones do not decide. */
    private static final double GAIN_POWER = 0.3;

    /** A budget of fewer generations than this is spent in small ones, each of which learns from the last. */
    private static final int LEAST_GENERATIONS = 100;

    private static final int SMALL_GENERATION = 4;

    /** How a candidate came about. Source 0 is the archive. */
    private record Origin(int source, FrontMoves.Made made) {}

    private final Context context;
    private final UniformRandomProvider random;
    private final int n;
    private final FrontMoves moves;
    private final List<Sectors> sectors = new ArrayList<>();
    private final double assured;
    private final Bandit sources;
    private final List<Evaluated> leaders = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    /** The archive's costs when the generation was drawn. */
    private final Front front = new Front();

    private int source;

    public FrontSampling(Context context, Set<Mechanism> mechanisms) {
        this.context = context;
        this.random = context.random();
        this.n = context.encoding().keyCount();
        this.moves = new FrontMoves(context, mechanisms, this::otherPoint);
        if (mechanisms.contains(Mechanism.FRONT_SECTORS)) {
            sectors.add(new Sectors(context.encoding().objectives(), false));
        }
        if (mechanisms.contains(Mechanism.FRONT_RELAXED)
                && context.encoding().space().constraints() > 0) {
            sectors.add(new Sectors(context.encoding().objectives(), true));
        }
        this.assured = context.encoding().space().constraints() > 0 ? ASSURED_IF_CONSTRAINED : ASSURED;
        this.sources = new Bandit(
                DoubleStream.generate(() -> assured).limit(1L + sectors.size()).toArray(), false);
    }

    @Override
    public int generationSize() {
        int population = context.settings().populationSize();
        if (context.settings().fullGenerations()) {
            return 1;
        }
        return context.schedule().length() < (long) LEAST_GENERATIONS * population ? SMALL_GENERATION : population;
    }

    @Override
    public int mostPlaces() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void draw(List<Candidate> generation) {
        context.design().fill(generation);
        leaders.clear();
        origins.clear();
        front.clear();
        Schedule schedule = context.schedule();
        if (context.archive().isEmpty()
                || schedule.evaluations() < Math.min(MOST_FIRST_DRAWS, schedule.length() / 10)) {
            return;
        }
        front.setTo(context.archive());
        generation.forEach(candidate -> moveFromALeader(candidate.keys()));
    }

    private void moveFromALeader(double[] keys) {
        source = sources.choose(random);
        Evaluated leader = source == 0 ? context.archive().leader(random) : anyOf(source);
        int j = random.nextInt(n);
        double u = keys[j];
        System.arraycopy(leader.keys(), 0, keys, 0, n);
        FrontMoves.Made made;
        do {
            made = moves.move(keys, j, u);
            // Cut, not mirrored: many fronts lie on a bound.
            Arrays.setAll(keys, i -> keys[i] < 0 ? 0 : Math.min(1, keys[i]));
            j = random.nextInt(n);
            u = random.nextDouble();
        } while (Arrays.equals(keys, leader.keys()));
        leaders.add(leader);
        origins.add(new Origin(source, made));
    }

    private double[] otherPoint() {
        if (source > 0 && sectors.get(source - 1).isRelaxed()) {
            return anyOf(source).keys();
        }
        return anyOf(!sectors.isEmpty() && random.nextDouble() < WEIGHT_AS_OTHERS * assured ? 1 : 0)
                .keys();
    }

    private Evaluated anyOf(int from) {
        List<Evaluated> points = from == 0 || sectors.get(from - 1).champions().isEmpty()
                ? context.archive().members()
                : sectors.get(from - 1).champions();
        return points.get(random.nextInt(points.size()));
    }

    @Override
    public void learn(List<Candidate> generation) {
        learn(generation, leaders, origins);
    }

    private void learn(List<Candidate> generation, List<Evaluated> from, List<Origin> how) {
        sectors.forEach(each -> each.learn(generation, context.archive().members()));

        for (int k = 0; k < how.size(); k++) {
            Candidate result = generation.get(k);
            double gain = front.isEmpty() ? (result.beats(from.get(k)) ? 1 : 0) : front.lead(result);
            sources.learn(how.get(k).source(), gain);
            moves.learn(how.get(k).made(), from.get(k), result, Math.pow(gain, GAIN_POWER));
        }
    }

    @Override
    public Proposer proposer(Context shared) {
        return () -> {
            List<Candidate> one = List.of(new Candidate(context.encoding()));
            draw(one);
            List<Evaluated> leader = List.copyOf(leaders);
            List<Origin> origin = List.copyOf(origins);
            return new Proposal(one.get(0), () -> learn(one, leader, origin));
        };
    }

    @Override
    public void sync(State state) {
        SavedPoints points = new SavedPoints(state, context.encoding());
        points.sync(leaders);
        moves.hops.sync(state);

        state.syncList(
                origins,
                new Origin(0, new FrontMoves.Made(0, 0)),
                origin -> new Origin(
                        state.sync(origin.source()),
                        new FrontMoves.Made(
                                state.sync(origin.made().kind()),
                                state.sync(origin.made().neighbour()))));
        front.sync(state);
        sectors.forEach(each -> each.sync(points));
        sources.sync(state);
        moves.sync(state);
    }
}
