package org.paretosampling.core.internal.journal;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.point.Candidate;

/**
 * Resumes a run by making it again with the same seed, and answering from the journal what it has paid for. So any
 * algorithm ends like an unbroken run, with no state saved. Where the run would take another course, a new search
 * inherits the rows as known points, and gets what is left of the budget.
 */
public final class Replay {
    private final Journal journal;
    private final Translator translator;
    private final Map<DoubleBuffer, Deque<Row>> waiting = new LinkedHashMap<>();

    public Replay(Journal journal, Translator translator) {
        this.journal = journal;
        this.translator = translator;
    }

    /**
     * The search to run with {@link #before}.
     *
     * @param given the user's seed; without one, the journal's is used, or else the drawn one
     * @param plan plans a search as the run will, and gives the most evaluations that it may yet make
     */
    public Search start(OptionalLong given, long drawn, LongFunction<Search> create, ToLongFunction<Search> plan) {
        List<Row> rows = journal.read();
        long seed = given.orElse(journal.about().map(About::seed).orElse(drawn));
        int inherited =
                Math.min(rows.size(), journal.about().map(About::inherited).orElse(0));
        if (rows.size() > inherited && !repeats(heir(create, seed, rows, inherited), plan)) {
            inherited = rows.size();
            Warnings.warn("the run in " + journal.file()
                    + " cannot be repeated exactly, as after a change of settings, budget or rows;"
                    + " a new search goes on from its " + inherited + " evaluations");
        }
        Search search = heir(create, seed, rows, inherited);
        journal.open(seed, inherited);
        return search;
    }

    /** For a search that a checkpoint has restored: only the later rows are replayed. */
    public void follow(Search restored) {
        List<Row> rows = journal.read();
        await(rows.subList((int) Math.min(rows.size(), restored.evaluations()), rows.size()));
        journal.open(
                journal.about().map(About::seed).orElse(0L),
                journal.about().map(About::inherited).orElse(0));
    }

    private Search heir(LongFunction<Search> create, long seed, List<Row> rows, int inherited) {
        Search search = create.apply(seed + inherited); // or it would draw the same first points again
        rows.subList(0, inherited).forEach(row -> search.inherit(point(row, search)));
        await(rows.subList(inherited, rows.size()));
        return search;
    }

    private void await(List<Row> rows) {
        waiting.clear();
        rows.forEach(row -> waiting.computeIfAbsent(DoubleBuffer.wrap(row.variables()), key -> new ArrayDeque<>())
                .add(row));
    }

    /** A dry run. The rows must be used up by the generation in which it first asks for a point that they lack. */
    private boolean repeats(Search trial, ToLongFunction<Search> plan) {
        try {
            while (!waiting.isEmpty()) {
                long most = plan.applyAsLong(trial);
                if (trial.schedule().isTimed() || most <= 0) {
                    return most <= 0;
                }
                trial.step(
                        candidates -> {
                            if (!answer(candidates).isEmpty()) {
                                throw new Missed();
                            }
                        },
                        most);
            }
            return true;
        } catch (Missed e) {
            return waiting.isEmpty();
        } finally {
            trial.close();
        }
    }

    /** An evaluator that leaves to the paying one only what the journal lacks. */
    public Evaluator before(Search search, Evaluator paying) {
        return candidates -> {
            List<Candidate> missing = answer(candidates);
            if (!missing.isEmpty()) {
                // Rows are left only if the run has strayed since the dry run. Their points must not be lost.
                waiting.values().stream()
                        .flatMap(Deque::stream)
                        .filter(row -> !row.hasFailed())
                        .forEach(row -> search.offer(point(row, search).keep()));
                waiting.clear();
                paying.evaluate(missing);
            }
        };
    }

    /** Answers what the rows can, and returns the rest. */
    private List<Candidate> answer(List<Candidate> candidates) {
        List<Candidate> missing = new ArrayList<>();
        for (Candidate candidate : candidates) {
            DoubleBuffer key = DoubleBuffer.wrap(translator.shown(candidate.values()));
            Deque<Row> rows = waiting.get(key);
            if (rows == null) {
                missing.add(candidate);
            } else {
                restore(rows.remove(), candidate);
                if (rows.isEmpty()) {
                    waiting.remove(key);
                }
            }
        }
        return missing;
    }

    private Candidate point(Row row, Search search) {
        Candidate candidate = search.newCandidate();
        candidate.place(translator.values(row));
        restore(row, candidate);
        return candidate;
    }

    private void restore(Row row, Candidate candidate) {
        if (row.hasFailed()) {
            candidate.fail();
        } else {
            translator.restore(row, candidate);
        }
    }

    private static final class Missed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
