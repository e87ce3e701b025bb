package org.paretosampling.cli.explain;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.math.Vectors;

/**
 * A constraint or a rule that a design has reached.
 *
 * @param slopes of what it limits, for a whole range of each coordinate
 * @param possibleSlopes draws others that the calls leave possible
 * @param side 1 at its upper end, -1 at its lower, and 0 if both are reached, as an equality's are
 * @param slack how far inside it the design still is
 * @param usualSize the magnitude of what it limits, to stand in for a limit of 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record ActiveLimit(
        ProblemFile.Bound bound,
        Price.Kind kind,
        double[] slopes,
        Function<Random, double[]> possibleSlopes,
        int side,
        double slack,
        double usualSize) {
    /** A limit is reached if a move by this share of the ranges would reach it. A search stops a little inside. */
    private static final double REACH = 1e-3;

    private static final double DIFFERENCE = 1e-6;

    /** Constraint i, if it is {@code active} or all but reached. Its output must have a fit. */
    static Optional<ActiveLimit> ofConstraint(Sensitivities near, int i, boolean active) {
        ProblemFile.Bound bound = near.file.constraints().get(i);
        int output = near.file.outputs().indexOf(bound.name());
        LocalFit fit = near.fit(output).orElseThrow();
        double value = near.design.outputs()[output];
        // An output with few digits may stop one digit short of its limit.
        double lastDigit = Math.min(1.5 * near.resolution(output), 10 * REACH * fit.usualSlope());
        double reach = Math.max(REACH * fit.steepestSlope(), lastDigit);
        return side(bound, value, Math.max(reach, active ? bound.slack(value) : 0))
                .map(side -> new ActiveLimit(
                        bound,
                        Price.Kind.CONSTRAINT,
                        IntStream.range(0, near.coordinates().size())
                                .mapToDouble(j -> fit.slope(j).value())
                                .toArray(),
                        fit::possibleSlopes,
                        side,
                        bound.slack(value),
                        usualSize(near, row -> row.outputs()[output])));
    }

    /** A rule is a formula, so its slopes are measured and not estimated. */
    static Optional<ActiveLimit> ofRule(Sensitivities near, ProblemFile.Rule rule) {
        double[] design = near.design.variables();
        double[] slopes = near.coordinates().stream()
                .mapToDouble(each -> slope(rule, design, each))
                .toArray();
        return side(rule.bound(), rule.at(design), REACH * Vectors.largest(slopes))
                .map(side -> new ActiveLimit(
                        rule.bound(),
                        Price.Kind.RULE,
                        slopes,
                        random -> slopes,
                        side,
                        rule.bound().slack(rule.at(design)),
                        usualSize(near, row -> rule.at(row.variables()))));
    }

    private static double slope(ProblemFile.Rule rule, double[] design, Coordinate coordinate) {
        double share = coordinate.share(design[coordinate.index()]);
        double[] below = design.clone();
        double[] above = design.clone();
        double from = Math.max(0, share - DIFFERENCE);
        double to = Math.min(1, share + DIFFERENCE);
        below[coordinate.index()] = coordinate.valueAt(from);
        above[coordinate.index()] = coordinate.valueAt(to);
        double slope = (rule.at(above) - rule.at(below)) / (to - from);
        return Double.isFinite(slope) ? slope : 0;
    }

    private static Optional<Integer> side(ProblemFile.Bound bound, double value, double reach) {
        int upper = bound.limit().upper() - value <= reach ? 1 : 0;
        int lower = value - bound.limit().lower() <= reach ? 1 : 0;
        return upper + lower == 0 ? Optional.empty() : Optional.of(upper - lower);
    }

    /** Nine calls in ten lie nearer to 0. The median would be that of the many calls on the limit itself. */
    private static double usualSize(Sensitivities near, ToDoubleFunction<Row> value) {
        double[] sizes = near.rows.stream()
                .mapToDouble(value)
                .map(Math::abs)
                .filter(Double::isFinite)
                .toArray();
        double usual = sizes.length == 0 ? 0 : new Sample(DoubleStream.of(sizes)).quantile(0.9);
        return usual > 0 ? usual : 1;
    }
}
