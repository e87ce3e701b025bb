package org.paretosampling.core;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;

/** Where a constraint's value must lie. Immutable. See {@link SearchSpace#withConstraints(Limit...)}. */
public final class Limit {
    private final double lower;
    private final double upper;

    private Limit(double lower, double upper) {
        this.lower = lower + 0.0;
        this.upper = upper + 0.0;
    }

    public static Limit atMost(double upper) {
        return new Limit(Double.NEGATIVE_INFINITY, finite(upper));
    }

    public static Limit atLeast(double lower) {
        return new Limit(finite(lower), Double.POSITIVE_INFINITY);
    }

    /** From lower to upper, both included. */
    public static Limit between(double lower, double upper) {
        Checks.bounds(lower, upper);
        return new Limit(lower, upper);
    }

    /** No further from the value than the tolerance. A computed value is seldom exact, so give one above 0. */
    public static Limit equalTo(double value, double tolerance) {
        require(
                tolerance >= 0 && Double.isFinite(tolerance),
                "a tolerance must be finite and 0 or more, but is %s",
                tolerance);
        return new Limit(finite(value) - tolerance, value + tolerance);
    }

    private static double finite(double bound) {
        require(Double.isFinite(bound), "a constraint's bound must be finite, but is %s", bound);
        return bound;
    }

    /** The least value that holds, or minus infinity. */
    public double lower() {
        return lower;
    }

    /** The greatest value that holds, or infinity. */
    public double upper() {
        return upper;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limit limit && lower == limit.lower && upper == limit.upper;
    }

    @Override
    public int hashCode() {
        return Objects.hash(lower, upper);
    }

    @Override
    public String toString() {
        return "[" + lower + ", " + upper + "]";
    }
}
