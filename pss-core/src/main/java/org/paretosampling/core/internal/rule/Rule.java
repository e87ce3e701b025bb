package org.paretosampling.core.internal.rule;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;

/** A function of the variables alone, whose value must lie from lower to upper. NaN never does. */
record Rule(String name, ToDoubleFunction<double[]> function, double lower, double upper) implements Serializable {
    /** The function gets a copy, so that it cannot change the design. */
    double at(double[] design) {
        try {
            return function.applyAsDouble(design.clone());
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "the rule '" + name + "' threw " + e + "; let it give NaN where it has no value", e);
        }
    }

    boolean allows(double[] design) {
        double value = at(design);
        return value >= lower && value <= upper;
    }

    String breach(double[] design) {
        return "'" + name + "' is " + at(design) + " and must be " + limit();
    }

    String limit() {
        if (Double.isInfinite(lower)) {
            return "at most " + text(upper);
        }
        return Double.isInfinite(upper) ? "at least " + text(lower) : "from " + text(lower) + " to " + text(upper);
    }

    /** Not Double.toString, which differs between JDKs, as checkpoints hold this text. */
    private static String text(double bound) {
        BigDecimal rounded = new BigDecimal(bound).round(new MathContext(15)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
    }
}
