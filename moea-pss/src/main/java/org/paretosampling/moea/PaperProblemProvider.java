package org.paretosampling.moea;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.internal.problem.PaperProblem;
import org.paretosampling.problems.Problems;

/** Resolves the names of {@link Problems}, with the optimum as reference set. The framework finds it on the class path. */
public final class PaperProblemProvider extends ProblemProvider {
    /** Without a dimension, these are the framework's own two-dimensional problems. */
    private static final Set<String> FRAMEWORK_NAMES =
            Set.of("ackley", "griewank", "rastrigin", "rosenbrock", "schwefel", "sphere", "zakharov");

    @Override
    public @Nullable Problem getProblem(String name) {
        return find(name).orElse(null);
    }

    @Override
    public @Nullable NondominatedPopulation getReferenceSet(String name) {
        return find(name).map(PaperProblem::referenceSet).orElse(null);
    }

    private static Optional<PaperProblem> find(String name) {
        try {
            return FRAMEWORK_NAMES.contains(name.toLowerCase(Locale.ROOT))
                    ? Optional.empty()
                    : Problems.find(name).map(PaperProblem::new);
        } catch (IllegalArgumentException e) {
            throw new ProviderException(e.getMessage(), e);
        }
    }
}
