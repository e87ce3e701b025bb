package org.paretosampling.cli.classes;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.OperatorFactory;
import org.moeaframework.core.spi.OperatorProvider;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.Problem;

/** The code that a user adds to MOEA Framework through its providers of algorithms, operators and problems. */
public final class Providers {
    /** Stands before the checksum in the description of a problem. */
    public static final String MARK = ", provider checksum ";

    private Providers() {}

    /** Makes the framework look for providers again, on the class path of this thread. */
    static void reload() {
        AlgorithmFactory.setInstance(new AlgorithmFactory());
        OperatorFactory.setInstance(new OperatorFactory());
        ProblemFactory.setInstance(new ProblemFactory());
    }

    /** What tells the problem of this name from an edited one; empty if it is not the user's. */
    public static String markOfProblem(String name) {
        for (ProblemProvider provider : ProblemFactory.getInstance()) {
            try (Problem problem = provider.getProblem(name)) {
                if (problem != null) {
                    String checksum = checksum(List.of(provider, problem), List.of());
                    return checksum.isEmpty() ? "" : MARK + checksum;
                }
            }
        }
        return "";
    }

    /**
     * The checksum of the user's code behind every algorithm and operator that the action builds, be it as a stage or
     * inside another, and of the classes that were named; empty if there is none. No other thread may use the framework's factories meanwhile.
     */
    public static String checksumOfAlgorithms(Runnable building, List<Class<?>> named) {
        AlgorithmFactory algorithms = AlgorithmFactory.getInstance();
        OperatorFactory operators = OperatorFactory.getInstance();
        if (Stream.of(algorithms, operators)
                .flatMap(factory -> StreamSupport.stream(factory.spliterator(), false))
                .noneMatch(provider -> ClassFiles.isUsers(provider.getClass()))) {
            return checksum(List.of(), named);
        }
        List<Object> used = new ArrayList<>();
        AlgorithmFactory.setInstance(new WatchedAlgorithms(algorithms, used));
        OperatorFactory.setInstance(new WatchedOperators(operators, used));
        try {
            building.run();
        } finally {
            AlgorithmFactory.setInstance(algorithms);
            OperatorFactory.setInstance(operators);
        }
        return checksum(used, named);
    }

    private static String checksum(List<Object> objects, List<Class<?>> named) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Stream.concat(objects.stream().map(Object::getClass).filter(ClassFiles::isUsers), named.stream())
                .distinct()
                .forEach(type -> files.putAll(ClassFiles.usedBy(type)));
        // A class names its source file, which may lie beside it. A new comment there changes no run.
        files.keySet().removeIf(name -> name.endsWith(".java"));
        return files.isEmpty() ? "" : ClassFiles.checksum(files.values());
    }

    public static boolean isShipped(AlgorithmProvider provider) {
        return !ClassFiles.isUsers(provider.getClass());
    }

    /** Notes each algorithm that is made, and its provider. */
    private static final class WatchedAlgorithms extends AlgorithmFactory {
        private final AlgorithmFactory real;
        private final List<Object> used;

        WatchedAlgorithms(AlgorithmFactory real, List<Object> used) {
            this.real = real;
            this.used = used;
        }

        @Override
        public Iterator<AlgorithmProvider> iterator() {
            return real.iterator();
        }

        @Override
        public synchronized Algorithm getAlgorithm(String name, TypedProperties properties, Problem problem) {
            for (AlgorithmProvider provider : real) {
                Algorithm algorithm = provider.getAlgorithm(name, properties, problem);
                if (algorithm != null) {
                    used.addAll(List.of(provider, algorithm));
                    return algorithm;
                }
            }
            throw new ProviderNotFoundException(name);
        }
    }

    /** Notes each operator that is made, and its provider. */
    private static final class WatchedOperators extends OperatorFactory {
        private final List<OperatorProvider> watched = new ArrayList<>();

        WatchedOperators(OperatorFactory real, List<Object> used) {
            real.forEach(provider -> watched.add(new WatchedProvider(provider, used)));
        }

        @Override
        public Iterator<OperatorProvider> iterator() {
            return watched.iterator();
        }
    }

    private static final class WatchedProvider extends OperatorProvider {
        private final OperatorProvider real;
        private final List<Object> used;

        WatchedProvider(OperatorProvider real, List<Object> used) {
            this.real = real;
            this.used = used;
        }

        @Override
        public @Nullable String getMutationHint(Problem problem) {
            return real.getMutationHint(problem);
        }

        @Override
        public @Nullable String getVariationHint(Problem problem) {
            return real.getVariationHint(problem);
        }

        @Override
        public @Nullable Variation getVariation(String name, TypedProperties properties, Problem problem) {
            Variation operator = real.getVariation(name, properties, problem);
            if (operator != null) {
                used.addAll(List.of(real, operator));
            }
            return operator;
        }
    }
}
