package org.paretosampling.core.internal.move;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;

/** A small change to one discrete variable, made in place on a point's values. The names are for people; the order is saved. */
enum Move {
    /** An integer or listed value by one place. */
    STEP,
    /** The same by a log-uniform number of places. */
    LEAP,
    /** Any other value of an unordered variable. */
    CHOICE,
    /** One bit, or one item into or out of a subset. */
    FLIP,
    /** A 1 and a 0 change places, which keeps a count or a weight about as it is. */
    EXCHANGE,
    /** Two items of a permutation change places, as suits assignments. */
    SWAP,
    /** One item goes elsewhere, as suits schedules. */
    INSERT,
    /** A stretch is turned round, as suits tours. */
    REVERSE,
    /** A stretch goes elsewhere. */
    SHIFT;

    boolean suits(Encoding encoding, int index) {
        Variable variable = encoding.space().variables().get(index);
        boolean listed = variable instanceof Variable.Stepped || variable instanceof Variable.OneOf;
        boolean unordered = encoding.space().isUnordered(index);
        return !encoding.isFixed(index)
                && switch (this) {
                    case STEP -> listed && !unordered;
                    case LEAP -> listed && !unordered && encoding.levels(encoding.firstKey(index)) > 2;
                    case CHOICE -> unordered;
                    case FLIP ->
                        variable instanceof Variable.Bits
                                || (variable instanceof Variable.Subset subset && subset.minSize() < subset.maxSize());
                    case EXCHANGE ->
                        variable.width() > 1
                                && (variable instanceof Variable.Bits || variable instanceof Variable.Subset);
                    case SWAP, INSERT, REVERSE, SHIFT ->
                        variable.width() > 1 && variable instanceof Variable.Permutation;
                };
    }

    /** It may change nothing, where the variable has no such neighbour. */
    void apply(Encoding encoding, int index, double[] values, UniformRandomProvider random) {
        int from = encoding.firstValue(index);
        int width = encoding.space().variables().get(index).width();
        long levels = encoding.levels(encoding.firstKey(index));
        int i = from + random.nextInt(width);
        int j = from + random.nextInt(width);
        switch (this) {
            case STEP, LEAP -> {
                long places = this == STEP ? 1 : (long) (2 * Math.pow(levels / 2.0, random.nextDouble()));
                values[i] = encoding.shifted(index, values[i], random.nextBoolean() ? places : -places);
            }
            case CHOICE -> values[i] = encoding.value(index, random.nextDouble());
            case FLIP -> flip(encoding.space().variables().get(index), values, from, i);
            case EXCHANGE -> {
                for (int tries = 0; values[i] == values[j] && tries < 4 * width; tries++) {
                    j = from + random.nextInt(width);
                }
                swap(values, i, j);
            }
            case SWAP -> swap(values, i, j);
            case INSERT -> rotate(values, Math.min(i, j), i < j ? i + 1 : i, Math.max(i, j));
            case REVERSE -> reverse(values, Math.min(i, j), Math.max(i, j));
            case SHIFT ->
                rotate(
                        values,
                        Math.min(i, j),
                        i < j ? Math.min(j, i + 2 + random.nextInt(2)) : Math.max(j, i - 1 - random.nextInt(2)),
                        Math.max(i, j));
        }
    }

    private static void flip(Variable variable, double[] values, int from, int i) {
        if (variable instanceof Variable.Subset subset) {
            double size = Arrays.stream(values, from, from + subset.width()).sum() + (values[i] == 1 ? -1 : 1);
            if (size < subset.minSize() || size > subset.maxSize()) {
                return;
            }
        }
        values[i] = 1 - values[i];
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    private static void reverse(double[] values, int first, int last) {
        for (int k = 0; first + k < last - k; k++) {
            swap(values, first + k, last - k);
        }
    }

    /** The stretch from the middle to the last comes before that from the first. */
    private static void rotate(double[] values, int first, int middle, int last) {
        reverse(values, first, middle - 1);
        reverse(values, middle, last);
        reverse(values, first, last);
    }
}
