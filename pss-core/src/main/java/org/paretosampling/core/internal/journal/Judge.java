package org.paretosampling.core.internal.journal;

import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Verdict;

/** A framework's word on the rows of a journal, by the limits that the problem has now. */
public interface Judge {
    /** The word on a new solution with these objectives and constraints. */
    Verdict judge(double[] objectives, double[] constraints);

    /** What a row must keep of the note on a point that the problem has judged in a way of its own. */
    default byte[] noteToKeep(byte[] note) {
        return note;
    }

    /** Gives the candidate the outcome of such a point, and its note. */
    default void judgeAgain(Outcome noted, Candidate candidate) {
        candidate.setLike(noted);
        candidate.attach(new Attachment.Note(noted.attachment().note()));
    }
}
