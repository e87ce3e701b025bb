package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;

/**
 * The coordinates in which the models see a point. Each ordered variable and each bit has an {@link Axis}. After those,
 * each value of an unordered choice has a coordinate that says whether it is chosen, so that all are equally far apart.
 */
final class Axes {
    private static final double CHOSEN = 0.5;

    /** An unordered variable: where its value stands in a point, what it can be, and its first coordinate. */
    private record Choice(int entry, List<Double> values, int first) {}

    private final List<Axis> axes = new ArrayList<>();
    private final List<Integer> entries = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final double[] fixed;
    private final int size;
    private final boolean hasSteps;

    Axes(Encoding encoding) {
        this.fixed = encoding.decode(new double[encoding.keyCount()]);
        List<Integer> free = IntStream.range(0, encoding.variables().size())
                .filter(i -> !encoding.isFixed(i))
                .boxed()
                .toList();
        for (int i : free) {
            for (int j = 0;
                    j < encoding.variables().get(i).width() && !encoding.space().isUnordered(i);
                    j++) {
                axes.add(axis(encoding, i));
                entries.add(encoding.firstValue(i) + j);
            }
        }
        this.hasSteps = !axes.stream().allMatch(Axis::isContinuous);
        int count = axes.size();
        for (int i : free) {
            if (encoding.space().isUnordered(i)) {
                double first = fixed[encoding.firstValue(i)];
                List<Double> values = LongStream.range(0, encoding.levels(encoding.firstKey(i)))
                        .mapToObj(k -> encoding.shifted(i, first, k))
                        .toList();
                choices.add(new Choice(encoding.firstValue(i), values, count));
                count += values.size();
            }
        }
        this.size = count;
    }

    /** The number of coordinates that the space would have; endless if it has a permutation or a subset. */
    static long count(Encoding encoding) {
        long count = 0;
        for (int i = 0; i < encoding.variables().size(); i++) {
            Variable variable = encoding.variables().get(i);
            if (variable instanceof Variable.Permutation || variable instanceof Variable.Subset) {
                return Long.MAX_VALUE;
            } else if (!encoding.isFixed(i)) {
                count += encoding.space().isUnordered(i) ? encoding.levels(encoding.firstKey(i)) : variable.width();
            }
        }
        return count;
    }

    private static Axis axis(Encoding encoding, int i) {
        Variable variable = encoding.variables().get(i);
        if (variable instanceof Variable.Bits) {
            return Axis.Listed.of(List.of(0.0, 1.0));
        } else if (variable instanceof Variable.OneOf list) {
            return Axis.Listed.of(list.values());
        }
        boolean logarithmic = encoding.space().isLogScale(i);
        return variable instanceof Variable.Real real
                ? new Axis.Continuous(new Axis.Scale(real.lower(), real.upper(), logarithmic))
                : new Axis.Stepped(
                        new Axis.Scale(encoding.value(i, 0), encoding.value(i, 1), logarithmic), encoding, i);
    }

    int size() {
        return size;
    }

    /** The axes of the first coordinates. */
    List<Axis> ordered() {
        return axes;
    }

    boolean hasSteps() {
        return hasSteps;
    }

    double[] place(double[] values) {
        double[] x = new double[size];
        for (int j = 0; j < axes.size(); j++) {
            x[j] = axes.get(j).place(values[entries.get(j)]);
        }
        for (Choice choice : choices) {
            x[choice.first() + Math.max(0, choice.values().indexOf(values[choice.entry()]))] = CHOSEN;
        }
        return x;
    }

    /** The allowed point that lies nearest. */
    double[] values(double[] x) {
        double[] values = fixed.clone();
        for (int j = 0; j < axes.size(); j++) {
            values[entries.get(j)] = axes.get(j).value(x[j]);
        }
        for (Choice choice : choices) {
            int chosen = 0;
            for (int k = 1; k < choice.values().size(); k++) {
                chosen = x[choice.first() + k] > x[choice.first() + chosen] ? k : chosen;
            }
            values[choice.entry()] = choice.values().get(chosen);
        }
        return values;
    }

    /** The place of the allowed point that lies nearest. */
    double[] allowed(double[] x) {
        return hasSteps() || axes.size() < size ? place(values(x)) : x;
    }

    /** Draws each unordered choice anew with this probability. */
    void redrawChoices(double[] x, double probability, UniformRandomProvider random) {
        for (Choice choice : choices) {
            if (random.nextDouble() < probability) {
                Arrays.fill(x, choice.first(), choice.first() + choice.values().size(), 0);
                x[choice.first() + random.nextInt(choice.values().size())] = CHOSEN;
            }
        }
    }
}
