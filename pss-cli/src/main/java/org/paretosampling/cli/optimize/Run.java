package org.paretosampling.cli.optimize;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.program.Failure;
import org.paretosampling.cli.program.Program;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Course;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.parallel.Dispatcher;
import org.paretosampling.core.internal.parallel.ThreadWorkers;
import org.paretosampling.core.internal.parallel.Workers;
import org.paretosampling.core.internal.point.Candidate;

/** One run on a program: its search, its workers, and its ways to end. */
final class Run {
    /** Why the run has ended. */
    enum End {
        BUDGET("the budget is spent"),
        TARGET("the target is reached"),
        TIME("the time is up"),
        STOPPED("it was stopped"),
        BROKEN("the program keeps failing");

        final String reason;

        End(String reason) {
            this.reason = reason;
        }
    }

    private final Program program;
    private final ProgramRows rows;
    private final Results results;
    private final @Nullable Journal journal;
    private final Limits limits;
    private final Progress progress;
    private final Failures failures = new Failures(true);
    private final AtomicReference<End> end = new AtomicReference<>(End.BUDGET);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile @Nullable RuntimeException trouble;
    private @Nullable Dispatcher dispatcher;
    private long refunded;

    Run(
            Program program,
            ProgramRows rows,
            Results results,
            @Nullable Journal journal,
            Limits limits,
            Progress progress) {
        this.program = program;
        this.rows = rows;
        this.results = results;
        this.journal = journal;
        this.limits = limits;
        this.progress = progress;
        failures.onRefund(count -> refunded = count);
    }

    /** Ends the run from another thread, as Ctrl-C does. */
    void stop() {
        end.set(End.STOPPED);
        stopped.countDown();
    }

    /** What went wrong, if the run ended as {@link End#BROKEN}. */
    Optional<RuntimeException> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** The latest failures that do not count, as the program seems broken. */
    long refunded() {
        return refunded;
    }

    End make(Course course, boolean asynchronous) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(limits.workers(), ThreadWorkers.DAEMONS);
        Workers workers = new ThreadWorkers(pool, limits.workers(), this::evaluate);
        Thread searching = ThreadWorkers.DAEMONS.newThread(() -> search(course, workers, asynchronous));
        searching.start();
        if (!stopped.await(limits.time().map(Duration::toMillis).orElse(Long.MAX_VALUE), TimeUnit.MILLISECONDS)) {
            end.compareAndSet(End.BUDGET, End.TIME);
        }
        searching.interrupt();
        searching.join();
        drain(pool);
        progress.end();
        if (results.done() == results.failed() && results.done() > 0 && end.get() != End.STOPPED) {
            fail(program.broken());
        }
        if (trouble instanceof Program.Broken) {
            refunded = program.failures();
        }
        return Objects.requireNonNull(end.get());
    }

    private long plan(Search search) {
        search.aimAt(limits.target());
        if (limits.budget() != Limits.ENDLESS) {
            search.planUpTo(limits.budget());
        } else if (search.schedule().remaining() == 0) {
            search.plan(() ->
                    progress.seconds() * 1000 / limits.time().orElseThrow().toMillis());
        }
        return limits.budget() - search.evaluations();
    }

    private void search(Course course, Workers workers, boolean asynchronous) {
        try {
            if (asynchronous) {
                course.takeAllRows();
            }
            while (course.search().evaluations() < limits.budget()) {
                if (asynchronous) {
                    dispatcher(course, workers).step(plan(course.search()));
                } else {
                    course.step(this::plan, asked -> dispatcher(course, workers).evaluate(asked));
                }
                results.takeEstimates(course.search());
                if (dispatcher != null) {
                    dispatcher.stopIfBroken(
                            course.search().evaluations() == limits.budget() && results.done() > results.failed());
                }
            }
        } catch (CancellationException e) {
            // Whoever stopped the run has said why.
        } catch (RuntimeException | Error e) {
            fail(e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e.toString(), e));
        } finally {
            if (end.get() != End.TARGET) { // or else the estimates that reached it stand
                results.takeEstimates(course.search());
            }
            course.search().close();
            stopped.countDown();
        }
    }

    /** The search is settled only when the journal's rows are used up, which is when the first call is needed. */
    private Dispatcher dispatcher(Course course, Workers workers) {
        if (dispatcher == null) {
            dispatcher = new Dispatcher(course.search(), workers, failures, () -> {
                beforeEach();
                course.beginPaying();
            });
        }
        return dispatcher;
    }

    private void fail(RuntimeException cause) {
        trouble = trouble == null ? cause : trouble;
        end.set(End.BROKEN);
    }

    private void beforeEach() {
        requireHope();
        if (results.reaches(limits.target())) {
            end.compareAndSet(End.BUDGET, End.TARGET);
        }
        if (end.get() != End.BUDGET) {
            throw new CancellationException();
        }
    }

    /** A call that fails often ends sooner than one that works, so those that are under way have their say first. */
    private void requireHope() {
        try {
            program.requireHope();
        } catch (Program.Broken e) {
            Objects.requireNonNull(dispatcher).finish();
            program.requireHope();
        }
    }

    /** Calls that are under way are paid for, so they may finish: after the time limit, only if that is soon. */
    private void drain(ExecutorService pool) throws InterruptedException {
        pool.shutdown();
        double last = limits.time()
                .map(time -> time.toMillis() / 1000.0 + 2 * progress.usualSeconds())
                .orElse(Double.POSITIVE_INFINITY);
        while (end.get() != End.STOPPED
                && !(trouble instanceof Program.Broken)
                && progress.seconds() < last
                && !pool.isTerminated()) {
            pool.awaitTermination(20, TimeUnit.MILLISECONDS);
        }
        if (!pool.isTerminated()) {
            end.compareAndSet(End.BUDGET, End.TIME);
        }
        pool.shutdownNow();
        pool.awaitTermination(10, TimeUnit.SECONDS);
    }

    private void evaluate(Candidate candidate) {
        double[] design = rows.shown(candidate.values());
        double began = progress.seconds();
        try {
            Row row = new Row(design, program.run(design), "", Row.OK, progress.seconds() - began);
            keep(row);
            rows.restore(row, candidate);
        } catch (Failure failure) {
            keep(new Row(design, failure.outputs(), "", Row.failed(failure.toString()), progress.seconds() - began));
            throw failure;
        } catch (CancellationException e) {
            end.compareAndSet(End.BUDGET, End.STOPPED);
            throw e;
        } catch (RuntimeException e) {
            fail(e); // of our own making, such as a full disk
            throw new CancellationException();
        }
    }

    private synchronized void keep(Row row) {
        if (journal != null) {
            journal.add(row);
        }
        results.add(row);
        progress.after(row);
    }
}
