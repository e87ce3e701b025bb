package org.paretosampling.benchmarks.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.paretosampling.core.Limit;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/** The ways in which a simulator makes a smooth design rough. */
public enum Roughness {
    /** The optimiser is told four significant digits of each output. */
    FOUR_DIGITS,
    /** Each call moves every variable a little, as a new mesh would, and always alike for one point. */
    JAGGED,
    /** Each variable is an integer from 0 to 200, spread over its range. */
    STEPPED;

    private static final double JITTER = 1e-3;
    private static final int STEPS = 200;

    /** Those of the designs that can still be met when they are rough. */
    public static List<Design> withoutEqualities(List<Design> designs) {
        return designs.stream().filter(design -> !design.hasEqualities()).toList();
    }

    /** For one run, scored by the share of the 21 targets 1, 10^-0.2, ..., 10^-4 that the exact relative error reaches. */
    public Task task(Design design) {
        Task exact = design.task(-4).scoredOnBestCall();
        SearchSpace space = exact.space();
        List<Variable.Real> ranges =
                space.variables().stream().map(Variable.Real.class::cast).toList();
        return switch (this) {
            case FOUR_DIGITS -> exact.withDigits(4);
            case JAGGED -> exact.on(space, x -> moved(x, ranges));
            case STEPPED ->
                exact.on(
                        SearchSpace.of(Collections.nCopies(ranges.size(), Variable.integer(0, STEPS)))
                                .withConstraints(space.limits().toArray(Limit[]::new)),
                        steps -> IntStream.range(0, steps.length)
                                .mapToDouble(j -> shifted(ranges.get(j).lower(), steps[j] / STEPS, ranges.get(j)))
                                .toArray());
        };
    }

    private static double[] moved(double[] x, List<Variable.Real> ranges) {
        double[] shares = new SplittableRandom(Arrays.hashCode(x))
                .doubles(x.length, -JITTER, JITTER)
                .toArray();
        return IntStream.range(0, x.length)
                .mapToDouble(j -> shifted(x[j], shares[j], ranges.get(j)))
                .toArray();
    }

    private static double shifted(double value, double share, Variable.Real range) {
        return Math.max(range.lower(), Math.min(range.upper(), value + share * (range.upper() - range.lower())));
    }
}
