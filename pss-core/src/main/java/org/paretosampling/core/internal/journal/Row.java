package org.paretosampling.core.internal.journal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One finished evaluation, as the journal holds it. A choice is held as its index, or as NaN if it is one no longer.
 *
 * @param note what the numbers do not say of the outcome; as a rule empty
 * @param status {@link #OK}, or "failed" and the reason
 * @param isSetAside whether the row no longer fits the problem, so that it counts in the budget but cannot win
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Row(
        double[] variables, double[] outputs, String note, String status, double seconds, boolean isSetAside) {
    public static final String OK = "ok";
    public static final String FAILED = "failed";

    public Row(double[] variables, double[] outputs, String note, String status, double seconds) {
        this(variables, outputs, note, status, seconds, false);
    }

    /** The status of an evaluation that failed for this reason. */
    public static String failed(String reason) {
        return FAILED + ": " + reason;
    }

    /** The indexes of at most so many failed rows, from the end of the list. */
    public static Set<Integer> latestFailures(List<Row> rows, long count) {
        return IntStream.iterate(rows.size() - 1, k -> k >= 0, k -> k - 1)
                .filter(k -> rows.get(k).hasFailed())
                .limit(count)
                .boxed()
                .collect(Collectors.toSet());
    }

    public boolean hasFailed() {
        return !status.equals(OK);
    }

    /** Whether the row has a result that holds for the present problem. */
    public boolean canWin() {
        return !hasFailed() && !isSetAside;
    }

    Row setAside() {
        return new Row(variables, outputs, note, status, seconds, true);
    }
}
