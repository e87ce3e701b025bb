package org.paretosampling.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.cli.report.Comparison.Run;

/**
 * COCO's 51 targets for the error, and when runs reach them.
 *
 * @param exact false if some runs are from a release that kept no count for each improvement. All runs are then read at
 *     the recorder's marks, so that none has an advantage.
 */
record Targets(boolean exact) {
    /** From 100 down to 1e-8, five to a decade. */
    static final List<Double> ERRORS = IntStream.rangeClosed(0, 50)
            .mapToObj(k -> powerOfTen((10 - k) / 5.0))
            .toList();

    static Targets of(List<Comparison> comparisons) {
        return new Targets(comparisons.stream()
                .filter(on -> on.measure instanceof Measure.Value)
                .flatMap(on -> on.entries.stream())
                .flatMap(entry -> entry.runs().stream())
                .allMatch(run -> run.record().hasEveryImprovement()));
    }

    /** Whole powers come out as they are written. */
    static double powerOfTen(double exponent) {
        return BigDecimal.valueOf(Math.pow(10, exponent))
                .round(new MathContext(15))
                .doubleValue();
    }

    /** For each target, the evaluations after which the run's best feasible point had reached it, or else infinity. */
    double[] hits(Comparison on, Run run) {
        List<double[]> steps = run.record().improvements(exact);
        return ERRORS.stream()
                .mapToDouble(target -> steps.stream()
                        .filter(step -> on.error(step[1]) <= target)
                        .mapToDouble(step -> step[0])
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    String caveat() {
        return exact
                ? ""
                : " Some runs are from before release 1.2.0, and kept their best value only at each 1% of the budget. So the counts of all runs are rounded up to that.";
    }
}
