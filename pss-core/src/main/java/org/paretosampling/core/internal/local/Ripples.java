package org.paretosampling.core.internal.local;

import java.util.List;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;

/**
 * Tells when a descent is following ripples. In a bowl, a step's gain for its squared length foretells the values across
 * the domain. On ripples it foretells far more than the first generation saw there.
 */
public final class Ripples {
    private static final double TOO_SHARP = 10;
    private static final int STEPS_TO_BE_SURE = 2;

    /** The mean squared distance between two random keys. */
    private static final double ACROSS = 1 / 6.0;

    private double usualCost = Double.NaN;
    private int sharpSteps;

    /** Takes draws from the whole domain. */
    public void see(List<Candidate> generation) {
        usualCost = generation.stream()
                .mapToDouble(candidate -> candidate.cost(0))
                .sorted()
                .toArray()[generation.size() / 2];
    }

    public void watch(Outcome from, Outcome to) {
        double[] step = Vectors.plus(to.keys(), -1, from.keys());
        double foretold = (from.cost(0) - to.cost(0)) * ACROSS * step.length / Vectors.dot(step, step);
        sharpSteps = foretold > TOO_SHARP * Math.abs(usualCost - to.cost(0)) ? sharpSteps + 1 : 0;
    }

    public boolean areFound() {
        return sharpSteps >= STEPS_TO_BE_SURE;
    }

    public void sync(State state) {
        usualCost = state.sync(usualCost);
        sharpSteps = state.sync(sharpSteps);
    }
}
