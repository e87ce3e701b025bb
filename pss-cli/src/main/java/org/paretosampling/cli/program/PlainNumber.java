package org.paretosampling.cli.program;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A number as a program gets it: with every digit, and with no exponent, since a parser of flags takes -5.0E-4 for one.
 * It is a {@link Number} so that JSON holds the same text as the command.
 */
final class PlainNumber extends Number {
    private static final long serialVersionUID = 1;

    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e15;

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

    /**
     * For an input deck, whose fields may be narrow: with so many digits unless that is 0, and with an exponent where that
     * saves many zeros. A whole number may be a count or a label, so it is not rounded.
     */
    static String forADeck(double value, int digits) {
        boolean exact = digits == 0 || (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN);
        String plain = text(exact ? value : rounded(value, digits));
        if (value == 0 || (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN)) {
            return plain;
        }
        BigDecimal number = new BigDecimal(plain).round(new MathContext(17)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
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
