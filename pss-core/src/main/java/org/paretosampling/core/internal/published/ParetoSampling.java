package org.paretosampling.core.internal.published;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.paretosampling.core.Region;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/** The paper's equations 2 to 8. With several objectives, each candidate's region is centred on its own leader. */
public sealed class ParetoSampling implements Strategy permits LocalBest {
    final Context context;
    private final Window region;
    private final ZigguratSampler.Exponential exponential;
    private final double meanRun;

    /** Equation 6, as a share of each variable's range. */
    private double eta;

    private long improvementsSeen = -1;
    private boolean started;

    public ParetoSampling(Context context) {
        this.context = context;
        this.region = new Window(context.encoding().keyCount());
        this.exponential = ZigguratSampler.Exponential.of(context.random());
        this.meanRun = 1 / Math.abs(Math.log(context.settings().acceptanceProbability()));
    }

    @Override
    public int generationSize() {
        return context.settings().populationSize();
    }

    @Override
    public void draw(List<Candidate> generation) {
        context.design().fill(generation); // equation 3
        if (!started) {
            started = true;
            return; // equation 2: the coefficients are the keys
        }
        focus(generation);
    }

    private void focus(List<Candidate> generation) {
        if (changesOfLeaders() != improvementsSeen) {
            improvementsSeen = changesOfLeaders();
            eta = (1 - context.settings().acceptanceProbability()) * (1 - progress()) / 2; // equation 6
            region.centre(context.archive().best().keys(), eta); // equations 4 and 5
        }
        boolean several = hasSeveralLeaders();
        for (int k = 0; k < generation.size(); k++) {
            if (several) {
                region.centre(anyLeader().keys(), eta);
            }
            pullIntoRegion(generation.get(k).keys());
        }
    }

    /** The region is renewed whenever this count has grown. */
    long changesOfLeaders() {
        return context.archive().improvements();
    }

    boolean hasSeveralLeaders() {
        return context.encoding().objectives() > 1;
    }

    Evaluated anyLeader() {
        return context.archive().leader(context.random());
    }

    /**
     * Maps each coefficient into the region with probability α (equation 7) and leaves it in the whole domain
     * otherwise (equation 8). Runs of accepted entries have a geometric length, so one draw stands for a whole run.
     */
    private void pullIntoRegion(double[] u) {
        int j = 0;
        while (j < u.length) {
            j += Math.min(u.length - j, (int) (exponential.sample() * meanRun));
            if (j < u.length) {
                region.spare(u, j++);
            }
        }
        region.map(u);
    }

    /** The coefficients are still drawn a generation at a time, but each point is put into the region as it is by then. */
    @Override
    public Proposer proposer(Context shared) {
        Deque<Candidate> drawn = new ArrayDeque<>();
        return () -> {
            if (drawn.isEmpty()) {
                List<Candidate> generation = Stream.generate(() -> new Candidate(context.encoding()))
                        .limit(generationSize())
                        .toList();
                context.design().fill(generation);
                drawn.addAll(generation);
            }
            Candidate next = drawn.remove();
            if (started && !context.archive().isEmpty()) {
                focus(List.of(next));
            }
            started |= drawn.isEmpty();
            return new Proposal(next, () -> {});
        };
    }

    /** The paper's i/γ. Only the first schedule has a generation 0. */
    private double progress() {
        Schedule schedule = context.schedule();
        if (schedule.isTimed()) {
            return schedule.progress();
        }
        int beta = generationSize();
        long first = schedule.isFirst() ? 0 : 1;
        long i = first + schedule.spent() / beta;
        long gamma = first + (schedule.length() - 1) / beta;
        return (double) i / gamma;
    }

    @Override
    public void replan() {
        improvementsSeen = -1;
        started &= context.schedule().evaluations() > 0 || context.archive().isEmpty();
    }

    @Override
    public Optional<Region> region() {
        boolean single = context.encoding().objectives() == 1;
        return single ? region.inUnitsOf(context.encoding()) : Optional.empty();
    }

    @Override
    public void sync(State state) {
        started = state.sync(started);
        improvementsSeen = state.sync(improvementsSeen);
        eta = state.sync(eta);
        region.sync(state);
    }
}
