package org.paretosampling.benchmarks.problem;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.Limit;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/** A problem whose limits are all known without a simulation, and whose optimum lies on them. */
public record RuledDesign(
        String name, SearchSpace space, ToDoubleFunction<double[]> cost, double optimum, List<Known> rules) {
    /** One of its limits. */
    public record Known(ToDoubleFunction<double[]> function, Limit limit) {
        public boolean isBrokenBy(double[] x) {
            double value = function.applyAsDouble(x);
            return value < limit.lower() || value > limit.upper();
        }
    }

    private static final double[] UNSORTED = {10, 9, 30, 29, 50, 70, 69, 90};
    private static final double[] COUNTS = {3, 17, 8, 25, 11, 30, 6, 20};
    private static final List<Known> FRACTIONS = List.of(new Known(RuledDesign::total, Limit.equalTo(1, 1e-9)));

    public static final List<RuledDesign> ALL = List.of(
            new RuledDesign(
                    "8 values in rising order",
                    SearchSpace.box(8, 0, 100),
                    x -> squares(8, i -> x[i] - UNSORTED[i]),
                    13.5,
                    IntStream.range(1, 8)
                            .mapToObj(i -> new Known(x -> x[i] - x[i - 1], Limit.atLeast(2)))
                            .toList()),
            new RuledDesign(
                    "6 fractions, quadratic cost",
                    SearchSpace.box(6, 0, 1),
                    x -> sum(6, i -> (i + 1) * x[i] * x[i]),
                    1 / 2.45,
                    FRACTIONS),
            new RuledDesign(
                    "10 fractions, 7 of them 0 at the optimum",
                    SearchSpace.box(10, 0, 1),
                    x -> squares(10, i -> x[i] - (i < 3 ? 0.6 : -0.1)),
                    0.85 / 3,
                    FRACTIONS),
            new RuledDesign(
                    "20 fractions, free energy",
                    SearchSpace.box(20, 0, 1),
                    x -> sum(20, i -> x[i] * (i / 5.0 + Math.log(x[i] + Double.MIN_NORMAL))),
                    -Math.log(sum(20, i -> Math.exp(-i / 5.0))),
                    FRACTIONS),
            new RuledDesign(
                    "Rosenbrock in the unit disc",
                    SearchSpace.box(2, -1.5, 1.5),
                    x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2),
                    0.0456748087195,
                    List.of(new Known(x -> squares(2, i -> x[i]), Limit.atMost(1)))),
            new RuledDesign(
                    "5 values on a sphere",
                    SearchSpace.box(5, -2, 2),
                    x -> sum(5, i -> (i + 1) * x[i]),
                    -Math.sqrt(55),
                    List.of(new Known(x -> squares(5, i -> x[i]), Limit.equalTo(1, 1e-9)))),
            new RuledDesign(
                    "4 sizes on log scales, with a limited sum",
                    SearchSpace.box(4, 1e-3, 1e3).withLogScale(0, 1, 2, 3),
                    x -> sum(4, i -> (i + 1) * (i + 1) / x[i]),
                    10,
                    List.of(new Known(RuledDesign::total, Limit.atMost(10)))),
            new RuledDesign(
                    "8 integers under two equalities",
                    SearchSpace.of(Collections.nCopies(8, Variable.integer(0, 50))),
                    x -> squares(8, i -> x[i] - COUNTS[i] - 2),
                    32,
                    List.of(
                            new Known(RuledDesign::total, Limit.equalTo(120, 0)),
                            new Known(x -> sum(8, i -> (i + 1) * x[i]), Limit.equalTo(598, 0)))),
            new RuledDesign(
                    "5 values in a ball, by a rule that only says yes or no",
                    SearchSpace.box(5, -5, 5),
                    x -> squares(5, i -> x[i] - 1),
                    Math.pow(Math.sqrt(5) - 1, 2),
                    List.of(new Known(x -> squares(5, i -> x[i]) <= 1 ? 0 : 1, Limit.atMost(0)))));

    private static double total(double[] x) {
        return sum(x.length, i -> x[i]);
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    private static double squares(int count, IntToDoubleFunction term) {
        return sum(count, i -> Math.pow(term.applyAsDouble(i), 2));
    }
}
