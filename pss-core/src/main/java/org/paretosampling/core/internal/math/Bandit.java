package org.paretosampling.core.internal.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.io.State;

/** Chooses among a few options. Each has an assured share, and the rest goes by what each has lately gained for a try. */
public final class Bandit {
    private static final double FADING = 0.999;

    /** Each option starts as if it had had so many tries with the usual gain. */
    private static final double PRIOR_TRIES = 2;

    private final double[] assured;
    private final boolean keen;
    private final double[] tries;
    private final double[] gains;
    private final double[] odds;
    private boolean stale = true;

    /**
     * @param assured shares that add up to less than 1. An option that has none is never chosen
     * @param keen whether the rest goes by the square of the gains
     */
    public Bandit(double[] assured, boolean keen) {
        this.assured = assured;
        this.keen = keen;
        this.tries = new double[assured.length];
        this.gains = new double[assured.length];
        this.odds = new double[assured.length];
    }

    public int choose(UniformRandomProvider random) {
        if (stale) {
            reckon();
        }
        return spin(odds, random);
    }

    /** An index drawn by these odds, which sum to 1. */
    public static int spin(double[] odds, UniformRandomProvider random) {
        double left = random.nextDouble();
        int chosen = 0;
        for (int option = 0; option < odds.length && left >= 0; option++) {
            chosen = odds[option] > 0 ? option : chosen;
            left -= odds[option];
        }
        return chosen;
    }

    private void reckon() {
        double usual = (Vectors.sum(gains) + 1e-9) / (Vectors.sum(tries) + 1);
        for (int option = 0; option < odds.length; option++) {
            double rate =
                    assured[option] > 0 ? (gains[option] + PRIOR_TRIES * usual) / (tries[option] + PRIOR_TRIES) : 0;
            odds[option] = keen ? rate * rate : rate;
        }
        Vectors.scale(odds, (1 - Vectors.sum(assured)) / Vectors.sum(odds));
        Vectors.addTo(odds, 1, assured);
        stale = false;
    }

    /** Takes note of a try whose gain is from 0 to 1. */
    public void learn(int option, double gain) {
        Vectors.scale(tries, FADING);
        Vectors.scale(gains, FADING);
        tries[option]++;
        gains[option] += gain;
        stale = true;
    }

    public void sync(State state) {
        state.sync(tries);
        state.sync(gains);
        stale = true;
    }
}
