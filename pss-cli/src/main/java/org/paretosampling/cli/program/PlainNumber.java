package org.paretosampling.cli.program;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A number as a program gets it: with every digit, and with no exponent, since a parser of flags takes -5.0E-4 for one.
 * It is a {@link Number} so that JSON holds the same text as the command.
 */
final class PlainNumber extends Number {
    private static final long serialVersionUID = 1;

    private final double value;

    PlainNumber(double value) {
        this.value = value;
    }

    /** A whole number has no point, unless it is too large for a program's integers. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        } else if (value == Math.rint(value) && Math.abs(value) < 0x1p63) {
            return Long.toString((long) value);
        }
        // Not Double.toString, which before JDK 19 makes 1.9999999999999998E23 of 2e23.
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact.round(new MathContext(15));
        for (int digits = 16; rounded.doubleValue() != value; digits++) {
            rounded = exact.round(new MathContext(digits));
        }
        return rounded.stripTrailingZeros().toPlainString() + (value == Math.rint(value) ? ".0" : "");
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public String toString() {
        return text(value);
    }
}
