package org.paretosampling.core.internal.parallel;

import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Course;
import org.paretosampling.core.internal.journal.RunJournal;

/** A framework's run on a user's executor, in which a free worker gets a new point at once. */
public final class AsyncRun implements Steps {
    private final Course course;
    private final ExecutorWorkers<?> workers;
    private final Dispatcher dispatcher;

    /** The course must have {@linkplain Course#takeAllRows taken all its rows}. */
    public AsyncRun(
            Course course, WorkerPool pool, RemoteProblem<?> problem, Failures failures, @Nullable RunJournal journal) {
        this.course = course;
        this.workers = new ExecutorWorkers<>(pool, problem);
        this.dispatcher = new Dispatcher(course.search(), workers, failures, course::beginPaying);
        if (journal != null) {
            dispatcher.afterEach((candidate, seconds, thrown) ->
                    journal.add(candidate, System.nanoTime() - (long) (1e9 * seconds), thrown));
        }
    }

    @Override
    public void step(ToLongFunction<Search> plan) {
        Search search = course.search();
        long before = search.evaluations();
        endingAllOnError(() -> {
            long most = plan.applyAsLong(search);
            dispatcher.step(most);
            dispatcher.stopIfBroken(
                    search.evaluations() - before >= most || search.schedule().remaining() == 0);
        });
    }

    @Override
    public void close() {
        endingAllOnError(dispatcher::finish);
    }

    private void endingAllOnError(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | Error e) {
            dispatcher.finishAfter(e);
            if (Thread.interrupted()) {
                workers.cancel();
                dispatcher.finishAfter(e);
                Thread.currentThread().interrupt();
            }
            throw e;
        }
    }
}
