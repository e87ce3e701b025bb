package org.paretosampling.moea.internal.run;

import static org.paretosampling.core.internal.check.Checks.require;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Course;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.Replay;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.parallel.AsyncRun;
import org.paretosampling.core.internal.parallel.TimeLimit;
import org.paretosampling.core.internal.parallel.WorkerPool;
import org.paretosampling.moea.internal.solution.RemoteSolutions;
import org.paretosampling.moea.internal.solution.SolutionCodec;
import org.paretosampling.moea.internal.solution.SolutionEvaluator;
import org.paretosampling.moea.internal.solution.TimeLimitedProblem;

/** What protects an expensive run: tolerated failures, a time limit for each evaluation, and a journal. It also makes the steps, as these need all three. */
public final class Safeguards {
    private final SolutionCodec codec;
    private Failures failures = new Failures(false);
    private Problem problem;
    private @Nullable Duration timeout;
    private @Nullable Path file;
    private @Nullable RunJournal journal;
    private @Nullable Course course;
    private @Nullable WorkerPool pool;

    /** Present while calls may be in flight. */
    private @Nullable AsyncRun underWay;

    public Safeguards(Problem problem, SolutionCodec codec) {
        this.problem = problem;
        this.codec = codec;
    }

    public Failures failures() {
        return failures;
    }

    public void tolerateFailures(boolean tolerated) {
        failures = new Failures(tolerated);
    }

    public void limitTime(Problem real, Duration limit) {
        problem = TimeLimitedProblem.of(real, TimeLimit.checked(limit));
        timeout = limit;
    }

    public void keepJournal(Path journalFile) {
        file = journalFile;
        journal = null;
    }

    public void runAsynchronously(WorkerPool workers) {
        require(
                !(problem.newSolution() instanceof FutureSolution),
                "setAsync sends the evaluations to its own executor; give the algorithm the problem itself, not a DistributedProblem");
        pool = workers;
    }

    public boolean isAsynchronous() {
        return pool != null;
    }

    public boolean areSet() {
        return failures.areTolerated() || timeout != null || file != null;
    }

    public void report(TypedProperties properties) {
        properties.setBoolean("tolerateFailures", failures.areTolerated());
        if (timeout != null) {
            properties.setDouble("evaluationTimeout", timeout.toMillis() / 1000.0);
        }
        if (file != null) {
            properties.setString("journal", file.toString());
        }
    }

    private @Nullable Journal journal() {
        if (file != null && journal == null) {
            journal = new RunJournal(
                    file,
                    problem.getName(),
                    codec.space(),
                    codec.names(),
                    codec.outputNames(),
                    new RowJudge(problem, codec));
        }
        return journal == null ? null : journal.journal();
    }

    /** Does this as the journal's only writer. If it throws, the run may be over, so no row is left waiting. */
    public void holdingJournal(Runnable action) {
        Journal held = journal();
        if (held == null) {
            action.run();
            return;
        }
        try (Journal.Ending release = held.hold()) {
            try {
                action.run();
            } catch (RuntimeException | Error e) {
                try (Journal.Ending finish = held::finish) {
                    throw e;
                }
            }
        }
    }

    /** Throws if the journal lacks rows that cannot be written. */
    public void finishJournal() {
        Journal held = journal();
        if (held != null && held.hasRowsWaiting()) {
            holdingJournal(held::finish);
        }
    }

    /**
     * Sets the run on its way, from the journal if there is one.
     *
     * @param restored the search of a checkpoint, if there is one
     */
    public void begin(OptionalLong seed, LongFunction<Search> create, @Nullable Search restored) {
        Journal held = journal();
        LongSupplier value = () -> seed.orElseGet(() -> PRNG.getRandom().nextLong());
        if (held == null) {
            course = Course.of(restored != null ? restored : create.apply(value.getAsLong()));
            return;
        }
        holdingJournal(() -> {
            course = new Replay(held, new Replay.Seed(seed, value.getAsLong()), create, restored, Warnings::warn);
            if (pool != null) {
                course.takeAllRows();
            }
        });
    }

    /** The search of a run that has begun. A step may put another in its place. */
    public Search search() {
        return Objects.requireNonNull(course).search();
    }

    /**
     * Makes one step, and ends a run whose objective seems broken.
     *
     * @param plan see {@link Course#step}
     */
    public void step(ToLongFunction<Search> plan, Consumer<Solution> onEvaluated) {
        if (journal != null) {
            failures.onRefund(journal.journal()::dropFailures);
        }
        if (pool != null) {
            stepWithoutWaiting(pool, plan, onEvaluated);
            return;
        }
        long before = search().evaluations();
        long most = plan.applyAsLong(search());
        Objects.requireNonNull(course)
                .step(plan, new SolutionEvaluator(problem, codec, failures, journal, onEvaluated));
        Search search = search();
        failures.stopIfBroken(
                search,
                search.evaluations() - before == most || search.schedule().remaining() == 0);
    }

    private void stepWithoutWaiting(WorkerPool workers, ToLongFunction<Search> plan, Consumer<Solution> onEvaluated) {
        AsyncRun run = underWay != null
                ? underWay
                : new AsyncRun(
                        Objects.requireNonNull(course),
                        workers,
                        new RemoteSolutions(problem, codec, onEvaluated),
                        failures,
                        journal);
        underWay = null; // a step that throws leaves no call in flight
        run.step(plan);
        underWay = run;
    }

    public boolean mayHaveCallsInFlight() {
        return underWay != null;
    }

    /** Waits for the calls of an asynchronous run that are still in flight, and counts them. */
    public void finishCalls() {
        AsyncRun run = underWay;
        underWay = null;
        if (run != null) {
            run.close();
        }
    }
}
