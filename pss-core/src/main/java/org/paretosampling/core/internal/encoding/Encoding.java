package org.paretosampling.core.internal.encoding;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.Goal;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/**
 * Translates between a space's values and keys in the unit cube, where all searching is done. That makes a search
 * independent of the variables' kinds and units. Not thread-safe.
 */
public final class Encoding {
    private final SearchSpace space;
    private final List<Variable> variables;
    private final Coder[] coders;
    private final int[] firstKey;
    private final int[] firstValue;
    private final long[] levels;
    private final double[] resolutions;
    private final double[] signs;
    private final boolean hasReals;

    // Flat bounds for the usual case of free real variables alone; otherwise empty.
    private final double[] lower;
    private final double[] upper;

    public Encoding(SearchSpace space) {
        this(space, space.variables());
    }

    private Encoding(SearchSpace space, List<Variable> variables) {
        this.space = space;
        this.variables = variables;
        coders = IntStream.range(0, variables.size())
                .mapToObj(i -> space.isLogScale(i)
                        ? Coder.logarithmic(Coder.of(variables.get(i)))
                        : Coder.of(variables.get(i)))
                .toArray(Coder[]::new);
        firstKey = new int[coders.length + 1];
        firstValue = new int[coders.length + 1];
        for (int i = 0; i < coders.length; i++) {
            firstKey[i + 1] = firstKey[i] + coders[i].keyCount();
            firstValue[i + 1] = firstValue[i] + variables.get(i).width();
        }
        // A space of fixed variables keeps one idle key, so that no strategy meets zero dimensions.
        levels = new long[Math.max(1, firstKey[coders.length])];
        levels[0] = 1;
        resolutions = new double[levels.length];
        for (int i = 0; i < coders.length; i++) {
            for (int key = 0; key < coders[i].keyCount(); key++) {
                levels[firstKey[i] + key] = coders[i].levels(key);
                resolutions[firstKey[i] + key] = coders[i].resolution();
            }
        }
        hasReals = Arrays.stream(levels).anyMatch(count -> count == 0);
        signs = space.goals().stream()
                .mapToDouble(goal -> goal == Goal.MAXIMIZE ? -1 : 1)
                .toArray();
        List<Coder.Real> reals = Arrays.stream(coders).allMatch(Coder.Real.class::isInstance)
                ? Arrays.stream(coders).map(Coder.Real.class::cast).toList()
                : List.of();
        lower = reals.stream().mapToDouble(Coder.Real::lower).toArray();
        upper = reals.stream().mapToDouble(Coder.Real::upper).toArray();
    }

    /** Folds any finite number into [0, 1], as if both bounds were mirrors. */
    public static double mirror(double key) {
        return key >= 0 && key <= 1 ? key : Math.abs(key - 2 * Math.rint(key / 2));
    }

    public SearchSpace space() {
        return space;
    }

    /** The space's variables, with the bounds that the keys span. */
    public List<Variable> variables() {
        return variables;
    }

    /** Keys for a part of the same space: these are its variables with narrower bounds. */
    public Encoding narrowedTo(List<Variable> narrower) {
        return new Encoding(space, narrower);
    }

    public int keyCount() {
        return levels.length;
    }

    public int valueCount() {
        return space.dimension();
    }

    public int objectives() {
        return signs.length;
    }

    /** The number of values that a key tells apart, or 0 if it is continuous. */
    public long levels(int key) {
        return levels[key];
    }

    /** Whether any key is continuous. */
    public boolean hasReals() {
        return hasReals;
    }

    /** Where a variable's values begin in a point. */
    public int firstValue(int variable) {
        return firstValue[variable];
    }

    /** Where a variable's keys begin. A fixed one has none. */
    public int firstKey(int variable) {
        return firstKey[variable];
    }

    public boolean isFixed(int variable) {
        return coders[variable].keyCount() == 0;
    }

    /** The value that lies so many places from this one in a stepped or listed variable, or the end of its list. */
    public double shifted(int variable, double value, long places) {
        Coder.Scalar list =
                coders[variable] instanceof Coder.LogStepped log ? log.grid() : (Coder.Scalar) coders[variable];
        return list.value(Coder.middle(Coder.cell(list.key(value), list.levels(0)) + places, list.levels(0)));
    }

    /** The value of a variable that has one key. */
    public double value(int variable, double key) {
        return ((Coder.Scalar) coders[variable]).value(key);
    }

    /** The least change of a continuous key that is sure to change its value. */
    public double resolution(int key) {
        return resolutions[key];
    }

    /** The factor that turns an objective into a cost to minimise. */
    public double sign(int objective) {
        return signs[objective];
    }

    public double[] decode(double[] keys) {
        double[] values = new double[valueCount()];
        decode(keys, values);
        return values;
    }

    public void decode(double[] keys, double[] values) {
        if (lower.length == 0) {
            for (int i = 0; i < coders.length; i++) {
                coders[i].decode(keys, firstKey[i], values, firstValue[i]);
            }
        }
        for (int j = 0; j < lower.length; j++) {
            values[j] = Math.min(upper[j], lower[j] + keys[j] * (upper[j] - lower[j]));
        }
    }

    /** The keys of these values. Those of discrete values lie in the middle of their cells. */
    public double[] encode(double[] values) {
        double[] keys = new double[keyCount()];
        encode(values, keys);
        return keys;
    }

    public void encode(double[] values, double[] keys) {
        for (int i = 0; i < coders.length; i++) {
            coders[i].encode(values, firstValue[i], keys, firstKey[i]);
        }
    }

    /** Moves values back within their bounds, in place. Mutations give NaN for a fixed one, which is restored. */
    public void clamp(double[] values) {
        for (int i = 0; i < coders.length; i++) {
            int v = firstValue[i];
            if (coders[i] instanceof Coder.Fixed fixed) {
                values[v] = fixed.value();
            } else if (variables.get(i) instanceof Variable.Real real) {
                values[v] = Math.max(real.lower(), Math.min(real.upper(), values[v]));
            } else if (variables.get(i) instanceof Variable.Stepped && coders[i] instanceof Coder.Scalar stepped) {
                values[v] = stepped.value(stepped.key(values[v]));
            }
        }
    }

    /** Returns a user's point, having refused it if it is not in the space. */
    public double[] checked(double[] values) {
        require(values.length == valueCount(), "a point needs %d values, but has %d", valueCount(), values.length);
        double[] nearest = decode(encode(values));
        for (int i = 0; i < coders.length; i++) {
            for (int v = firstValue[i]; v < firstValue[i + 1]; v++) {
                boolean allowed = (variables.get(i) instanceof Variable.Real real && real.lower() < real.upper())
                        ? values[v] >= real.lower() && values[v] <= real.upper()
                        : Math.abs(values[v] - nearest[v]) <= 4 * Math.ulp(nearest[v]);
                if (!allowed) {
                    throw new IllegalArgumentException("variable " + i + " of the given point holds " + values[v]
                            + ", which does not fit " + variables.get(i));
                }
            }
        }
        return values;
    }
}
