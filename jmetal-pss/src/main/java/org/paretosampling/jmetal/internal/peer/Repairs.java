package org.paretosampling.jmetal.internal.peer;

import java.lang.reflect.Field;
import java.util.Optional;
import java.util.Random;
import org.paretosampling.core.internal.check.Warnings;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2011;
import org.uma.jmetal.util.neighborhood.impl.AdaptiveRandomNeighborhood;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Mends private state of jMetal's algorithms, for which there is no API. Where that fails, it warns and goes on. */
public final class Repairs {
    private static final Class<?> CMAES = CovarianceMatrixAdaptationEvolutionStrategy.class;

    private Repairs() {}

    /** Replaces what a constructor took from the clock with draws from JMetalRandom. */
    public static <A extends Algorithm<?>> A seeded(A algorithm) {
        if (CMAES.isInstance(algorithm)) {
            long seed = Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble());
            field(algorithm, CMAES, "rand", Random.class).ifPresent(random -> random.setSeed(seed));
        } else if (algorithm instanceof StandardPSO2011) {
            field(algorithm, StandardPSO2011.class, "neighborhood", Object.class)
                    .ifPresent(links -> ((AdaptiveRandomNeighborhood<?>) links).recompute());
        }
        return algorithm;
    }

    /**
     * An action for each generation of a CMA-ES. jMetal 6.6 builds the inverse root of the covariance from eigenvalues
     * of which it has rooted only some, which spoils the step size so that even a sphere is not solved.
     */
    public static Runnable inverseRootOf(Algorithm<?> cmaes) {
        Optional<double[][]> axes = field(cmaes, CMAES, "b", double[][].class);
        Optional<double[]> lengths = field(cmaes, CMAES, "diagD", double[].class);
        Optional<double[][]> inverse = field(cmaes, CMAES, "invSqrtC", double[][].class);
        if (axes.isEmpty() || lengths.isEmpty() || inverse.isEmpty()) {
            return () -> {};
        }
        return () -> recompute(inverse.get(), axes.get(), lengths.get());
    }

    private static void recompute(double[][] inverse, double[][] axes, double[] lengths) {
        for (int i = 0; i < lengths.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = 0; k < lengths.length; k++) {
                    sum += axes[i][k] * axes[j][k] / lengths[k];
                }
                inverse[i][j] = inverse[j][i] = sum;
            }
        }
    }

    private static <T> Optional<T> field(Algorithm<?> algorithm, Class<?> owner, String name, Class<T> type) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return Optional.of(type.cast(field.get(algorithm)));
        } catch (ReflectiveOperationException | RuntimeException e) {
            Warnings.warn(algorithm.name() + " differs from that of jMetal 6.6, and may not repeat under a seed: " + e);
            return Optional.empty();
        }
    }
}
