package org.paretosampling.core.internal.journal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Key;

/** Rows that wait for a search to ask for their points. Each answers once. */
final class Answers {
    private final Translator problem;
    private final Map<Key, Deque<Row>> waiting = new HashMap<>();

    Answers(Translator problem, List<Row> rows) {
        this.problem = problem;
        rows.forEach(row -> waiting.computeIfAbsent(Key.of(row.variables()), key -> new ArrayDeque<>())
                .add(row));
    }

    boolean areUsedUp() {
        return waiting.isEmpty();
    }

    /** Answers what the rows can, and returns the rest. */
    List<Candidate> answer(List<Candidate> candidates) {
        if (areUsedUp()) {
            return candidates;
        }
        List<Candidate> missing = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Key key = Key.of(problem.shown(candidate.values()));
            Deque<Row> rows = waiting.get(key);
            if (rows == null) {
                missing.add(candidate);
            } else {
                restore(problem, rows.remove(), candidate);
                if (rows.isEmpty()) {
                    waiting.remove(key);
                }
            }
        }
        return missing;
    }

    /** A row that is not set aside, as a point of this search. */
    static Candidate point(Translator problem, Row row, Search search) {
        Candidate candidate = search.newCandidate();
        candidate.place(problem.values(row));
        restore(problem, row, candidate);
        return candidate;
    }

    private static void restore(Translator problem, Row row, Candidate candidate) {
        if (row.canWin()) {
            problem.restore(row, candidate);
        } else {
            candidate.fail();
        }
    }
}
