package org.paretosampling.cli.optimize;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.journal.Row;

/**
 * Adds up a design's violations so that units do not decide. Each is divided by the largest magnitude of its limit's
 * finite bounds, and where that is 0, by the median magnitude of the constraint's values in the run.
 */
final class Violations {
    private final ProblemFile file;
    private final double[] scales;

    /** The rows must all have their outputs. */
    Violations(ProblemFile file, List<Row> rows) {
        this.file = file;
        List<double[]> values =
                rows.stream().map(row -> file.constraintsOf(row.outputs())).toList();
        this.scales = IntStream.range(0, file.constraints().size())
                .mapToDouble(i ->
                        scale(file.constraints().get(i).limit(), values.stream().mapToDouble(each -> each[i])))
                .toArray();
    }

    private static double scale(Limit limit, DoubleStream values) {
        double largest =
                magnitudes(DoubleStream.of(limit.lower(), limit.upper())).max().orElse(0);
        if (largest > 0) {
            return largest;
        }
        double[] seen = magnitudes(values).toArray();
        return seen.length == 0 ? 1 : new Sample(DoubleStream.of(seen)).quantile(0.5);
    }

    private static DoubleStream magnitudes(DoubleStream values) {
        return values.map(Math::abs).filter(size -> size > 0 && Double.isFinite(size));
    }

    double total(Row row) {
        double[] values = file.constraintsOf(row.outputs());
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.max(0, -file.constraints().get(i).slack(values[i])) / scales[i])
                .sum();
    }
}
