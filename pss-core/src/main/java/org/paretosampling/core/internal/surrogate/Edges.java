package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import org.paretosampling.core.internal.math.SmoothProgram;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.rule.Repair;
import org.paretosampling.core.internal.rule.Tangents;

/** The rules in the models' coordinates. They need no model, as they can be computed anywhere. */
record Edges(Workshop shop) {
    private Repair repair() {
        return shop.context().repair();
    }

    /** The place itself if the rules allow it, and otherwise an allowed one nearby. */
    double[] inside(double[] x) {
        if (repair().rules().isEmpty()) {
            return x;
        }
        countWork();
        double[] values = shop.axes().values(x);
        return repair().rules().allow(values) ? x : shop.axes().place(repair().allowed(values));
    }

    /** Adds each side of each rule as a constraint. Between the values of a stepped variable, a rule is its tangent. */
    SmoothProgram.Slopes addedTo(SmoothProgram.Slopes modelled, double[] x) {
        if (repair().rules().isEmpty()) {
            return modelled;
        }
        countWork();
        double[] base = shop.axes().allowed(x);
        Tangents tangents = Tangents.of(
                at -> repair().rules().excesses(shop.axes().values(at)), base, beside(base, -1), beside(base, 1));
        int from = modelled.values().length;
        double[] values = Arrays.copyOf(modelled.values(), from + tangents.excesses().length);
        double[][] gradients = Arrays.copyOf(modelled.gradients(), values.length);
        double[] offset = Vectors.plus(x, -1, base);
        for (int side = 0; from + side < values.length; side++) {
            double excess = tangents.excesses()[side] + Vectors.dot(tangents.gradients()[side], offset);
            gradients[from + side] = tangents.gradients()[side];
            values[from + side] = Double.isFinite(excess) ? excess : 0;
        }
        return new SmoothProgram.Slopes(values, gradients);
    }

    private double[] beside(double[] x, int direction) {
        double[] places = x.clone();
        for (int j = 0; j < shop.axes().ordered().size(); j++) {
            Axis axis = shop.axes().ordered().get(j);
            places[j] = axis.isContinuous()
                    ? Math.max(0, Math.min(1, x[j] + direction * Tangents.SPACING))
                    : axis.next(x[j], direction);
        }
        return places;
    }

    /** About that of one set of tangents. */
    private void countWork() {
        double size = shop.axes().size();
        shop.effort().add(2 * size * (size + 20) * (repair().rules().sides() + 4));
    }
}
