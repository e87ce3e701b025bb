package org.paretosampling.core.internal.point;

/**
 * What is known of a point whose outputs are the means of its calls.
 *
 * @param standardErrors for each objective, and then for each constraint
 * @param isConfirmed whether all the calls were made after the design was chosen, and no more are to come
 * @param example one of the calls, as it was
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Precision(double[] standardErrors, int calls, boolean isConfirmed, Evaluated example) {
    // The attributes under which the frameworks' solutions hold the first two.
    public static final String STANDARD_ERRORS = "standardErrors";
    public static final String CALLS = "calls";
}
