package org.paretosampling.core.internal.check;

import java.util.Locale;
import java.util.function.Supplier;

/** Input checks and size limits. Each failure is an {@link IllegalArgumentException} that names what is allowed. */
public final class Checks {
    public static final int MAX_DIMENSION = 1_000_000;
    public static final int MAX_OBJECTIVES = 1_000;
    public static final int MAX_POPULATION = 1_000_000;
    public static final int MAX_ARCHIVE = 100_000;
    public static final int MAX_CHOICES = 10_000;
    /** Population times dimension. A generation takes 16 bytes for each entry. */
    public static final long MAX_ENTRIES = 100_000_000;

    private Checks() {}

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would add a dependency
    public static void require(boolean condition, String format, Object... arguments) {
        if (!condition) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
        }
    }

    public static void range(String name, long value, long least, long most) {
        require(value >= least && value <= most, "%s must be from %,d to %,d, but is %d", name, least, most, value);
    }

    public static void dimension(long dimension) {
        range("the number of variables", dimension, 1, MAX_DIMENSION);
    }

    public static void population(String name, int size, int dimension) {
        range(name, size, 1, MAX_POPULATION);
        require(
                (long) size * dimension <= MAX_ENTRIES,
                "%s times the number of variables must be at most %,d, but is %,d times %,d",
                name,
                MAX_ENTRIES,
                size,
                dimension);
    }

    public static long budget(String name, long evaluations) {
        require(evaluations >= 0, "%s must be 0 or more evaluations, but is %d", name, evaluations);
        return evaluations;
    }

    public static double alpha(double alpha) {
        require(alpha >= 0 && alpha <= 1, "acceptanceProbability (alpha) must be from 0 to 1, but is %s", alpha);
        return alpha;
    }

    public static void bounds(double lower, double upper) {
        require(
                Double.isFinite(upper - lower),
                "the bounds and their distance must be finite, but the bounds are [%s, %s]",
                lower,
                upper);
        require(lower <= upper, "the lower bound must not be above the upper, but they are [%s, %s]", lower, upper);
    }

    /** Runs the action, and puts the subject before the message of any check that fails in it. */
    public static <T> T naming(String subject, Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(subject + ": " + e.getMessage(), e);
        }
    }
}
