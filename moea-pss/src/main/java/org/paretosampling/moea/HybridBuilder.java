package org.paretosampling.moea;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Scheme;
import org.paretosampling.moea.internal.hybrid.StageRecipe;

/** Builds a {@link Hybrid} from names or constructors. {@link #build} refuses a stage that does not fit. */
public final class HybridBuilder {
    private final Problem problem;
    private final List<StageRecipe> stages = new ArrayList<>();
    private final TypedProperties settings = new TypedProperties();

    public HybridBuilder(Problem problem) {
        this.problem = problem;
    }

    /** Adds any registered algorithm. */
    public HybridBuilder addStage(String name) {
        stages.add(StageRecipe.named(name));
        return this;
    }

    /** Adds any registered algorithm, with properties that reach no other stage. */
    public HybridBuilder addStage(String name, TypedProperties properties) {
        addStage(name);
        properties
                .keySet()
                .forEach(key -> settings.setString("stage" + stages.size() + "." + key, properties.getString(key)));
        return this;
    }

    /**
     * Adds an algorithm by its constructor, such as {@code DifferentialEvolution::new}. That is called several times,
     * and must build a new algorithm on the problem that it is given, through which the hybrid counts evaluations.
     */
    public HybridBuilder addStage(Function<Problem, ? extends Algorithm> constructor) {
        stages.add(StageRecipe.of(constructor));
        return this;
    }

    /** The stages' shares of the budget, which add up to 1. */
    public HybridBuilder setSplit(double... shares) {
        settings.setDoubleArray("split", shares);
        return this;
    }

    public HybridBuilder setScheme(Scheme scheme) {
        settings.setString("scheme", scheme.toString());
        return this;
    }

    public Hybrid build() {
        return build(settings);
    }

    Hybrid build(TypedProperties properties) {
        return new Hybrid(problem, stages, properties);
    }
}
