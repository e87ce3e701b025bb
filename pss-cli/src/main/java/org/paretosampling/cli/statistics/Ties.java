package org.paretosampling.cli.statistics;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Makes scores equal that differ by no more than a tolerance, so that rounding decides no test. */
public final class Ties {
    private final NavigableSet<Double> levels = new TreeSet<>();

    /** From the best up, a score ties with a level that it exceeds by at most the tolerance at that level. */
    public Ties(DoubleStream scores, DoubleUnaryOperator tolerance) {
        for (double score : scores.map(score -> score + 0.0).sorted().toArray()) {
            if (levels.isEmpty()
                    || !(score - levels.last() <= tolerance.applyAsDouble(levels.last()))
                    || Double.isInfinite(levels.last())) {
                levels.add(score);
            }
        }
    }

    /** The level of one of the scores, or of a value between them. */
    public double level(double score) {
        return Objects.requireNonNullElse(levels.floor(score + 0.0), score);
    }
}
