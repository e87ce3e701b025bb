package org.paretosampling.core.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.legacy.Outline;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Memory;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.rule.Repair;
import org.paretosampling.core.internal.rule.Rules;

/** What an adapter drives, be it one method or a hybrid: a generator, a schedule and the best points so far. */
public abstract class Search {
    private final String problem;
    private final Encoding encoding;
    private final Repair repair;
    private final Archive archive;
    private final Memory memory;
    private final boolean fillsMemory;
    private final Schedule schedule = new Schedule();
    private final XoShiRo256PlusPlus random;
    private final StartPoints starts = new StartPoints();
    private long failures;
    private long failuresInARow;
    private long mostFailuresSurvived;
    private Runnable afterEachEvaluation = () -> {};

    /** A hybrid's stage reads the hybrid's memory, and leaves it to the hybrid to fill and save it. */
    protected Search(
            String problem,
            Encoding encoding,
            Rules rules,
            Archive archive,
            Memory memory,
            boolean fillsMemory,
            long seed) {
        this.memory = memory;
        this.fillsMemory = fillsMemory;
        this.problem = problem;
        this.encoding = encoding;
        this.repair = new Repair(encoding, rules, this::knownDesigns);
        this.archive = archive;
        SplitMix64 seeds = new SplitMix64(seed);
        this.random = new XoShiRo256PlusPlus(seeds.next(), seeds.next(), seeds.next(), seeds.next());
    }

    /** Evaluates about one generation, but at most {@code most} points. The plan must have evaluations left. */
    public abstract void step(Evaluator evaluator, long most);

    /**
     * For an asynchronous run that has a free worker: starts from 1 to {@code most} calls, or else waits for one that is
     * in flight. Each call is counted when it ends.
     */
    public abstract void launch(Calls calls, long most);

    /** Notes that a call begins. When it ends, its outcome is counted if it has one, and then {@code learn} is run. */
    protected final Proposal begin(Candidate candidate, Runnable learn) {
        schedule.beginCall();
        if (fillsMemory) {
            memory.begin(candidate);
        }
        return new Proposal(candidate, () -> {
            schedule.endCall();
            memory.end(candidate);
            if (candidate.isEvaluated()) {
                record(candidate);
            }
            learn.run();
        });
    }

    /** Takes a point that was evaluated elsewhere, unless it breaks a rule. */
    public final void offer(Evaluated point) {
        if (rules().allow(point.values())) {
            remember(point);
            welcome(point);
        }
    }

    /** Lets such a point compete with the best ones. */
    protected abstract void welcome(Evaluated point);

    /** Lets any evaluated point compete with the best ones, and tells whether it has joined them. */
    protected boolean admit(Outcome point) {
        return archive.add(point);
    }

    private void remember(Outcome point) {
        if (fillsMemory) {
            memory.take(point);
        }
    }

    /** The algorithm and its settings, as a checkpoint must match them. */
    protected abstract String describe();

    /** What decides the layout of a checkpoint that an earlier release wrote. */
    protected abstract Outline outline();

    protected abstract void replan();

    /** Saves or restores the subclass's own state. */
    protected abstract void syncProgress(State state);

    /** So many of the latest evaluations no longer count. */
    protected void refunded(long count) {}

    public Optional<Region> region() {
        return Optional.empty();
    }

    /** Whether the archive holds the means of repeated calls. */
    public boolean isNoisy() {
        return false;
    }

    /** Tells the search when its caller will stop it, as a noisy one must first confirm its result. */
    public void aimAt(Target target) {}

    /** Lets go of any running stages and their threads. */
    public void close() {}

    /** Starts a new schedule of so many evaluations. */
    public final void plan(long evaluations) {
        repair.requireAllowedDesign();
        schedule.plan(evaluations, null);
        replan();
    }

    /** Starts a new schedule that follows a clock. */
    public final void plan(DoubleSupplier shareOfTimeUsed) {
        repair.requireAllowedDesign();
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
        warmStart(values, null);
    }

    /** The same, for a point that may come with values of its own. */
    public final void warmStart(double[] values, @Nullable Evaluated claim) {
        starts.add(
                Checks.naming("warm start " + starts.count(), () -> rules().checked(encoding.checked(values))), claim);
    }

    /** Takes and counts an evaluation that an earlier run paid for. This must come before the first plan. */
    public final void inherit(Candidate point) {
        schedule.inherit();
        failures += point.hasFailed() ? 1 : 0;
        starts.skip(point.values());
        if (point.isNaN() && rules().allow(point.values())) {
            remember(point);
            admit(point);
        } else {
            offer(point.keep());
        }
    }

    /** The same, for so many evaluations whose points are of no use to this search. */
    public final void inheritCount(long count) {
        for (long k = 0; k < count; k++) {
            schedule.inherit();
        }
    }

    /** At most {@code most} waiting start points, in a run that may make {@code budget} more evaluations. */
    protected final List<double[]> nextStarts(long most, long budget) {
        return starts.next(most, Math.min(budget, schedule.remaining()));
    }

    /** Whether the point is one of the user's start points. */
    protected final boolean isStart(Outcome point) {
        return starts.includes(point.values());
    }

    protected final void dequeue(double[] start) {
        starts.remove(start);
    }

    /** Takes the start points for which there is no budget at their word, once others have proved right. */
    protected final void believeStarts() {
        starts.takeBelieved(schedule.remaining()).forEach(this::offer);
    }

    /** Counts an evaluation, and tells whether it entered the archive. */
    protected final boolean record(Candidate candidate) {
        schedule.count();
        if (candidate.hasFailed()) {
            failures++;
            failuresInARow++;
        } else {
            mostFailuresSurvived = Math.max(mostFailuresSurvived, failuresInARow);
            failuresInARow = 0;
        }
        starts.check(candidate);
        remember(candidate);
        boolean entered = admit(candidate);
        afterEachEvaluation.run();
        return entered;
    }

    /** The action may look at the search, but must neither change it nor throw. */
    public final void afterEachEvaluation(Runnable action) {
        afterEachEvaluation = action;
    }

    final long failuresInARow() {
        return failuresInARow;
    }

    /** The longest run of failures after which an evaluation has worked again. */
    final long mostFailuresSurvived() {
        return mostFailuresSurvived;
    }

    /** Gives the latest run of failures, which is so long, back to the budget. */
    final void refundFailures(long count) {
        schedule.refund(count);
        memory.forgetFailures(count);
        failures -= count;
        failuresInARow = 0;
        if (evaluations() == 0) {
            starts.rewind();
            replan();
        } else {
            refunded(count);
        }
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

    public final Rules rules() {
        return repair.rules();
    }

    /** Every drawn design must pass through this before it is evaluated. */
    public final Repair repair() {
        return repair;
    }

    private Stream<double[]> knownDesigns() {
        return Stream.concat(archive.members().stream().map(Evaluated::values), starts.waiting());
    }

    /** The best points so far; with noisy outputs, the best estimates. */
    public Archive archive() {
        return archive;
    }

    public final Memory memory() {
        return memory;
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
        starts.sync(state);
        failuresInARow = state.sync(failuresInARow);
        mostFailuresSurvived = state.sync(mostFailuresSurvived);
        syncProgress(state);
        state.sections(fillsMemory ? memory.sections() : List.of());
        rules().requireUnchanged(state, knownDesigns());
        if (!state.isSaving() && fillsMemory) {
            memory.takeIfUnweighed(archive.members());
        }
    }
}
