package org.paretosampling.moea.internal.run;

import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.InjectedInitialization;

/** Finds the user's own points in an {@link Initialization}. */
public final class WarmStarts {
    private WarmStarts() {}

    public static List<Solution> of(Initialization initialization, int populationSize) {
        return initialization instanceof InjectedInitialization
                ? injected(initialization, populationSize)
                : List.of(initialization.initialize(populationSize));
    }

    /**
     * All the injected solutions, without the random ones that pad them out, which would ignore our seed and design.
     * There is no getter, but only the injected ones are the same objects in two calls.
     */
    private static List<Solution> injected(Initialization initialization, int atLeast) {
        Solution[] first = initialization.initialize(atLeast);
        Solution[] second = initialization.initialize(atLeast);
        List<Solution> injected = IntStream.range(0, first.length)
                .takeWhile(i -> first[i].equals(second[i]))
                .mapToObj(i -> first[i])
                .toList();
        return injected.size() < atLeast ? injected : injected(initialization, 2 * atLeast);
    }
}
