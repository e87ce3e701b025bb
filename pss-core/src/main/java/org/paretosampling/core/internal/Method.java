package org.paretosampling.core.internal;

import org.paretosampling.core.Sampling;
import org.paretosampling.core.SearchSpace;

/** The search methods that the engine runs. */
public enum Method {
    PSS("PSS"),
    LEVY("Levy");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    public Settings defaults(SearchSpace space) {
        int populationSize = this == LEVY ? 10 : 30;
        return new Settings(this, populationSize, 0.95, Sampling.MONTE_CARLO, Settings.DEFAULT_ARCHIVE_SIZE);
    }

    Strategy strategy(Strategy.Context context) {
        return switch (this) {
            case PSS -> new ParetoSampling(context);
            case LEVY -> new LevyFlights(context);
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
