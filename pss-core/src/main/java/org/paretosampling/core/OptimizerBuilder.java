package org.paretosampling.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.rule.Rules;

/** Collects the settings of an {@link Optimizer}. Each method checks its argument. */
public final class OptimizerBuilder {
    private final SearchSpace space;
    private final List<double[]> warmStarts = new ArrayList<>();
    private Settings settings;
    private long budget = Schedule.DEFAULT_BUDGET;
    private @Nullable Long seed;
    private Target target = Target.NONE;
    private Rules rules = Rules.NONE;

    OptimizerBuilder(Method method, SearchSpace space) {
        this.space = space;
        this.settings = method.defaults(space);
    }

    /** The exact number of evaluations; 25,000 unless set. */
    public OptimizerBuilder budget(long evaluations) {
        budget = Checks.budget("budget", evaluations);
        return this;
    }

    /** Ends the search early, once a feasible point has this value of the one objective, or a better one. */
    public OptimizerBuilder target(double objective) {
        target = Target.of(space, objective);
        return this;
    }

    /** Makes the run repeatable. Without a seed, every run differs. */
    public OptimizerBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** The paper's β: candidates in a generation. Once it is set, APSS too makes every generation a multiple of it. */
    public OptimizerBuilder populationSize(int size) {
        settings = settings.withPopulationSize(size);
        return this;
    }

    /** The paper's α: the share of draws from the prominent region. */
    public OptimizerBuilder acceptanceProbability(double alpha) {
        settings = settings.withAcceptanceProbability(alpha);
        return this;
    }

    public OptimizerBuilder sampling(Sampling sampling) {
        settings = settings.withSampling(sampling);
        return this;
    }

    /** Whether APSS steps by models of the objective and the constraints, as it does unless told to use only ranks. */
    public OptimizerBuilder models(boolean used) {
        settings = settings.withModels(used);
        return this;
    }

    /**
     * Says that the objectives or constraints vary between calls. APSS then repeats calls within its budget, and the
     * result holds the means of fresh calls, with their {@linkplain Point#standardErrors standard errors}.
     *
     * @throws IllegalArgumentException for PSS, which cannot do that
     */
    public OptimizerBuilder noisy(boolean varying) {
        settings = settings.withNoisy(varying);
        return this;
    }

    /** The most points in the result, when there are several objectives. */
    public OptimizerBuilder archiveSize(int size) {
        settings = settings.withArchiveSize(size);
        return this;
    }

    /**
     * Adds a limit that is known without a simulation. No design that breaks it is ever asked for. The function gets the
     * variables as the problem would, and is called very often, so it must be quick and always give the same value.
     */
    public OptimizerBuilder rule(String name, ToDoubleFunction<double[]> function, Limit limit) {
        rules = rules.with(name, function, limit);
        return this;
    }

    /** Adds points to evaluate first. For points whose values you know, see {@link Optimizer#offer}. */
    public OptimizerBuilder warmStart(double[]... points) {
        for (double[] point : points) {
            warmStarts.add(point.clone());
        }
        return this;
    }

    public Optimizer build() {
        return new BudgetedOptimizer(newEngine(settings), budget, target);
    }

    /** A search that keeps so many workers busy. The population need not be set for that. */
    public AsyncOptimizer buildAsync(int workers) {
        Checks.range("workers", workers, 1, Checks.MAX_POPULATION);
        return new AsyncOptimizer(newEngine(settings), budget, target, workers);
    }

    /**
     * Goes on from a file written by {@link Optimizer#save}, exactly as the saved search would have. The budget counts
     * the evaluations in the file too.
     *
     * @throws IllegalArgumentException if the file is damaged, or comes from another space, other settings or a newer
     *     version
     */
    public Optimizer resume(Path file) throws IOException {
        Engine engine = newEngine(settings);
        StateFile.load(file, engine);
        return new BudgetedOptimizer(engine, budget, target);
    }

    private Engine newEngine(Settings chosen) {
        Engine engine = new Engine("", space, rules, chosen, seed != null ? seed : new SplittableRandom().nextLong());
        warmStarts.forEach(engine::warmStart);
        engine.repair().requireAllowedDesign();
        return engine;
    }
}
