package org.paretosampling.core.internal.engine;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;

/** A design of experiments: fills the candidates' keys with coefficients, each uniform in [0, 1). */
public interface Design {
    void fill(List<Candidate> generation);

    /** Saves or restores whatever the design remembers beside the generator. */
    default void sync(State state) {}

    static Design of(Sampling sampling, int dimension, UniformRandomProvider random) {
        return switch (sampling) {
            case MONTE_CARLO -> generation -> monteCarlo(generation, random);
            case LATIN_HYPERCUBE -> generation -> latinHypercube(generation, dimension, random);
            case SOBOL -> new Sobol(dimension, random);
        };
    }

    private static void monteCarlo(List<Candidate> generation, UniformRandomProvider random) {
        for (int k = 0; k < generation.size(); k++) {
            double[] u = generation.get(k).keys();
            for (int j = 0; j < u.length; j++) {
                u[j] = random.nextDouble();
            }
        }
    }

    /** Deals each column's strata to the rows by an inside-out shuffle. */
    private static void latinHypercube(List<Candidate> generation, int dimension, UniformRandomProvider random) {
        int size = generation.size();
        for (int stratum = 0; stratum < size; stratum++) {
            double[] row = generation.get(stratum).keys();
            for (int j = 0; j < dimension; j++) {
                double[] other = generation.get(random.nextInt(stratum + 1)).keys();
                row[j] = other[j];
                other[j] = (stratum + random.nextDouble()) / size;
            }
        }
    }
}
