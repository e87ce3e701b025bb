package org.paretosampling.core.internal;

import org.paretosampling.core.Sampling;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.adaptive.Adaptive;

/** The search methods that the engine runs. */
public enum Method {
    PSS("PSS"),
    APSS("APSS"),
    LEVY("Levy");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    public Settings defaults(SearchSpace space) {
        int populationSize = switch (this) {
            case PSS -> 30;
            case APSS -> Adaptive.populationSize(space);
            case LEVY -> 10;
        };
        double alpha = this == APSS ? Adaptive.acceptanceProbability(space) : 0.95;
        return new Settings(this, populationSize, alpha, Sampling.MONTE_CARLO, Settings.DEFAULT_ARCHIVE_SIZE);
    }

    Strategy strategy(Strategy.Context context) {
        return switch (this) {
            case PSS -> new ParetoSampling(context);
            case APSS -> Adaptive.strategy(context);
            case LEVY -> new LevyFlights(context);
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
