package org.paretosampling.cli.explain;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.core.Goal;
import org.paretosampling.core.internal.journal.Row;

/**
 * The designs by which to find one's way on a front.
 *
 * @param ends for each objective, the design that is best in it
 * @param compromise the knee if there is one, and otherwise the design whose worst objective is nearest to its best
 * @param hasKnee whether the front bulges towards the best values, so that beyond one design a small gain costs much
 */
public record Landmarks(List<Row> ends, Row compromise, boolean hasKnee) {
    /** The share of the objectives' ranges by which a knee must beat a straight front. */
    private static final double LEAST_BULGE = 0.05;

    /** The knee is the design with the least sum of its objectives, each scaled from 0 at its best to 1 at its worst. */
    public static Landmarks of(List<ProblemFile.Aim> aims, List<Row> front) {
        List<ToDoubleFunction<Row>> scaled = IntStream.range(0, aims.size())
                .mapToObj(i -> scaled(i, aims.get(i).goal(), front))
                .toList();
        ToDoubleFunction<Row> sum = row ->
                scaled.stream().mapToDouble(each -> each.applyAsDouble(row)).sum();
        ToDoubleFunction<Row> worst = row -> scaled.stream()
                .mapToDouble(each -> each.applyAsDouble(row))
                .max()
                .orElseThrow();
        List<Row> ends = scaled.stream()
                .map(each ->
                        Collections.min(front, Comparator.comparingDouble(each).thenComparingDouble(sum)))
                .toList();
        Row knee = Collections.min(front, Comparator.comparingDouble(sum));
        boolean hasKnee =
                ends.stream().allMatch(end -> sum.applyAsDouble(end) - sum.applyAsDouble(knee) >= LEAST_BULGE);
        return new Landmarks(ends, hasKnee ? knee : Collections.min(front, Comparator.comparingDouble(worst)), hasKnee);
    }

    private static ToDoubleFunction<Row> scaled(int objective, Goal goal, List<Row> front) {
        DoubleSummaryStatistics range =
                front.stream().mapToDouble(row -> row.outputs()[objective]).summaryStatistics();
        double best = goal == Goal.MAXIMIZE ? range.getMax() : range.getMin();
        double width = range.getMax() - range.getMin();
        return row -> width == 0 ? 0 : Math.abs(row.outputs()[objective] - best) / width;
    }
}
