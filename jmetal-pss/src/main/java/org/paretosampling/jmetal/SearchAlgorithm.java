package org.paretosampling.jmetal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Course;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.parallel.AsyncRun;
import org.paretosampling.core.internal.parallel.Steps;
import org.paretosampling.core.internal.parallel.WorkerPool;
import org.paretosampling.jmetal.internal.evaluation.RemoteSolutions;
import org.paretosampling.jmetal.internal.evaluation.SolutionEvaluator;
import org.paretosampling.jmetal.internal.run.Budget;
import org.paretosampling.jmetal.internal.run.Checkpoint;
import org.paretosampling.jmetal.internal.run.ProblemWatch;
import org.paretosampling.jmetal.internal.run.RoundCounts;
import org.paretosampling.jmetal.internal.run.RunSettings;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * PSS, APSS or a hybrid, as its builder made it. Each {@link #run} starts afresh, or from the checkpoint or journal if
 * there is one. After each generation, observers and the termination get {@code EVALUATIONS}, {@code COMPUTING_TIME},
 * {@code BEST_SOLUTION}, {@code POPULATION} (the result so far) and, from PSS, {@code REGION}.
 */
public final class SearchAlgorithm<S extends Solution<?>>
        implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
    private static final long serialVersionUID = 1;

    private final String name;
    private final RunSettings<S> settings;
    private transient @Nullable Observable<Map<String, Object>> observable;
    private List<S> result = List.of();
    private int evaluations;
    private int failures;

    /** The journal as the builder has read it, which saves the first run from parsing it again. */
    private transient @Nullable Journal checked;

    SearchAlgorithm(String name, RunSettings<S> settings, @Nullable Journal checked) {
        this.checked = checked;
        this.name = name;
        this.settings = settings;
    }

    @Override
    public void run() {
        long seed = settings.seed() != null
                ? settings.seed()
                : Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble());
        SolutionCodec<S> codec = new SolutionCodec<>(settings.problem());
        RunJournal journal = settings.newJournal(codec).orElse(null);
        if (journal == null) {
            run(Course.of(settings.newSearch(codec, seed)), codec, null);
            return;
        }
        Journal file = journal.journal();
        if (checked != null) {
            file.reuse(checked);
            checked = null;
        }
        try (Journal.Ending release = file.hold();
                Journal.Ending finish = file::finish) {
            run(settings.resume(codec, seed, file), codec, journal);
        }
    }

    private void run(Course course, SolutionCodec<S> codec, @Nullable RunJournal journal) {
        Checkpoint checkpoint = settings.checkpoint();
        if (checkpoint != null) {
            checkpoint.save(course.search());
        }
        try (ProblemWatch watch = new ProblemWatch(settings.problem())) {
            advance(course, codec, journal, watch);
        } finally {
            if (checkpoint != null) {
                checkpoint.trySave(course.search());
            }
            course.search().close();
            publish(course.search(), codec);
        }
    }

    private void advance(Course course, SolutionCodec<S> codec, @Nullable RunJournal journal, ProblemWatch watch) {
        long start = System.nanoTime();
        LongSupplier elapsed = () -> (System.nanoTime() - start) / 1_000_000;
        Supplier<Map<String, Object>> status = () -> status(course.search(), codec, elapsed.getAsLong());
        long saved = course.search().evaluations();
        boolean evenGenerations = (name.equals(Method.PSS.toString()) || name.equals(Method.PSS_LBEST.toString()))
                && settings.pool() == null;
        RoundCounts roundCounts = new RoundCounts(observable(), evenGenerations, saved);
        Runnable afterEach = () -> roundCounts.pass(course.search().evaluations(), status);
        Failures failing = new Failures(settings.tolerateFailures());
        if (journal != null) {
            failing.onRefund(journal.journal()::dropFailures);
        }
        Budget budget = settings.budget();
        ToLongFunction<Search> plan = search -> {
            search.afterEachEvaluation(afterEach);
            budget.plan(search, elapsed);
            return budget.limit() - search.evaluations();
        };
        Checkpoint checkpoint = settings.checkpoint();
        boolean stopped = saved > 0 && !course.search().archive().isEmpty() && isMet(status.get());
        try (Steps steps = steps(course, codec, failing, journal)) {
            while (!stopped && course.search().evaluations() < budget.limit()) {
                steps.step(plan);
                Search search = course.search();
                if (checkpoint != null && search.evaluations() - saved >= checkpoint.everyEvaluations()) {
                    checkpoint.trySave(search);
                    saved = search.evaluations();
                }
                roundCounts.deliver(search.evaluations());
                stopped = !search.archive().isEmpty() && report(search, codec, status);
                watch.check();
            }
        }
        watch.check();
    }

    private Steps steps(Course course, SolutionCodec<S> codec, Failures failing, @Nullable RunJournal journal) {
        WorkerPool pool = settings.pool();
        if (pool != null) {
            RemoteSolutions<S> remote = new RemoteSolutions<>(settings.problem(), codec, settings.evaluationTimeout());
            return new AsyncRun(course, pool, remote, failing, journal);
        }
        Evaluator evaluator = new SolutionEvaluator<>(settings, codec, failing, journal);
        return plan -> {
            course.step(plan, evaluator);
            failing.stopIfBroken(
                    course.search(),
                    course.search().evaluations() == settings.budget().limit());
        };
    }

    /** Tells the observers, and returns whether the termination is met. */
    private boolean report(Search search, SolutionCodec<S> codec, Supplier<Map<String, Object>> supplier) {
        if (settings.termination() == null && observable().numberOfRegisteredObservers() == 0) {
            return false;
        }
        publish(search, codec);
        Map<String, Object> status = supplier.get();
        observable().setChanged();
        observable().notifyObservers(status);
        return isMet(status);
    }

    private boolean isMet(Map<String, Object> status) {
        Termination termination = settings.termination();
        return termination != null && termination.isMet(status);
    }

    private Map<String, Object> status(Search search, SolutionCodec<S> codec, long elapsedMillis) {
        Map<String, Object> status = new HashMap<>();
        status.put("EVALUATIONS", (int) search.evaluations());
        status.put("COMPUTING_TIME", elapsedMillis);
        status.put(
                "POPULATION",
                new ArrayList<>(
                        search.archive().result().stream().map(codec::solution).toList()));
        status.put("BEST_SOLUTION", codec.solution(search.archive().best()));
        search.region().ifPresent(region -> status.put("REGION", region));
        return status;
    }

    private void publish(Search search, SolutionCodec<S> codec) {
        result = search.archive().result().stream().map(codec::solution).toList();
        evaluations = (int) search.evaluations();
        failures = (int) search.failures();
    }

    /** The best solution, or the non-dominated ones. After a run that threw, the best that it had found. */
    @Override
    public List<S> result() {
        return new ArrayList<>(result);
    }

    /** The evaluations of the latest run, with those of its checkpoint or journal. */
    public int numberOfEvaluations() {
        return evaluations;
    }

    /** The evaluations of the latest run that threw or timed out, and counted as the worst result. */
    public int numberOfFailures() {
        return failures;
    }

    @Override
    public Observable<Map<String, Object>> observable() {
        if (observable == null) {
            observable = new DefaultObservable<>(name);
        }
        return observable;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return name + ", from PSS for Java (Pareto-like Sequential Sampling)";
    }
}
