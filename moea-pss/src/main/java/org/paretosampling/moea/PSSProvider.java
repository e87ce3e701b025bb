package org.paretosampling.moea;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.internal.property.Vocabulary;

/** Resolves our algorithms' names, and any names joined by '+'. The framework finds it on the class path. */
public final class PSSProvider extends RegisteredAlgorithmProvider {
    public PSSProvider() {
        add("PSS", PSS::new);
        add("APSS", APSS::new);
        add("Levy", Levy::new);
        add("SQP", SQP::new);
        add("WOA", WOA::new);
        add("PFA", PFA::new);
        add("MPSFHS", MPSFHS::new);
        add("Spiral", Spiral::new);
        add("MFO", MFO::new);
        add("PSS-lbest", PSSLbest::new);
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
        List<String> stages = name.contains("+") ? Vocabulary.stagesOf(name) : List.of(name);
        if (stages.size() == 1) {
            return super.getAlgorithm(name, properties, problem);
        }
        for (AlgorithmProvider other : AlgorithmFactory.getInstance()) {
            Algorithm theirs = other instanceof PSSProvider ? null : other.getAlgorithm(name, properties, problem);
            if (theirs != null) {
                return theirs;
            }
        }
        HybridBuilder builder = new HybridBuilder(problem);
        stages.forEach(builder::addStage);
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
