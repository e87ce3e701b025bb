package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Design;
import org.paretosampling.benchmarks.problem.Designs;
import org.paretosampling.benchmarks.problem.Roughness;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.problem.UnseenDesigns;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;

/** Designs with rough outputs or stepped variables: the mean score of seven seeds, in which nothing feasible counts 0. */
public final class RoughDesigns {
    private static final int SEEDS = 7;

    /** A population of 0 is the default. */
    private record Column(String title, Roughness roughness, int perVariable, int population) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Four digits", Roughness.FOUR_DIGITS, 20, 0),
            new Column("Jagged", Roughness.JAGGED, 20, 0),
            new Column("Stepped", Roughness.STEPPED, 20, 0),
            new Column("Four digits, population 8, 40 n", Roughness.FOUR_DIGITS, 40, 8));

    private RoughDesigns() {}

    public static String tables(int first) {
        return table("Design, 20 n", Roughness.withoutEqualities(Designs.ALL), first) + "\n"
                + table("Unseen design, 20 n", Roughness.withoutEqualities(UnseenDesigns.ALL), first);
    }

    private static Table table(String title, List<Design> designs, int first) {
        Table table = new Table(Stream.concat(Stream.of(title), COLUMNS.stream().map(Column::title))
                .toList());
        Function<Case.Solver, List<double[]>> scoresOf = solver ->
                designs.stream().map(design -> scores(design, solver, first)).toList();
        List<double[]> scores = scoresOf.apply(Case.Solver.apss(true));
        for (int k = 0; k < designs.size(); k++) {
            table.add(means(designs.get(k).toString(), scores.subList(k, k + 1)));
        }
        table.add(means("Mean", scores));
        table.add(means("Mean, models=false", scoresOf.apply(Case.Solver.apss(false))));
        for (Peer peer : List.of(Peer.COBYLA, Peer.CMA_ES)) {
            table.add(means("Mean, " + peer, scoresOf.apply(peer)));
        }
        return table;
    }

    private static Object[] means(String name, List<double[]> rows) {
        return Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, COLUMNS.size())
                                .mapToObj(c ->
                                        Table.score(new Sample(rows.stream().mapToDouble(row -> row[c])).mean())))
                .toArray();
    }

    private static double[] scores(Design design, Case.Solver solver, int first) {
        return COLUMNS.stream()
                .mapToDouble(column -> Sample.of(Jobs.run(design.toString(), SEEDS, k -> {
                            Task task = column.roughness().task(design);
                            int budget = column.perVariable() * task.space().dimension();
                            double score = solver.score(task, budget, column.population(), first + (long) k);
                            return Double.isNaN(score) ? 0 : score;
                        }))
                        .mean())
                .toArray();
    }
}
