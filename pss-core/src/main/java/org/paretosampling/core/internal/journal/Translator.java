package org.paretosampling.core.internal.journal;

import java.util.List;
import java.util.Optional;
import org.paretosampling.core.internal.point.Candidate;

/** A problem as its journal sees it. It translates between the rows and the engine's candidates. */
public interface Translator {
    /** How far a spreadsheet's rounding may have moved a value, as a share of it. */
    double ROUNDING = 1e-5;

    Columns columns();

    /** Lines that define the problem, each "key: value". */
    List<String> definition();

    /** What a line of this or an earlier definition sets, in words, if the rows stay true when that changes. */
    Optional<String> adjustable(String line);

    /** Refuses a row that this problem cannot have given. */
    void check(Row row);

    /** Whether a row, which may be from before a change, is a point of this problem that its limits can judge. */
    boolean fits(Row row);

    /** A point as the journal shows it. */
    double[] shown(double[] values);

    /** The point of a row that is not set aside. */
    double[] values(Row row);

    /** Gives the candidate the outcome of a row that can win, as the present limits judge it. */
    void restore(Row row, Candidate candidate);
}
