package org.paretosampling.core.internal.journal;

import org.paretosampling.core.internal.point.Candidate;

/** Translates between a journal's rows and the engine's candidates. */
public interface Translator {
    /** How far a spreadsheet's rounding may have moved a value, as a share of it. */
    double ROUNDING = 1e-5;

    /** A point as the journal shows it. */
    double[] shown(double[] values);

    /** The point of a row, or a refusal if it lies outside the space. */
    double[] values(Row row);

    /** Gives the candidate the outcome of a row that has not failed. */
    void restore(Row row, Candidate candidate);
}
