package org.paretosampling.core;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import java.util.List;
import org.paretosampling.core.internal.check.Checks;

/** A decision variable. Each takes {@link #width()} consecutive entries of a point's {@code double[]}. */
public sealed interface Variable {

    /** Any value between the bounds. Equal bounds fix the variable. */
    static Variable real(double lower, double upper) {
        return new Real(lower, upper);
    }

    /** A whole number between the bounds, both included. */
    static Variable integer(int lower, int upper) {
        return new Stepped(lower, upper, 1);
    }

    /** One of lower, lower + step, and so on as far as upper. */
    static Variable stepped(double lower, double upper, double step) {
        return new Stepped(lower, upper, step);
    }

    /** One of the given values. Neighbours in the list count as near each other, unless it is declared unordered. */
    static Variable oneOf(double... values) {
        return new OneOf(Arrays.stream(values).boxed().toList());
    }

    /** A string of bits: {@code length} entries, each 0 or 1. */
    static Variable bits(int length) {
        return new Bits(length);
    }

    /** An ordering of 0 to {@code length - 1}. */
    static Variable permutation(int length) {
        return new Permutation(length);
    }

    /** Some of {@code items} items: one entry for each item, 1 if it is chosen and 0 if not. */
    static Variable subset(int minSize, int maxSize, int items) {
        return new Subset(minSize, maxSize, items);
    }

    /** The number of entries that this variable takes in a point. */
    default int width() {
        return 1;
    }

    /** See {@link Variable#real}. */
    record Real(double lower, double upper) implements Variable {
        public Real {
            Checks.bounds(lower, upper);
        }
    }

    /** See {@link Variable#stepped} and {@link Variable#integer}. */
    record Stepped(double lower, double upper, double step) implements Variable {
        public Stepped {
            Checks.bounds(lower, upper);
            require(step > 0 && Double.isFinite(step), "step must be finite and above 0, but is %s", step);
            require((upper - lower) / step <= 1e15, "step %s gives over 1e15 values; use a real variable", step);
        }
    }

    /** See {@link Variable#oneOf}. */
    record OneOf(List<Double> values) implements Variable {
        public OneOf {
            values = values.stream().distinct().toList();
            require(
                    !values.isEmpty() && values.stream().allMatch(Double::isFinite),
                    "the allowed values must be one or more finite numbers, but are %s",
                    values);
        }
    }

    /** See {@link Variable#bits}. */
    record Bits(int width) implements Variable {
        public Bits {
            Checks.range("the number of bits", width, 1, Checks.MAX_DIMENSION);
        }
    }

    /** See {@link Variable#permutation}. */
    record Permutation(int width) implements Variable {
        public Permutation {
            Checks.range("the length of a permutation", width, 1, Checks.MAX_DIMENSION);
        }
    }

    /** See {@link Variable#subset}. */
    record Subset(int minSize, int maxSize, int width) implements Variable {
        public Subset {
            Checks.range("the number of items", width, 1, Checks.MAX_DIMENSION);
            Checks.range("the subset's maxSize", maxSize, 0, width);
            Checks.range("the subset's minSize", minSize, 0, maxSize);
        }
    }
}
