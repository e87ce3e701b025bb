package org.paretosampling.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/** What an adapter drives, be it one method or a hybrid: a generator, a schedule and the best points so far. */
public abstract class Search {
    private final String problem;
    private final Encoding encoding;
    private final Archive archive;
    private final Schedule schedule = new Schedule();
    private final XoShiRo256PlusPlus random;
    private final List<double[]> warmStarts = new ArrayList<>();
    private long failures;

    protected Search(String problem, SearchSpace space, Archive archive, long seed) {
        this.problem = problem;
        this.encoding = new Encoding(space);
        this.archive = archive;
        SplitMix64 seeds = new SplitMix64(seed);
        this.random = new XoShiRo256PlusPlus(seeds.next(), seeds.next(), seeds.next(), seeds.next());
    }

    /** Evaluates about one generation, but at most {@code most} points. The plan must have evaluations left. */
    public abstract void step(Evaluator evaluator, long most);

    /** Takes a point that was evaluated elsewhere. */
    public abstract void offer(Evaluated point);

    /** The algorithm and its settings, as a checkpoint must match them. */
    protected abstract String describe();

    protected abstract void replan();

    /** Saves or restores the subclass's own state. */
    protected abstract void syncProgress(State state);

    public Optional<Region> region() {
        return Optional.empty();
    }

    /** Lets go of any running stages and their threads. */
    public void close() {}

    /** Starts a new schedule of so many evaluations. */
    public final void plan(long evaluations) {
        schedule.plan(evaluations, null);
        replan();
    }

    /** Starts a new schedule that follows a clock. */
    public final void plan(DoubleSupplier shareOfTimeUsed) {
        schedule.plan(Long.MAX_VALUE, shareOfTimeUsed);
        replan();
    }

    /** Keeps the present schedule while it lasts; then plans whatever is left of the total. */
    public final void planUpTo(long total) {
        if (schedule.remaining() == 0 && evaluations() < total) {
            plan(total - evaluations());
        }
    }

    /** Queues a user's point, to be evaluated before any drawn one. */
    public final void warmStart(double[] values) {
        warmStarts.add(Checks.naming("warm start " + warmStarts.size(), () -> encoding.checked(values)));
    }

    /** Removes the first warm starts from the queue. */
    protected final List<double[]> takeWarmStarts(long most) {
        if (warmStarts.isEmpty()) {
            return List.of();
        }
        List<double[]> first = warmStarts.subList(0, (int) Math.min(most, warmStarts.size()));
        List<double[]> taken = List.copyOf(first);
        first.clear();
        return taken;
    }

    /** Counts an evaluation, and tells whether it entered the archive. */
    protected final boolean record(Candidate candidate) {
        schedule.count();
        failures += candidate.hasFailed() ? 1 : 0;
        return archive.add(candidate);
    }

    public final Candidate newCandidate() {
        return new Candidate(encoding);
    }

    public final String problem() {
        return problem;
    }

    public final SearchSpace space() {
        return encoding.space();
    }

    public final Encoding encoding() {
        return encoding;
    }

    public final Archive archive() {
        return archive;
    }

    public final Schedule schedule() {
        return schedule;
    }

    public final long evaluations() {
        return schedule.evaluations();
    }

    /** The number of evaluations that threw and were treated as the worst result. */
    public final long failures() {
        return failures;
    }

    protected final UniformRandomProvider random() {
        return random;
    }

    /** Saves or restores everything. */
    public final void sync(State state) {
        byte[] generator = ((RandomProviderDefaultState) random.saveState()).getState();
        state.sync(generator);
        random.restoreState(new RandomProviderDefaultState(generator));
        schedule.sync(state);
        failures = state.sync(failures);
        archive.sync(state, encoding);
        state.syncArrays(warmStarts);
        syncProgress(state);
    }
}
