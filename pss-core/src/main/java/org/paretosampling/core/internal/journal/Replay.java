package org.paretosampling.core.internal.journal;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/**
 * Resumes a run by making it again with the same seed, and answering from the journal what it has paid for. So any
 * algorithm ends like an unbroken run, with no state saved. A checkpoint only shortens that way. Where the run takes
 * another course, a new search inherits the rows as known points, and gets what is left of the budget. Nothing is paid
 * for until every row is counted.
 */
public final class Replay implements Course {
    private static final String STRAYED =
            "cannot be repeated exactly, as after a change of settings, budget, limits, rules or rows";

    private final Journal journal;
    private final Translator problem;
    private final LongFunction<Search> create;
    private final Consumer<String> warn;
    private List<Row> rows;
    private About about;
    private Search search;
    private Answers answers;
    private boolean paying;

    /** The restored search while it is followed, and afterwards if it holds evaluations that the journal lacks. */
    private @Nullable Search checkpoint;

    /**
     * The seed of a run.
     *
     * @param given the user's own
     * @param drawn from the framework's generator, which the user may or may not have seeded
     */
    public record Seed(OptionalLong given, long drawn) {
        public static Seed of(long given) {
            return new Seed(OptionalLong.of(given), given);
        }

        public long value() {
            return given.orElse(drawn);
        }
    }

    /**
     * Opens a journal that the caller holds.
     *
     * @param create makes a new search from a seed
     * @param restored the search of a checkpoint, if there is one
     * @param warn is told whatever is not a plain resumption
     */
    public Replay(
            Journal journal, Seed seed, LongFunction<Search> create, @Nullable Search restored, Consumer<String> warn) {
        this.journal = journal;
        this.problem = journal.problem();
        this.create = create;
        this.warn = warn;
        About ifNew = new About(seed.value(), 0, 0, false, Contents.definitionOf(problem));
        Contents found = journal.open(ifNew);
        rows = found.sheet().rows();
        checkpoint = restored;
        About stored = found.about().orElse(ifNew);
        about = stored.withUnlisted(
                restored == null ? 0 : Math.max(stored.unlisted(), restored.evaluations() - rows.size()));
        answers = new Answers(problem, List.of());
        boolean reseeded = adopt(seed);
        if (!found.changes().isEmpty()) {
            search = inheritAll("is from before a change of " + String.join(", and of ", found.changes()));
        } else if (reseeded) {
            search = inheritAll("was made with another seed");
        } else {
            search = restored == null ? repeat() : follow(restored);
        }
    }

    /** Says so if the rows are from another seed, and returns whether the run goes on with its own. */
    private boolean adopt(Seed seed) {
        if (seed.value() == about.seed()) {
            return false;
        }
        boolean adopted = seed.given().isPresent() && checkpoint == null;
        warn.accept("the journal " + journal.file() + " holds the run of seed " + about.seed() + ", so this is not an"
                + " independent run of seed " + seed.value()
                + (seed.given().isPresent() ? "" : ", which was drawn from the framework's generator")
                + (adopted ? "" : ": the old run goes on") + "; to compare seeds, give each a journal of its own");
        about = adopted ? about.withSeed(seed.value()) : about;
        return adopted;
    }

    /** Only the rows after a checkpoint are replayed, unless an earlier row shows that it is out of date. */
    private Search follow(Search restored) {
        int known = (int) Math.max(0, restored.evaluations() - about.unlisted());
        answers = new Answers(problem, rows.subList(known, rows.size()));
        List<Evaluated> best = restored.archive().members();
        // A lucky call always beats an estimate.
        boolean outdated = !restored.isNoisy()
                && rows.subList(0, known).stream()
                        .filter(Row::canWin)
                        .map(row -> Answers.point(problem, row, restored))
                        .filter(point -> restored.rules().allow(point.values()))
                        .anyMatch(point -> best.stream().allMatch(point::beats));
        return outdated ? successorOf(restored) : restored;
    }

    /** The journal's latest search at its start, when it had inherited the rows of those before it. */
    private Search repeat() {
        int inherited = Math.min(rows.size(), about.inherited());
        Search heir = create.apply(about.seed() + inherited); // or it would draw the same first points again
        for (Row row : rows.subList(0, inherited)) {
            if (row.isSetAside()) {
                heir.inheritCount(1);
            } else {
                heir.inherit(Answers.point(problem, row, heir));
            }
        }
        if (checkpoint != null && about.unlisted() > 0) {
            heir.inheritCount(about.unlisted());
            checkpoint.archive().members().forEach(heir::offer);
        }
        answers = new Answers(problem, rows.subList(inherited, rows.size()));
        return heir;
    }

    private Search inheritAll(String reason) {
        about = about.withInherited(rows.size());
        long aside = rows.stream().filter(Row::isSetAside).count();
        Search heir = repeat();
        long barred = rows.stream()
                .filter(row -> !row.isSetAside() && !heir.rules().allow(problem.values(row)))
                .count();
        warn.accept("the run in " + journal.file() + " " + reason + "; a new search goes on from its " + rows.size()
                + " evaluations, judged by the present limits"
                + (aside == 0
                        ? ""
                        : ". Of those, " + aside
                                + " lie outside the present bounds or rules, or lack a value that is now needed;"
                                + " they are kept and count in the budget, but cannot win")
                + (barred == 0 ? "" : ". The " + barred + " that break a rule count in the budget, but cannot win"));
        return heir;
    }

    /** A checkpoint that has strayed gives way to the whole journal, and that to a new search. */
    private Search successorOf(Search strayed) {
        strayed.close();
        if (strayed.equals(checkpoint) && about.unlisted() == 0) {
            checkpoint = null;
            return repeat();
        }
        return inheritAll(STRAYED);
    }

    @Override
    public Search search() {
        return search;
    }

    @Override
    public void step(ToLongFunction<Search> plan, Evaluator evaluator) {
        long before = search.evaluations();
        while (search.evaluations() <= before) { // a successor catches up, so that the caller's count never falls
            long most = plan.applyAsLong(search);
            try {
                if (search.schedule().isTimed() && !answers.areUsedUp()) {
                    throw new Strayed();
                }
                search.step(candidates -> pay(answers.answer(candidates), evaluator), most);
            } catch (Strayed e) {
                search = successorOf(search);
            }
        }
    }

    /** The rows must be used up by the generation in which the search first asks for a point that they lack. */
    private void pay(List<Candidate> missing, Evaluator evaluator) {
        if (missing.isEmpty()) {
            return;
        } else if (!answers.areUsedUp()) {
            throw new Strayed();
        }
        beginPaying();
        evaluator.evaluate(missing);
    }

    @Override
    public void takeAllRows() {
        if (!answers.areUsedUp()) {
            search.close();
            about = about.withInherited(rows.size());
            search = repeat();
        }
    }

    @Override
    public void beginPaying() {
        if (!paying) {
            // Not before, so that a run which adds nothing leaves the journal to the one that wrote it.
            journal.describe(about);
            paying = true;
            rows = List.of();
            checkpoint = null;
        }
    }

    private static final class Strayed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
