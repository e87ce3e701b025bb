package org.paretosampling.moea;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.moeaframework.problem.Problem;

/** Resolves our algorithms' names, and any names joined by '+'. The framework finds it on the class path. */
public final class PSSProvider extends RegisteredAlgorithmProvider {
    public PSSProvider() {
        add("PSS", PSS::new);
        add("APSS", APSS::new);
        add("Levy", Levy::new);
        registerDiagnosticToolAlgorithms(getRegisteredAlgorithms());
    }

    private void add(String name, Function<Problem, AbstractSampler> constructor) {
        register(
                (properties, problem) -> explained(name, () -> {
                    AbstractSampler algorithm = constructor.apply(problem);
                    algorithm.applyConfiguration(properties);
                    return algorithm;
                }),
                name);
    }

    @Override
    public @Nullable Algorithm getAlgorithm(String name, TypedProperties properties, Problem problem) {
        if (!name.contains("+")) {
            return super.getAlgorithm(name, properties, problem);
        }
        HybridBuilder builder = new HybridBuilder(problem);
        for (String stage : name.split("\\+", -1)) {
            builder.addStage(stage.strip());
        }
        return explained(name, () -> builder.build(properties));
    }

    /** Puts the reason into the top message, where the framework would put only the name. */
    private static Algorithm explained(String name, Supplier<Algorithm> constructor) {
        try {
            return constructor.get();
        } catch (IllegalArgumentException e) {
            throw new ProviderException(name + ": " + e.getMessage(), e);
        }
    }
}
