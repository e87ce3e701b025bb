package org.paretosampling.cli.optimize;

import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.terminal.Durations;
import org.paretosampling.cli.terminal.StatusLine;
import org.paretosampling.core.internal.journal.Row;

/** Shows how a run is going: done, failed, the best so far, and the time left. */
final class Progress {
    private final Results results;
    private final Limits limits;
    private final StatusLine line;
    private final long began = System.nanoTime();
    private final DoubleSummaryStatistics paid = new DoubleSummaryStatistics();
    private String misses = "";
    private int missesDue;

    Progress(Results results, Limits limits, PrintWriter out) {
        this.results = results;
        this.limits = limits;
        this.line = new StatusLine(out);
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** The mean length of this run's evaluations; 0 before the first. */
    synchronized double usualSeconds() {
        return paid.getAverage();
    }

    synchronized void after(Row row) {
        paid.accept(row.seconds());
        double forBudget =
                ((double) limits.budget() - results.done()) * seconds() / Math.max(paid.getCount(), limits.workers());
        double left = Math.min(
                forBudget,
                limits.time().map(time -> time.toMillis() / 1000.0 - seconds()).orElse(forBudget));
        line.show(state() + ", " + Durations.format(Math.max(0, left)) + " left" + misses());
    }

    synchronized void end() {
        missesDue = 0;
        line.end(state() + ", took " + Durations.format(seconds()) + misses());
    }

    private String state() {
        synchronized (results) { // or the search's thread could replace the best rows between two questions
            return results.done() + (limits.budget() == Limits.ENDLESS ? "" : "/" + limits.budget()) + " done, "
                    + results.failed() + " failed, " + best();
        }
    }

    /** Finding the least violation takes a look at every row, so a long run does it for every 2% of them. */
    private String misses() {
        if (results.isFeasible()) {
            return "";
        } else if (results.hasBest() && results.done() >= missesDue) {
            misses = new Misses(results.file, results.best().get(0)).brief();
            missesDue = results.done() + 1 + results.done() / 50;
        }
        return misses.isEmpty() ? "" : "; " + misses;
    }

    private String best() {
        if (!results.isFeasible()) {
            return "none feasible yet";
        }
        List<Row> best = results.best();
        return results.file.objectives().size() > 1
                ? best.size() + " on the front"
                : "best " + Table.number(best.get(0).outputs()[0], 7)
                        + results.estimate(best.get(0))
                                .map(estimate -> estimate.plusOrMinus(
                                        results.file.outputs().get(0)))
                                .orElse("");
    }
}
