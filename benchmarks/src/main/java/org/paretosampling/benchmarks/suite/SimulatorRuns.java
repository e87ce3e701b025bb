package org.paretosampling.benchmarks.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.paretosampling.benchmarks.problem.RecordedTask;
import org.paretosampling.benchmarks.problem.Simulators;
import org.paretosampling.benchmarks.run.RecordedSolver;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;

/** Designs on real simulators: the median of seven seeds, and each seed's result. */
public final class SimulatorRuns {
    private static final int SEEDS = 7;

    private SimulatorRuns() {}

    public static Table table(Path folder, int first) {
        RecordedTask bracket = Simulators.bracket(folder);
        RecordedTask amplifier = Simulators.amplifier(folder);
        Table table = new Table("Problem", "Algorithm", "Median", "Each seed");
        for (RecordedSolver solver : List.of(RecordedSolver.APSS, RecordedSolver.SMALL_NSGAII)) {
            table.add(row("Bracket's front, share", bracket, Simulators.BRACKET_CALLS, solver, first));
            table.add(row("Amplifier from stock parts, mW", amplifier, Simulators.AMPLIFIER_CALLS, solver, first));
        }
        return table;
    }

    private static Object[] row(String title, RecordedTask task, int calls, RecordedSolver solver, int first) {
        List<Double> scores = Jobs.run(title, SEEDS, k -> solver.score(task, calls, first + (long) k));
        return new Object[] {
            title + ", " + calls + " calls",
            solver,
            Table.number(Sample.of(scores).median(), 3),
            scores.stream().map(score -> Table.number(score, 3)).collect(Collectors.joining(" "))
        };
    }
}
