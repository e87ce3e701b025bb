package org.paretosampling.cli.program;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.paretosampling.cli.formula.Symbols;

/** A variable of an outside program. Its value is the number that the program gets, or the index of a named choice. */
public sealed interface Input {
    String name();

    /** The value as the program and the user see it. */
    default String text(double value) {
        return PlainNumber.text(value);
    }

    /** The value nearest to this one that the variable can take. */
    default double nearest(double value) {
        return valueAt(placeOf(value));
    }

    /** The variable that an algorithm moves: a real one, or if it can have integers, one of those where that fits. */
    Variable variable(boolean integers);

    /** The value at a place of that variable. */
    double valueAt(double place);

    double placeOf(double value);

    /** The value in the middle of its places, or the first choice. */
    default double middle() {
        RealVariable places = (RealVariable) variable(false);
        return valueAt(this instanceof Choices ? 0 : places.getLowerBound() / 2 + places.getUpperBound() / 2);
    }

    /** The names that a formula may use: those of the variables, and then these. */
    static Symbols symbols(List<Input> inputs, List<String> more) {
        return new Symbols(
                Stream.concat(inputs.stream().map(Input::name), more.stream()).toList(),
                inputs.stream()
                        .filter(Choices.class::isInstance)
                        .collect(Collectors.toMap(Input::name, input -> ((Choices) input).choices())));
    }

    /**
     * A range of reals, or of integers on a log scale. Algorithms move the logarithm, so all of them honour the scale.
     *
     * @param digits to which its reals are rounded, and which its bounds have at most; 0 for all
     */
    record Range(String name, double min, double max, boolean log, boolean whole, int digits) implements Input {
        @Override
        public Variable variable(boolean integers) {
            return new RealVariable(log ? "log10 of " + name : name, placeOf(min), placeOf(max));
        }

        @Override
        public double valueAt(double place) {
            // Without the last two digits, a start of 0.3 comes back as 0.3.
            double value = log
                    ? new BigDecimal(StrictMath.pow(10, place))
                            .round(new MathContext(14))
                            .doubleValue()
                    : place;
            double inside = Math.max(min, Math.min(max, whole ? Math.rint(value) : value));
            return whole || digits == 0 ? inside : PlainNumber.rounded(inside, digits);
        }

        @Override
        public double placeOf(double value) {
            double inside = Math.max(min, Math.min(max, value));
            return log ? StrictMath.log10(inside) : inside;
        }
    }

    /** A variable with so many values, whose places are their indexes. */
    sealed interface Discrete extends Input {
        int count();

        double level(int index);

        @Override
        default Variable variable(boolean integers) {
            String label = "index of " + name();
            return integers && count() > 1
                    ? new BinaryIntegerVariable(label, 0, count() - 1)
                    : new RealVariable(label, count() > 1 ? -0.5 : 0, count() > 1 ? count() - 0.5 : 0);
        }

        @Override
        default double valueAt(double place) {
            return level((int) Math.max(0, Math.min(count() - 1, Math.round(place))));
        }
    }

    /** Steps are counted in decimals, so that three of 0.1 make 0.3. */
    record Steps(String name, BigDecimal min, BigDecimal step, int count) implements Discrete {
        @Override
        public double level(int index) {
            return min.add(step.multiply(BigDecimal.valueOf(index))).doubleValue();
        }

        @Override
        public double placeOf(double value) {
            return Math.max(0, Math.min(count - 1, Math.rint((value - min.doubleValue()) / step.doubleValue())));
        }
    }

    /** Numbers in ascending order. */
    record Levels(String name, List<Double> values) implements Discrete {
        @Override
        public int count() {
            return values.size();
        }

        @Override
        public double level(int index) {
            return values.get(index);
        }

        @Override
        public double placeOf(double value) {
            return values.indexOf(Collections.min(values, Comparator.comparingDouble(each -> Math.abs(each - value))));
        }
    }

    /** Names with no order. */
    record Choices(String name, List<String> choices) implements Discrete {
        @Override
        public int count() {
            return choices.size();
        }

        @Override
        public double level(int index) {
            return index;
        }

        @Override
        public double placeOf(double value) {
            return value;
        }

        @Override
        public String text(double value) {
            return choices.get((int) value);
        }
    }
}
