package org.paretosampling.cli.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.paretosampling.cli.render.Table;

/** An estimate, and a margin within which the true value should lie about 19 times in 20. */
public record Uncertain(double value, double margin) {
    private static final int MOST_DECIMALS = 6;

    /** Whether the margin is at most half of the value, so that its sign and rough size are known. */
    public boolean isClear() {
        return margin <= Math.abs(value) / 2 && value != 0 && Double.isFinite(value);
    }

    /** The most that the true value's magnitude should be. */
    public double atMost() {
        return Math.abs(value) + margin;
    }

    public Uncertain times(double factor) {
        return new Uncertain(factor * value, Math.abs(factor) * margin);
    }

    /** With only the digits that the margin justifies, and four at most. */
    @Override
    public String toString() {
        double shown = Math.max(margin, 5e-4 * Math.abs(value));
        if (shown == 0) {
            return "0";
        }
        BigDecimal rough = BigDecimal.valueOf(shown).round(new MathContext(1, RoundingMode.UP));
        BigDecimal rounded = new BigDecimal(value).setScale(rough.scale(), RoundingMode.HALF_EVEN);
        return rough.scale() <= MOST_DECIMALS && atMost() < 1e6
                ? rounded.toPlainString() + " \u00b1 " + rough.toPlainString()
                : Table.number(rounded.doubleValue(), 6) + " \u00b1 " + Table.number(rough.doubleValue(), 1);
    }
}
