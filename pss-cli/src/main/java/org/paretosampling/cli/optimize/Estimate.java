package org.paretosampling.cli.optimize;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Precision;

/** A design of a noisy problem, with the means of its calls. */
record Estimate(ProblemFile file, Evaluated point) {
    /** A constraint is active within so many standard errors of its limit, which is twice as far as the search aims. */
    private static final double ACTIVE = 8;

    /** The means as a row. The search knows nothing of the recorded outputs, so those come from the design's rows. */
    Row row(double[] design, List<Row> calls) {
        List<Row> latest = calls.subList(Math.max(0, calls.size() - point.calls()), calls.size());
        double[] means = DoubleStream.concat(DoubleStream.of(point.objectives()), DoubleStream.of(point.constraints()))
                .toArray();
        double[] outputs = file.outputs().stream()
                .mapToDouble(name -> names().contains(name)
                        ? means[names().indexOf(name)]
                        : mean(latest, file.outputs().indexOf(name)))
                .toArray();
        return new Row(design, outputs, "", Row.OK, 0);
    }

    /** Sorted, since the order of the rows depends on the workers. */
    private static double mean(List<Row> rows, int output) {
        return rows.stream()
                .mapToDouble(row -> row.outputs()[output])
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .average()
                .orElse(Double.NaN);
    }

    /** The objectives and then the constraints, in the order of the standard errors. */
    List<String> names() {
        return Stream.concat(
                        file.objectives().stream().map(ProblemFile.Aim::name),
                        file.constraints().stream().map(ProblemFile.Bound::name))
                .toList();
    }

    /** What to write after an output's mean: its standard error, if it has one. */
    String plusOrMinus(String output) {
        double error = names().contains(output) ? point.standardErrors()[names().indexOf(output)] : Double.NaN;
        return Double.isNaN(error) ? "" : " +/- " + Table.number(error, 2);
    }

    boolean isConfirmed() {
        return point.precision().map(Precision::isConfirmed).orElse(false);
    }

    /** Whether the noise keeps the design from coming nearer to the limit of constraint i. */
    boolean isHeldBackBy(int i) {
        return point.excess(i) > 0
                || point.excess(i)
                        > -ACTIVE * point.standardErrors()[file.objectives().size() + i];
    }
}
