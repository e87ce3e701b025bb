package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;

/** Functions with many local minima, on which the models must not cost much: the median error of 51 seeds. */
public final class Ripples {
    private static final int SEEDS = 51;

    private Ripples() {}

    public static Table table(int first) {
        Table table = new Table("Median error", "APSS", "models=false", Peer.DE.toString(), Peer.CMA_ES.toString());
        table.add(row("Rastrigin_10_shift1", 3000, 0, first));
        for (String name : List.of("Rastrigin_10", "Schwefel_10")) {
            table.add(row(name, 700, 0, first));
            table.add(row(name, 700, 16, first));
        }
        return table;
    }

    /** A population of 0 is the default. */
    private static Object[] row(String name, int budget, int population, int first) {
        ToDoubleBiFunction<Case.Solver, Integer> median = (solver, members) -> Sample.of(
                        Jobs.run(name, SEEDS, k -> solver.score(Task.errorOn(name), budget, members, first + (long) k)))
                .median();
        return new Object[] {
            name + ", " + budget + " calls" + (population > 0 ? ", populationSize " + population : ""),
            median.applyAsDouble(Case.Solver.apss(true), population),
            median.applyAsDouble(Case.Solver.apss(false), population),
            median.applyAsDouble(Peer.DE, population),
            median.applyAsDouble(Peer.CMA_ES, population)
        };
    }
}
