package org.paretosampling.cli.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.DefaultAlgorithms;
import org.moeaframework.algorithm.RVEA;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.Settings;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.problem.Problem;

/**
 * MOEA Framework's factory, which takes a name that no provider knows for that of a class. A class can thus stand
 * wherever a name can, as a stage of a hybrid too.
 */
public final class ClassAlgorithms extends AlgorithmFactory {
    private final AlgorithmProvider classes;

    private ClassAlgorithms(LongSupplier seed) {
        classes = new Provider(seed);
    }

    /** Replaces the framework's factory. The supplier gives the seed of the calling thread's run. */
    public static void install(LongSupplier seed) {
        AlgorithmFactory.setInstance(new ClassAlgorithms(seed));
    }

    @Override
    public Iterator<AlgorithmProvider> iterator() {
        List<AlgorithmProvider> providers = new ArrayList<>();
        super.iterator().forEachRemaining(providers::add);
        providers.add(classes);
        return providers.iterator();
    }

    private static final class Provider extends AlgorithmProvider {
        private final LongSupplier seed;

        Provider(LongSupplier seed) {
            this.seed = seed;
        }

        @Override
        public @Nullable Algorithm getAlgorithm(String name, TypedProperties properties, Problem problem) {
            return AlgorithmClass.find(name, Kind.MOEA)
                    .map(own -> build(own, properties, problem))
                    .orElse(null);
        }

        private Algorithm build(AlgorithmClass<Algorithm> own, TypedProperties properties, Problem problem) {
            int budget = properties.getTruncatedInt("maxEvaluations", Settings.DEFAULT_MAX_FUNCTION_EVALUATIONS);
            if (OMOPSO.class.isAssignableFrom(own.type()) || RVEA.class.isAssignableFrom(own.type())) {
                // These two plan by iterations, which the framework's provider works out in the same way.
                properties.setInt("maxIterations", DefaultAlgorithms.getMaxIterations(properties));
            }
            try {
                return own.build(
                        new Supplies(problem, Solution.class, budget, seed.getAsLong(), List.of(), properties));
            } catch (FrameworkException | NumberFormatException e) {
                throw new IllegalArgumentException(
                        "cannot configure " + own.type().getName() + ": "
                                + ExceptionUtils.getRootCause(e).getMessage()
                                + (Modifier.isPublic(own.type().getModifiers())
                                        ? ""
                                        : "; a class with a @Property must be public"),
                        e);
            }
        }
    }
}
