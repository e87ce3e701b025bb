package org.paretosampling.jmetal;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.parallel.TimeLimit;
import org.paretosampling.core.internal.parallel.WorkerPool;
import org.paretosampling.core.internal.rule.Rules;
import org.paretosampling.jmetal.internal.evaluation.ComponentEvaluator;
import org.paretosampling.jmetal.internal.run.Budget;
import org.paretosampling.jmetal.internal.run.Checkpoint;
import org.paretosampling.jmetal.internal.run.RunSettings;
import org.paretosampling.jmetal.internal.run.SearchFactory;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.algorithm.AlgorithmBuilder;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.observer.Observer;

/**
 * The settings that all our builders share. {@link #build} checks them, and throws an
 * {@link IllegalArgumentException} that names what is allowed.
 *
 * @param <S> the solution: double, integer, binary, permutation or composite
 * @param <B> the builder itself
 */
public abstract sealed class AbstractSearchBuilder<S extends Solution<?>, B extends AbstractSearchBuilder<S, B>>
        implements AlgorithmBuilder<SearchAlgorithm<S>> permits AbstractSamplerBuilder, HybridBuilder {
    final Problem<S> problem;
    int archiveSize = Settings.DEFAULT_ARCHIVE_SIZE;

    private final List<S> initialSolutions = new ArrayList<>();
    private final List<Observer<Map<String, Object>>> observers = new ArrayList<>();
    private @Nullable Integer maxEvaluations;
    private @Nullable Long seed;
    private @Nullable SolutionListEvaluator<S> evaluator;
    private @Nullable ExecutorService executor;
    private int workers;
    private @Nullable Termination termination;
    private @Nullable Checkpoint checkpoint;
    private @Nullable File journal;
    private @Nullable Duration evaluationTimeout;
    private boolean tolerateFailures;
    private int[] logScale = {};
    private int[] unordered = {};
    private Rules rules = Rules.NONE;

    AbstractSearchBuilder(Problem<S> problem) {
        this.problem = problem;
    }

    abstract B self();

    abstract String name();

    /** The settings as they are now, checked, in a form that later calls to this builder do not change. */
    abstract SearchFactory<S> factory(SolutionCodec<S> codec);

    List<S> starts() {
        return initialSolutions;
    }

    /** As a stage, a method runs on the hybrid's own engine, so what belongs to a whole run cannot be set on it. */
    void checkAsStage() {
        Checks.require(observers.isEmpty(), "its observers would hear nothing; add them to the hybrid");
        Checks.require(termination == null, "its termination would not be asked; set it on the hybrid");
        Checks.require(checkpoint == null, "its checkpoint would not be written; set it on the hybrid");
        Checks.require(executor == null, "setAsync holds for all stages; call it on the hybrid");
        Checks.require(journal == null, "its journal would not be written; set it on the hybrid");
        Checks.require(evaluationTimeout == null, "its evaluationTimeout would not hold; set it on the hybrid");
        Checks.require(
                logScale.length + unordered.length == 0,
                "logScale and unordered hold for all stages; set them on the hybrid");
        Checks.require(rules.isEmpty(), "rules hold for all stages; add them to the hybrid");
        if (seed != null || maxEvaluations != null || evaluator != null || tolerateFailures) {
            Warnings.warn("seed, maxEvaluations, evaluator and tolerateFailures of the stage " + name()
                    + " are not used; set them on the hybrid");
        }
    }

    /** The exact number of evaluations. Unless it is set, the termination decides, or else it is 25,000. */
    public B setMaxEvaluations(int maxEvaluations) {
        this.maxEvaluations = maxEvaluations;
        return self();
    }

    /** Makes every run the same. Without a seed, each run draws one from {@code JMetalRandom}. */
    public B setSeed(long seed) {
        this.seed = seed;
        return self();
    }

    /** The most solutions in the result, when there are several objectives. */
    public B setArchiveSize(int archiveSize) {
        this.archiveSize = archiveSize;
        return self();
    }

    /** The variables to search on a log scale, by index from 0. A composite's parts are counted through, in order. */
    public B setLogScale(int... variables) {
        this.logScale = variables.clone();
        return self();
    }

    /** The integer variables that are choices with no order, counted in the same way. */
    public B setUnordered(int... variables) {
        this.unordered = variables.clone();
        return self();
    }

    /**
     * Adds a limit that is known without a simulation. The problem is never called with a design that breaks it. The
     * function is called very often, so it must be quick and always give the same value.
     *
     * @param function gets the variables in order, through all parts of a composite: one number for a real or an
     *     integer, and one for each bit and each place of a permutation
     */
    public B addRule(String name, ToDoubleFunction<double[]> function, Limit limit) {
        rules = rules.with(name, function, limit);
        return self();
    }

    /** Evaluates whole generations, for example an {@link ExecutorEvaluator}. It is never shut down here. */
    public B setSolutionListEvaluator(SolutionListEvaluator<S> evaluator) {
        this.evaluator = evaluator;
        return self();
    }

    /** The same as {@link #setSolutionListEvaluator}, for the component package's evaluations. */
    public B setEvaluation(Evaluation<S> evaluation) {
        return setSolutionListEvaluator(new ComponentEvaluator<>(evaluation));
    }

    /**
     * Keeps so many evaluations running on the executor, and gives a free worker a new solution at once. Observers and the
     * termination then hear of evaluations as they end, and a seed no longer repeats the run. The problem must be
     * thread-safe. The executor stays the caller's, who shuts it down.
     */
    public B setAsync(ExecutorService executor, int workers) {
        this.executor = Objects.requireNonNull(executor, "setAsync needs an executor");
        this.workers = workers;
        return self();
    }

    /** Tested after each generation. With {@link #setMaxEvaluations} too, it is an early stop. */
    public B setTermination(Termination termination) {
        this.termination = termination;
        return self();
    }

    /** Adds an observer of each generation. See {@link SearchAlgorithm} for what it is told. */
    public B addObserver(Observer<Map<String, Object>> observer) {
        observers.add(observer);
        return self();
    }

    /** Gives solutions to evaluate first. */
    public B setInitialSolutions(List<S> solutions) {
        initialSolutions.clear();
        initialSolutions.addAll(solutions);
        return self();
    }

    /** Saves the run after every generation, and resumes it from the file if that exists. */
    public B setCheckpoint(Path file) {
        return setCheckpoint(file, 1);
    }

    /** Saves the run at the end of a generation once so many evaluations are unsaved, and whenever it stops. */
    public B setCheckpoint(Path file, int everyEvaluations) {
        this.checkpoint = new Checkpoint(file.toFile(), everyEvaluations);
        return self();
    }

    /** Whether an evaluation that throws counts as the worst result, instead of ending the run. */
    public B setTolerateFailures(boolean tolerateFailures) {
        this.tolerateFailures = tolerateFailures;
        return self();
    }

    /** An evaluation that takes longer is interrupted and counts as failed. Each then runs on a thread of its own. */
    public B setEvaluationTimeout(Duration limit) {
        this.evaluationTimeout = limit;
        return self();
    }

    /** Writes each evaluation to this CSV file as soon as it ends. If the file exists, a run pays for none in it again. */
    public B setJournal(Path file) {
        this.journal = file.toFile();
        return self();
    }

    @Override
    public SearchAlgorithm<S> build() {
        SolutionCodec<S> codec = new SolutionCodec<>(problem);
        Settings.checkArchiveSize(archiveSize);
        Checks.require(
                !(tolerateFailures && evaluator instanceof ComponentEvaluator),
                "tolerateFailures cannot catch what an Evaluation's own problem throws; use setSolutionListEvaluator");
        Checks.require(
                executor == null || evaluator == null,
                "setAsync sends the evaluations to its own executor; leave out setSolutionListEvaluator and setEvaluation");
        if (evaluationTimeout != null) {
            TimeLimit.checked(evaluationTimeout);
        }
        Checks.require(
                (evaluationTimeout == null && journal == null)
                        || !(evaluator instanceof ComponentEvaluator<S> component)
                        || component.isPlain(),
                "evaluationTimeout and the journal cannot watch an Evaluation's own problem; use setSolutionListEvaluator");
        if (checkpoint != null) {
            Checks.range("the checkpoint's everyEvaluations", checkpoint.everyEvaluations(), 1, Integer.MAX_VALUE);
        }
        RunSettings<S> settings = new RunSettings<>(
                problem,
                factory(codec),
                logScale,
                unordered,
                rules,
                Budget.of(maxEvaluations, termination),
                seed,
                starts().stream().map(SolutionCodec::copyEvaluated).toList(),
                evaluator,
                executor == null ? null : new WorkerPool(executor, workers),
                tolerateFailures,
                evaluationTimeout,
                termination,
                checkpoint,
                journal);
        // Refuses now what a study's runner would swallow later.
        settings.newSearch(codec, 0);
        Optional<Journal> checked = settings.newJournal(codec).map(RunJournal::journal);
        checked.ifPresent(Journal::read);
        SearchAlgorithm<S> algorithm = new SearchAlgorithm<>(name(), settings, checked.orElse(null));
        observers.forEach(algorithm.observable()::register);
        return algorithm;
    }
}
