package org.paretosampling.moea;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationException;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.EvolutionaryAlgorithm;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Limit;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.parallel.WorkerPool;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.rule.Rules;
import org.paretosampling.moea.internal.property.PropertyReader;
import org.paretosampling.moea.internal.run.Checkpoints;
import org.paretosampling.moea.internal.run.Instrumentation;
import org.paretosampling.moea.internal.run.LivePopulation;
import org.paretosampling.moea.internal.run.RunPlanner;
import org.paretosampling.moea.internal.run.Safeguards;
import org.paretosampling.moea.internal.run.WarmStarts;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** What all our algorithms share: an exact budget, a seed, warm starts, migration and checkpoints. */
public abstract sealed class AbstractSearchAlgorithm extends AbstractAlgorithm
        implements EvolutionaryAlgorithm, Configurable permits AbstractSampler, Hybrid {
    static {
        Instrumentation.allow();
    }

    final SolutionCodec codec;

    private final RunPlanner planner = new RunPlanner(this::freshSearch);
    private final LivePopulation population = new LivePopulation();
    private SearchSpace space;
    private OptionalInt maxEvaluations = OptionalInt.empty();
    private OptionalLong seed = OptionalLong.empty();
    private int archiveSize = Settings.DEFAULT_ARCHIVE_SIZE;

    private @Nullable Initialization initialization;

    /** An Optional, as the instrumenter does not look inside one: it could not open our libraries' modules. */
    Optional<Search> search = Optional.empty();

    private final Optional<Safeguards> safeguards;
    private Optional<Rules> rules = Optional.empty();

    AbstractSearchAlgorithm(Problem problem) {
        super(problem);
        codec = new SolutionCodec(problem);
        space = codec.space();
        safeguards = Optional.of(new Safeguards(problem, codec));
        getExtensions().add(planner);
    }

    abstract Search newSearch(long seed);

    /** The size of {@link #getPopulation}. */
    abstract int livePopulationSize();

    /** The number of evaluations to plan for. Unless it is set, the run's own limit is used, or else 25,000. */
    public void setMaxEvaluations(int maxEvaluations) {
        assertNotInitialized();
        Checks.range("maxEvaluations", maxEvaluations, 1, Integer.MAX_VALUE);
        this.maxEvaluations = OptionalInt.of(maxEvaluations);
    }

    public OptionalInt getMaxEvaluations() {
        return maxEvaluations;
    }

    /** Seeds the run. Unless it is set, a seed is drawn from {@link PRNG} at the first step. */
    public void setSeed(long seed) {
        assertNotInitialized();
        this.seed = OptionalLong.of(seed);
    }

    public OptionalLong getSeed() {
        return seed;
    }

    /** The most solutions in the result, when there are several objectives. */
    public void setArchiveSize(int archiveSize) {
        assertNotInitialized();
        this.archiveSize = Settings.checkArchiveSize(archiveSize);
    }

    public int getArchiveSize() {
        return archiveSize;
    }

    /** Whether an evaluation that throws counts as the worst result, instead of ending the run. */
    public void setTolerateFailures(boolean tolerateFailures) {

        safeguards().tolerateFailures(tolerateFailures);
    }

    public boolean isTolerateFailures() {
        return safeguards().failures().areTolerated();
    }

    /** An evaluation that takes longer is interrupted and counts as failed. Each then runs on a thread of its own. */
    public void setEvaluationTimeout(Duration limit) {
        safeguards().limitTime(problem, limit);
    }

    /** Writes each evaluation to this CSV file as soon as it ends. If the file exists, the run pays for none in it again. */
    public void setJournal(Path file) {
        assertNotInitialized();
        safeguards().keepJournal(file);
    }

    /**
     * Keeps so many evaluations running on the executor, and gives a free worker a new solution at once. A step then lasts
     * until one evaluation has ended, and a seed no longer repeats the run. The problem must be thread-safe, and no
     * {@code DistributedProblem}. The executor stays the caller's, who shuts it down.
     */
    public void setAsync(ExecutorService executor, int workers) {
        assertNotInitialized();
        safeguards().runAsynchronously(new WorkerPool(executor, workers));
    }

    Safeguards safeguards() {
        return safeguards.orElseThrow();
    }

    /** The variables to search on a log scale, each by its name or by its index from 0. */
    public void setLogScale(String... variables) {
        assertNotInitialized();
        space = space.withLogScale(Names.indexes("logScale", List.of(variables), codec.names()));
    }

    /** The integer variables that are choices with no order, each by its name or by its index from 0. */
    public void setUnordered(String... variables) {
        assertNotInitialized();
        space = space.withUnordered(Names.indexes("unordered", List.of(variables), codec.names()));
    }

    /**
     * Adds a limit that is known without a simulation. The problem is never called with a design that breaks it. The
     * function is called very often, so it must be quick and always give the same value.
     *
     * @param function gets the variables in order: one number for a real or an integer, and one for each bit, each place
     *     of a permutation and each item of a subset
     */
    public void addRule(String name, ToDoubleFunction<double[]> function, Limit limit) {
        assertNotInitialized();
        rules = Optional.of(rules().with(name, function, limit));
    }

    Rules rules() {
        return rules.orElse(Rules.NONE);
    }

    SearchSpace space() {
        return space;
    }

    private void report(TypedProperties properties, String key, IntPredicate declared) {
        int[] indexes =
                IntStream.range(0, space.variables().size()).filter(declared).toArray();
        if (indexes.length > 0) {
            properties.setIntArray(key, indexes);
        }
    }

    /** Gives solutions to evaluate first, such as those of an {@code InjectedInitialization}. */
    public void setInitialization(Initialization initialization) {
        assertNotInitialized();
        this.initialization = initialization;
    }

    /** The number of evaluations that threw or timed out, and counted as the worst result. */
    public int getNumberOfFailures() {
        return search.map(Search::failures).orElse(0L).intValue();
    }

    /** No other run may write to the journal until this one has ended. */
    @Override
    public void run(TerminationCondition condition) {
        safeguards().holdingJournal(() -> {
            try {
                super.run(condition);
            } finally {
                finishCalls(); // an extension or the condition may have thrown
            }
        });
    }

    private void finishCalls() {
        if (safeguards().mayHaveCallsInFlight()) {
            evaluating(safeguards()::finishCalls);
        }
    }

    /**
     * Ends the run, once any evaluations that are still running have ended.
     *
     * @throws java.io.UncheckedIOException if the journal lacks rows that cannot be written; the result is kept
     */
    @Override
    public void terminate() {
        finishCalls();
        super.terminate();
        safeguards().finishJournal();
    }

    @Override
    public void initialize() {
        assertNotInitialized();
        Checkpoints.requireNone(getExtensions()); // a wrapper adds its extensions without our addExtension
        Checkpoints.followLink(getExtensions());
        safeguards().holdingJournal(this::start);
    }

    private void start() {
        safeguards().begin(seed, this::freshSearch, null);
        Search created = safeguards().search();
        search = Optional.of(created);
        super.initialize();
        numberOfEvaluations += (int) created.evaluations();
        if (numberOfEvaluations > 0 && planner.isSpent(numberOfEvaluations)) {
            publish(created);
        } else {
            iterate();
        }
    }

    private Search freshSearch(long runSeed) {
        Search created = newSearch(runSeed);
        for (Solution start : startPoints()) {
            created.warmStart(codec.values(start), codec.point(start, created.newCandidate()));
        }
        return created;
    }

    List<Solution> startPoints() {
        return initialization == null ? List.of() : WarmStarts.of(initialization, livePopulationSize());
    }

    @Override
    protected void iterate() {
        Search running = started();
        population.immigrants().forEach(immigrant -> welcome(immigrant, running));
        int elsewhere = evaluatedElsewhere();
        evaluating(() -> safeguards()
                .step(
                        each -> planner.prepare(each, maxEvaluations, elsewhere + (int) each.evaluations()),
                        population::add));
    }

    private int evaluatedElsewhere() {
        return numberOfEvaluations - (int) started().evaluations();
    }

    /** Whatever the action evaluates is counted and kept, even if it throws. */
    private void evaluating(Runnable action) {
        int elsewhere = evaluatedElsewhere();
        safeguards().holdingJournal(() -> {
            try {
                try {
                    action.run();
                } finally {
                    adopt(safeguards().search(), elsewhere);
                }
            } catch (RuntimeException | Error e) {
                Checkpoints.saveNow(this, e);
                throw e;
            }
        });
    }

    private void welcome(Solution immigrant, Search running) {
        Evaluated point = codec.point(immigrant, running.newCandidate());
        if (point != null) {
            running.offer(point);
        } else {
            running.warmStart(running.repair().allowed(running.encoding().checked(codec.values(immigrant))));
        }
    }

    /** Takes the count and the best point from this search. */
    private void adopt(Search running, int evaluatedElsewhere) {
        search = Optional.of(running);
        numberOfEvaluations = evaluatedElsewhere + (int) running.evaluations();
        publish(running);
    }

    private void publish(Search running) {
        if (!running.archive().isEmpty()) {
            population.publish(livePopulationSize(), running.archive().best(), codec);
        }
    }

    private Search started() {
        return search.orElseThrow(() -> new IllegalStateException(getName() + " has not started"));
    }

    /** The best solution, or the non-dominated ones, of all that were evaluated. Each call gives a new population. */
    @Override
    public NondominatedPopulation getResult() {
        NondominatedPopulation result = new NondominatedPopulation();
        search.ifPresent(running -> running.archive().result().forEach(point -> result.add(codec.solution(point))));
        return result;
    }

    /** The same as {@link #getResult}. */
    @Override
    public NondominatedPopulation getArchive() {
        return getResult();
    }

    /** The latest solutions and the best one. Solutions that are added to it join the search. */
    @Override
    public Population getPopulation() {
        return population.population();
    }

    @Override
    public void applyConfiguration(TypedProperties properties) {
        PropertyReader reader = new PropertyReader(properties);
        reader.readInt("maxEvaluations", this::setMaxEvaluations);
        reader.readLong("seed", this::setSeed);
        reader.readInt("archiveSize", this::setArchiveSize);
        reader.readBoolean("tolerateFailures", this::setTolerateFailures);
        reader.read(
                "evaluationTimeout",
                "a number of seconds",
                text -> Duration.ofMillis(Math.round(1000 * Double.parseDouble(text))),
                this::setEvaluationTimeout);
        reader.readText("journal", file -> setJournal(Path.of(file)));
        reader.readText("logScale", names -> setLogScale(names.split(",", -1)));
        reader.readText("unordered", names -> setUnordered(names.split(",", -1)));
        getExtensions().applyConfiguration(properties);
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties properties = Configurable.super.getConfiguration();
        maxEvaluations.ifPresent(value -> properties.setInt("maxEvaluations", value));
        seed.ifPresent(value -> properties.setLong("seed", value));
        report(properties, "logScale", space::isLogScale);
        report(properties, "unordered", space::isUnordered);
        properties.setInt("archiveSize", archiveSize);
        safeguards().report(properties);
        return properties;
    }

    /** Also refuses a checkpoint file that is too damaged to reach {@link #loadState}. */
    @Override
    public void addExtension(Extension extension) {
        getExtensions().add(extension);
        if (search.isEmpty()) {
            Checkpoints.requireNone(getExtensions());
        }
        Checkpoints.followLink(getExtensions());
    }

    @Override
    public void saveState(ObjectOutputStream stream) throws IOException {
        super.saveState(stream);
        byte[] state;
        try {
            state = StateFile.toBytes(started());
        } catch (SerializationException e) {
            throw new IOException("an objective or constraint that evaluate() sets cannot be serialised", e);
        }
        stream.writeInt(state.length);
        stream.write(state);
        stream.writeBoolean(planner.guessed);
    }

    /**
     * Restores a saved run.
     *
     * @throws IllegalArgumentException if the state is damaged, or is from another problem, algorithm or version */
    @Override
    public void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
        assertNotInitialized();
        Search restored = newSearch(0);
        try {
            super.loadState(stream);
            StateFile.fromBytes(stream.readNBytes(stream.readInt()), restored);
            planner.guessed = stream.readBoolean();
            Checkpoints.requireSameLimits(restored, codec);
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            initialized = false;
            numberOfEvaluations = 0;
            String reason = e instanceof IllegalArgumentException
                    ? String.valueOf(e.getMessage())
                    : "it is truncated or damaged, or is from another algorithm or other extensions (" + e + ")";
            throw Checkpoints.refuse(getExtensions(), reason, e);
        }
        Checkpoints.followLink(getExtensions());
        safeguards().begin(seed, this::freshSearch, restored);
        adopt(safeguards().search(), numberOfEvaluations - (int) restored.evaluations());
    }
}
