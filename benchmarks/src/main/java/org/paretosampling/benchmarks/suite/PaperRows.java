package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.cli.paper.Row;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.cli.terminal.Jobs;

/** APSS against PSS and a small DE on the paper's problems at its budgets, by the median error of five runs. */
public final class PaperRows {
    private static final Set<String> TABLES = Set.of("2", "3", "4", "5", "8", "9");
    private static final int RUNS = 5;
    private static final List<String> NAMES = List.of("APSS", "PSS", Peer.DE.toString());
    private static final List<Case.Solver> SOLVERS = List.of(Case.Solver.apss(true), Case.Solver.PSS, Peer.DE);

    private PaperRows() {}

    public static String tables(int firstSeed, boolean hasCecData) {
        List<Row> rows = Row.all().stream()
                .filter(row -> TABLES.contains(row.table()) && (hasCecData || !row.needsCecData()))
                .toList();
        Table behind = table("Rows on which APSS is behind");
        int[] wins = new int[SOLVERS.size()];
        for (Row row : rows) {
            List<Double> errors = medianErrors(row.problem(), row.budget(), firstSeed, RUNS);
            int[] better = IntStream.range(1, wins.length)
                    .filter(k -> errors.get(k) < errors.get(0) - Targets.FINEST)
                    .toArray();
            IntStream.of(better).forEach(k -> wins[k]++);
            if (better.length > 0) {
                behind.add(cells("Table " + row.table() + ", " + row.problem(), errors));
            }
        }
        Table counts = new Table("Algorithm", "Rows of " + rows.size() + " on which it beats APSS by more than 1e-8");
        IntStream.range(1, wins.length).forEach(k -> counts.add(NAMES.get(k), wins[k]));
        Table designs = table("Design, 15,000 evaluations");
        for (String name : List.of("CantileverBeam", "ThreeBarTruss")) {
            designs.add(cells(name, medianErrors(name, 15_000, firstSeed, 31)));
        }
        return counts + "\n" + behind + "\n" + designs
                + (hasCecData ? "" : "\nSkipped Tables 8 and 9. " + CecOption.ADVICE);
    }

    private static Table table(String title) {
        return new Table(Stream.concat(Stream.of(title), NAMES.stream()).toList());
    }

    private static Object[] cells(String title, List<Double> errors) {
        return Stream.concat(Stream.of(title), errors.stream()).toArray();
    }

    /** One for each solver. A run that ends infeasible has an infinite error. */
    private static List<Double> medianErrors(String problem, int budget, int firstSeed, int runs) {
        Task task = Task.errorOn(problem);
        return SOLVERS.stream()
                .map(solver -> Sample.of(Jobs.run(problem, runs, k -> {
                            double error = solver.score(task, budget, 0, firstSeed + (long) k);
                            return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
                        }))
                        .median())
                .toList();
    }
}
