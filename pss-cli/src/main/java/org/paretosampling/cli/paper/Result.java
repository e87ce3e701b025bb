package org.paretosampling.cli.paper;

import java.util.stream.IntStream;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.problems.TestProblem;

/**
 * What one run adds to its table.
 *
 * @param value as the table states it; infinite if the best point is infeasible or, in section 3.1, in another basin
 * @param variables of the best point, as in "[1.5 2.0]"
 */
record Result(long seed, double value, String variables) {
    /** Section 3.1's basin, around Schwefel's optimum. */
    static final double BASIN_BELOW = 31.63874636;

    static final double BASIN_ABOVE = 31.19125364;

    static Result of(RunRecord record, long seed, Row row, TestProblem problem) {
        RunRecord.Row best = record.rows(RunRecord.Kind.RESULT).get(0);
        boolean counts = record.isFeasible() && (!row.isIllustration() || isInGlobalBasin(best.text(), problem));
        return new Result(
                seed, counts ? best.numbers()[1] - offset(row, problem) : Double.POSITIVE_INFINITY, best.text());
    }

    private static double offset(Row row, TestProblem problem) {
        if (row.table().equals("2") && problem.name().startsWith("Schwefel_")) {
            return 418.9829 * problem.space().dimension();
        }
        return row.needsCecData() ? problem.optimum() : 0;
    }

    private static boolean isInGlobalBasin(String variables, TestProblem problem) {
        String[] x = variables.substring(1, variables.length() - 1).split(" ", -1);
        double[] optimum = problem.minimizer();
        return IntStream.range(0, optimum.length)
                .mapToDouble(j -> Double.parseDouble(x[j]) - optimum[j])
                .allMatch(distance -> distance >= -BASIN_BELOW && distance <= BASIN_ABOVE);
    }
}
