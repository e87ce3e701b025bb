package org.paretosampling.core;

import static org.paretosampling.core.internal.check.Checks.require;

import org.paretosampling.core.internal.check.Checks;

/**
 * The odds that PSS samples a target, by the paper's section 3. It answers "what population do I need?".
 *
 * <p>{@code Odds.of(0.06, 0.06).populationFor(0.9)} is the population whose first generation has a 90% chance to hit
 * a basin that spans 6% of each of two variables.
 */
public final class Odds {
    private final double share;

    private Odds(double share) {
        this.share = share;
    }

    /** A target that spans the given share, n'/N, of each variable's range. */
    public static Odds of(double... shares) {
        require(shares.length > 0, "give the target's share of at least one variable");
        double product = 1;
        for (double share : shares) {
            require(share > 0 && share <= 1, "a share must be above 0 and at most 1, but is %s", share);
            product *= share;
        }
        return new Odds(product);
    }

    /** Equation 9: the chance that one uniform draw hits the target. */
    public double oneDraw() {
        return share;
    }

    /** Equation 10: the chance that the first generation hits the target at least once. */
    public double firstGeneration(int populationSize) {
        Checks.range("populationSize", populationSize, 1, Integer.MAX_VALUE);
        return -Math.expm1(populationSize * Math.log1p(-share));
    }

    /**
     * Equation 11: the chance that a generation explores and then hits the target. The equation tests α once for the
     * generation; PSS tests it for every entry, so in one variable its real chance is at least this.
     */
    public double exploration(int populationSize, double alpha) {
        return firstGeneration(populationSize) * (1 - Checks.alpha(alpha));
    }

    /** Equation 12: the like chance for a draw from the region, when the shares are those of the region. */
    public double intensification(int populationSize, double alpha) {
        return firstGeneration(populationSize) * Checks.alpha(alpha);
    }

    /** The smallest population for which {@link #firstGeneration} reaches the confidence. */
    public int populationFor(double confidence) {
        require(confidence > 0 && confidence < 1, "confidence must be above 0 and below 1, but is %s", confidence);
        double size = Math.ceil(Math.log1p(-confidence) / Math.log1p(-share) - 1e-9);
        require(size <= Integer.MAX_VALUE, "that needs a population of %s; ask about fewer variables", size);
        return Math.max(1, (int) size);
    }
}
