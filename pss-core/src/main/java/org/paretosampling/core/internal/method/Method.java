package org.paretosampling.core.internal.method;

import java.util.Optional;
import java.util.stream.Stream;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.adaptive.Adaptive;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.local.LocalSearch;
import org.paretosampling.core.internal.local.Sqp;
import org.paretosampling.core.internal.noisy.NoisyApss;
import org.paretosampling.core.internal.published.LevyFlights;
import org.paretosampling.core.internal.published.LocalBest;
import org.paretosampling.core.internal.published.ParetoSampling;
import org.paretosampling.core.internal.rival.Box;
import org.paretosampling.core.internal.rival.HarmonySearch;
import org.paretosampling.core.internal.rival.Moths;
import org.paretosampling.core.internal.rival.Pathfinder;
import org.paretosampling.core.internal.rival.Whales;

/** The search methods that the engine runs. */
public enum Method implements Strategy.Factory {
    PSS("PSS", 1),
    APSS("APSS", 3),
    LEVY("Levy", 1),
    SQP("SQP", 2),
    WOA("WOA", 1),
    PFA("PFA", 1),
    MPSFHS("MPSFHS", 1),
    SPIRAL("Spiral", 1),
    MFO("MFO", 1),
    PSS_LBEST("PSS-lbest", 1);

    private final String label;
    private final int revision;

    Method(String label, int revision) {
        this.label = label;
        this.revision = revision;
    }

    /** The method of this name, apart from letter case. */
    public static Optional<Method> named(String name) {
        return Stream.of(values())
                .filter(method -> method.label.equalsIgnoreCase(name))
                .findFirst();
    }

    /** Goes up whenever a release gives other results for a seed, so that a study can keep their runs apart. */
    public int revision() {
        return revision;
    }

    /** Whether it is one of the paper's rivals or their spiral, which move in the variables' own units. */
    public boolean isRival() {
        return this == WOA || this == PFA || this == MPSFHS || this == SPIRAL || this == MFO;
    }

    public Settings defaults(SearchSpace space) {
        if (this == SQP) {
            LocalSearch.objection(new Encoding(space))
                    .ifPresent(reason -> Checks.require(false, "%s; use APSS", reason));
        }
        if (isRival()) {
            Box.check(space);
        }
        if (this == MPSFHS) {
            HarmonySearch.check(space);
        }
        if (this == PSS_LBEST) {
            LocalBest.check(space);
        }
        int populationSize = switch (this) {
            case PSS, PSS_LBEST, WOA, PFA, SPIRAL, MFO -> 30;
            case MPSFHS -> 25;
            case APSS -> Adaptive.populationSize(space);
            case LEVY -> 10;
            case SQP -> 1;
        };
        double alpha = this == APSS ? Adaptive.acceptanceProbability(space) : 0.95;
        return new Settings(
                this, populationSize, alpha, Sampling.MONTE_CARLO, Settings.DEFAULT_ARCHIVE_SIZE, false, true, false);
    }

    /** Whether it can propose a point at any time, so that an asynchronous run needs no population that suits its workers. */
    public boolean isSteady() {
        return this == PSS || this == PSS_LBEST || this == APSS;
    }

    /** A population that leaves none of so many workers idle. Descents waste least in a small one. */
    public int populationFor(int workers, SearchSpace space) {
        int usual = defaults(space).populationSize();
        boolean descends = (this == APSS || this == SQP) && space.goals().size() == 1;
        return descends ? Math.floorDiv(workers + 3, workers) * workers : Math.max(usual, workers);
    }

    @Override
    public Strategy strategy(Strategy.Context context) {
        return switch (this) {
            case PSS -> new ParetoSampling(context);
            case PSS_LBEST -> new LocalBest(context);
            case APSS ->
                context.settings().noisy()
                        ? new NoisyApss(context, Adaptive.strategy(context))
                        : Adaptive.strategy(context);
            case LEVY -> new LevyFlights(context);
            case SQP -> new Sqp(context);
            case WOA, SPIRAL -> new Whales(context, this == SPIRAL);
            case PFA -> new Pathfinder(context);
            case MFO -> new Moths(context);
            case MPSFHS -> new HarmonySearch(context, HarmonySearch.USUAL_REHEARSAL);
        };
    }

    @Override
    public boolean remembers() {
        return this == APSS;
    }

    /** A lone moth is its own flame, and would stay where it is. */
    @Override
    public int leastPopulation() {
        return this == MFO ? 2 : 1;
    }

    @Override
    public String toString() {
        return label;
    }
}
