package org.paretosampling.core.internal.journal;

/**
 * One finished evaluation, as the journal holds it. A choice is held as its index.
 *
 * @param note what the numbers do not say of the outcome; as a rule empty
 * @param status {@link #OK}, or "failed" and the reason
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Row(double[] variables, double[] outputs, String note, String status, double seconds) {
    public static final String OK = "ok";
    public static final String FAILED = "failed";

    /** The status of an evaluation that failed for this reason. */
    public static String failed(String reason) {
        return FAILED + ": " + reason;
    }

    public boolean hasFailed() {
        return !status.equals(OK);
    }
}
