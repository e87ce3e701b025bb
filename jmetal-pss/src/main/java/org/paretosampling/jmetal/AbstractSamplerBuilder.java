package org.paretosampling.jmetal;

import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.jmetal.internal.run.SearchFactory;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** The settings of one sampling method. */
public abstract sealed class AbstractSamplerBuilder<S extends Solution<?>, B extends AbstractSamplerBuilder<S, B>>
        extends AbstractSearchBuilder<S, B>
        permits PSSBuilder,
                APSSBuilder,
                WOABuilder,
                PFABuilder,
                MPSFHSBuilder,
                SpiralBuilder,
                MFOBuilder,
                PSSLbestBuilder {
    private final Method method;
    private @Nullable Integer populationSize;
    private @Nullable Double acceptanceProbability;
    private @Nullable String sampling;
    boolean models = true;
    boolean noisy;

    AbstractSamplerBuilder(Problem<S> problem, Method method) {
        super(problem);
        this.method = method;
    }

    /** The paper's β: the candidates in a generation. */
    public B setPopulationSize(int populationSize) {
        this.populationSize = populationSize;
        return self();
    }

    /** The paper's α: the share of draws from the prominent region. */
    public B setAcceptanceProbability(double acceptanceProbability) {
        this.acceptanceProbability = acceptanceProbability;
        return self();
    }

    public B setSampling(Sampling sampling) {
        return setSampling(sampling.toString());
    }

    /** {@code MonteCarlo}, {@code LatinHypercube} or {@code Sobol}, in any letter case. */
    public B setSampling(String sampling) {
        this.sampling = sampling;
        return self();
    }

    Settings settings(SearchSpace space) {
        Settings settings = method.defaults(space)
                .withArchiveSize(archiveSize)
                .withModels(models)
                .withNoisy(noisy);
        settings = populationSize != null ? settings.withPopulationSize(populationSize) : settings;
        settings = acceptanceProbability != null ? settings.withAcceptanceProbability(acceptanceProbability) : settings;
        settings = sampling != null ? settings.withSampling(Sampling.named(sampling)) : settings;
        return settings.checkedFor(space.dimension());
    }

    @Override
    String name() {
        return method.toString();
    }

    @Override
    SearchFactory<S> factory(SolutionCodec<S> checked) {
        Settings settings = settings(checked.space());
        String problemName = String.valueOf(problem.name());
        return (codec, space, rules, seed) -> new Engine(problemName, space, rules, settings, seed);
    }
}
