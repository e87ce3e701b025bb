package org.paretosampling.core;

import java.util.Arrays;
import org.paretosampling.core.internal.check.Names;

/** The design of experiments that gives each generation its matrix of coefficients (the paper's equation 3). */
public enum Sampling {
    /** Independent uniform draws, as in the paper's experiments. */
    MONTE_CARLO("MonteCarlo"),
    /** Each variable's range is cut into as many strata as there are candidates, and each stratum is used once. */
    LATIN_HYPERCUBE("LatinHypercube"),
    /** Sobol's sequence, shifted at random in each generation. For at most 1,000 variables. */
    SOBOL("Sobol");

    private final String label;

    Sampling(String label) {
        this.label = label;
    }

    /** The design of this name, such as {@code LatinHypercube}, in any letter case. */
    public static Sampling named(String name) {
        return Names.pick("sampling design", name, Arrays.asList(values()));
    }

    @Override
    public String toString() {
        return label;
    }
}
