package org.paretosampling.core.internal.local;

import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Outcome;

/**
 * Turns outcomes into samples whose outputs are of about size 1, so that their squares neither overflow nor vanish. Each
 * output's unit is the power of two at its first value other than 0, which changes no digit.
 */
final class Units {
    private final double[] units;

    Units(int constraints) {
        this.units = new double[1 + constraints];
    }

    Sample sample(double[] x, Outcome outcome) {
        double[] y = new double[2 * units.length - 1];
        boolean shown = false;
        y[0] = scaled(0, outcome.cost(0));
        for (int i = 1; i < y.length; i++) {
            y[i] = scaled((i + 1) / 2, outcome.distance(i - 1));
            shown |= y[i] >= 0;
        }
        return new Sample(x, y, outcome.isNaN() || !(outcome.isFeasible() || shown));
    }

    private double scaled(int output, double value) {
        if (units[output] == 0 && value != 0 && Double.isFinite(value)) {
            units[output] = Math.scalb(1.0, Math.getExponent(value));
        }
        return units[output] == 0 ? value : value / units[output];
    }

    void sync(State state) {
        state.sync(units);
    }
}
