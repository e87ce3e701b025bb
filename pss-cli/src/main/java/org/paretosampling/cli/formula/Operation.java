package org.paretosampling.cli.formula;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * An operator or function on doubles, which takes from {@code least} to {@code most} arguments. All give the same digits
 * on every machine. Truth is 1, and falsehood 0.
 */
record Operation(int least, int most, ToDoubleFunction<double[]> function) {
    static final Map<String, Operation> PREFIXES = Map.of("-", unary(a -> -a), "+", unary(a -> a));

    static final Map<String, Operation> INFIXES = Map.ofEntries(
            entry("+", binary(Double::sum)),
            entry("-", binary((a, b) -> a - b)),
            entry("*", binary((a, b) -> a * b)),
            entry("/", binary((a, b) -> a / b)),
            entry("%", binary((a, b) -> a % b)),
            entry("^", binary(StrictMath::pow)),
            entry("<", test((a, b) -> a < b)),
            entry("<=", test((a, b) -> a <= b)),
            entry(">", test((a, b) -> a > b)),
            entry(">=", test((a, b) -> a >= b)),
            entry("==", test((a, b) -> a - b == 0)),
            entry("!=", test((a, b) -> a - b != 0)),
            entry("&&", test((a, b) -> a != 0 && b != 0)),
            entry("||", test((a, b) -> a != 0 || b != 0)));

    static final Map<String, Operation> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            entry("abs", unary(Math::abs)),
            entry("sign", unary(Math::signum)),
            entry("floor", unary(Math::floor)),
            entry("ceil", unary(Math::ceil)),
            entry("round", unary(a -> Math.abs(a % 1) == 0.5 ? a + a % 1 : Math.rint(a))),
            entry("sqrt", unary(StrictMath::sqrt)),
            entry("cbrt", unary(StrictMath::cbrt)),
            entry("exp", unary(StrictMath::exp)),
            entry("ln", unary(StrictMath::log)),
            entry("log", unary(StrictMath::log)),
            entry("log10", unary(StrictMath::log10)),
            entry("sin", unary(StrictMath::sin)),
            entry("cos", unary(StrictMath::cos)),
            entry("tan", unary(StrictMath::tan)),
            entry("asin", unary(StrictMath::asin)),
            entry("acos", unary(StrictMath::acos)),
            entry("atan", unary(StrictMath::atan)),
            entry("sinh", unary(StrictMath::sinh)),
            entry("cosh", unary(StrictMath::cosh)),
            entry("tanh", unary(StrictMath::tanh)),
            entry("radians", unary(StrictMath::toRadians)),
            entry("degrees", unary(StrictMath::toDegrees)),
            entry("atan2", binary(StrictMath::atan2)),
            entry("pow", binary(StrictMath::pow)),
            entry("hypot", folding(StrictMath::hypot)),
            entry("min", folding(Math::min)),
            entry("max", folding(Math::max)),
            entry("if", new Operation(3, 3, a -> Double.isNaN(a[0]) ? Double.NaN : a[0] != 0 ? a[1] : a[2]))));

    private static Operation unary(DoubleUnaryOperator operator) {
        return new Operation(1, 1, a -> operator.applyAsDouble(a[0]));
    }

    private static Operation binary(DoubleBinaryOperator operator) {
        return new Operation(2, 2, a -> operator.applyAsDouble(a[0], a[1]));
    }

    private static Operation folding(DoubleBinaryOperator operator) {
        return new Operation(
                2, Integer.MAX_VALUE, a -> Arrays.stream(a).reduce(operator).orElseThrow());
    }

    /** What has no value is neither true nor false. */
    private static Operation test(BiPredicate<Double, Double> holds) {
        return binary((a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds.test(a, b) ? 1 : 0);
    }
}
