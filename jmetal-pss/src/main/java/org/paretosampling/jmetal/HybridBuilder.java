package org.paretosampling.jmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.hybrid.HybridSearch;
import org.paretosampling.core.internal.hybrid.Shares;
import org.paretosampling.core.internal.hybrid.Stage;
import org.paretosampling.jmetal.internal.hybrid.StageRecipe;
import org.paretosampling.jmetal.internal.run.SearchFactory;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * Builds algorithms in sequence or in turns, on one exact budget. The names are PSS, PSS-lbest, APSS, SQP, Levy, WOA,
 * PFA, MPSFHS, Spiral, MFO, DE, GA, CMA-ES, StandardPSO2007 (or PSO), StandardPSO2011, SMPSO, NSGA-II and MOEA/D; any
 * other algorithm joins through a {@link StageFactory}. {@link #build} refuses a stage that does not fit the problem.
 */
public final class HybridBuilder<S extends Solution<?>> extends AbstractSearchBuilder<S, HybridBuilder<S>> {
    private final List<String> names = new ArrayList<>();
    private final List<Function<SolutionCodec<S>, StageRecipe<S>>> checks = new ArrayList<>();
    private final List<AbstractSamplerBuilder<S, ?>> samplers = new ArrayList<>();
    private Scheme scheme = Scheme.SEQUENTIAL;
    private double[] split = {};

    /** A hybrid with no stages yet. */
    public HybridBuilder(Problem<S> problem) {
        super(problem);
    }

    /** A hybrid of the names joined by '+', such as {@code PSS+CMA-ES}. */
    public HybridBuilder(Problem<S> problem, String stages) {
        this(problem);
        for (String name : stages.split("\\+", -1)) {
            addStage(name.strip());
        }
    }

    /** Adds an algorithm by name, with its customary settings. */
    public HybridBuilder<S> addStage(String name) {
        return add(name, codec -> StageRecipe.named(name, null, codec));
    }

    /** Adds an algorithm by name, with this population size. */
    public HybridBuilder<S> addStage(String name, int populationSize) {
        return add(name, codec -> StageRecipe.named(name, populationSize, codec));
    }

    /** Adds PSS or APSS with the builder's population, α, design and initial solutions. The rest is the hybrid's to set. */
    public HybridBuilder<S> addStage(AbstractSamplerBuilder<S, ?> sampler) {
        samplers.add(sampler);
        return add(sampler.name(), codec -> {
            sampler.checkAsStage();
            return StageRecipe.own(sampler.settings(codec.space()));
        });
    }

    /** Adds any classic or component algorithm, under a name of your choice. */
    public HybridBuilder<S> addStage(String name, StageFactory<S> factory) {
        return add(name, codec -> StageRecipe.custom(name, factory, codec));
    }

    private HybridBuilder<S> add(String name, Function<SolutionCodec<S>, StageRecipe<S>> check) {
        names.add(name);
        checks.add(check);
        return this;
    }

    /** The stages' shares of the budget, which add up to 1. */
    public HybridBuilder<S> setSplit(double... shares) {
        this.split = shares.clone();
        return this;
    }

    public HybridBuilder<S> setScheme(Scheme scheme) {
        this.scheme = scheme;
        return this;
    }

    @Override
    HybridBuilder<S> self() {
        return this;
    }

    @Override
    List<S> starts() {
        List<S> starts = new ArrayList<>(super.starts());
        samplers.forEach(sampler -> starts.addAll(sampler.starts()));
        return starts;
    }

    /** Without slashes, as a study makes a folder of it. */
    @Override
    String name() {
        return String.join("+", names).replace("/", "");
    }

    @Override
    SearchFactory<S> factory(SolutionCodec<S> checked) {
        double[] shares = Shares.split(split, scheme, names);
        List<StageRecipe<S>> recipes = new ArrayList<>();
        for (Function<SolutionCodec<S>, StageRecipe<S>> check : checks) {
            recipes.add(
                    Checks.naming(Stage.label(recipes.size(), names.get(recipes.size())), () -> check.apply(checked)));
        }
        String problemName = String.valueOf(problem.name());
        Scheme order = scheme;
        int size = archiveSize;
        return (codec, space, rules, seed) -> {
            List<Stage> stages = recipes.stream()
                    .map(recipe -> recipe.stage(problemName, codec))
                    .toList();
            return new HybridSearch(problemName, space, rules, stages, order, shares, size, seed);
        };
    }
}
