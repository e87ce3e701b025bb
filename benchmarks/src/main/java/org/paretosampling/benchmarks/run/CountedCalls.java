package org.paretosampling.benchmarks.run;

import java.util.Arrays;
import java.util.function.Consumer;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;

/** Shows a task to a peer as a function on the unit cube, and stops the peer when the budget is spent. */
final class CountedCalls {
    private static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final double WORST = 1e50;

    private final Task task;
    private final Encoding encoding;
    private final Archive archive = new Archive(1, 0);
    private int left;

    private CountedCalls(Task task, int budget) {
        this.task = task;
        this.encoding = new Encoding(task.space());
        this.left = budget;
    }

    /** Starts the peer again whenever it ends, and gives the score of its best call; NaN if that is infeasible. */
    static double score(Task task, int budget, Consumer<CountedCalls> peer) {
        CountedCalls calls = new CountedCalls(task, budget);
        try {
            while (calls.left > 0) {
                peer.accept(calls);
            }
        } catch (BudgetSpent e) {
            // That is how most runs end.
        }
        return task.scoreOf(calls.archive.best());
    }

    int variables() {
        return encoding.keyCount();
    }

    int constraints() {
        return task.space().constraints();
    }

    /** Evaluates as {@link #at} does. A call without a value ranks behind all that have one. */
    double[] costAndViolation(double[] place) {
        Outcome outcome = at(place);
        return outcome.isNaN()
                ? new double[] {0, WORST}
                : new double[] {outcome.cost(0), Math.min(WORST, outcome.violation())};
    }

    /** Evaluates the nearest allowed design. */
    Outcome at(double[] place) {
        if (left-- <= 0) {
            throw new BudgetSpent();
        }
        Candidate candidate = new Candidate(encoding);
        candidate.place(encoding.decode(
                Arrays.stream(place).map(key -> key > 0 ? Math.min(1, key) : 0).toArray()));
        task.evaluate(candidate);
        archive.add(candidate);
        return candidate;
    }
}
