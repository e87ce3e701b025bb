package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Front;
import org.paretosampling.benchmarks.problem.KnownFronts;
import org.paretosampling.benchmarks.run.RecordedSolver;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;

/** Several objectives on an engineer's budget: the mean score of several seeds. */
public final class SmallFronts {

    private static final List<Integer> PER_VARIABLE = List.of(10, 40);

    private SmallFronts() {}

    public static String tables(int first) {
        return table("Front", KnownFronts.TWELVE, first) + "\n" + table("Unseen front", KnownFronts.UNSEEN, first);
    }

    private static Table table(String title, List<Front> fronts, int first) {
        List<String> header = new ArrayList<>(List.of(title));
        List<double[]> columns = new ArrayList<>();
        for (int perVariable : PER_VARIABLE) {
            for (RecordedSolver solver : RecordedSolver.values()) {
                header.add(solver + ", " + perVariable + " n");
                columns.add(fronts.stream()
                        .mapToDouble(front -> score(front, solver, perVariable, first))
                        .toArray());
            }
        }
        Table table = new Table(header);
        for (int k = 0; k < fronts.size(); k++) {
            table.add(means(fronts.get(k).name(), columns, new int[] {k}));
        }
        table.add(means("Mean", columns, IntStream.range(0, fronts.size()).toArray()));
        table.add(means(
                "Mean of the constrained",
                columns,
                IntStream.range(0, fronts.size())
                        .filter(k -> fronts.get(k).task().space().constraints() > 0)
                        .toArray()));
        return table;
    }

    private static Object[] means(String name, List<double[]> columns, int[] rows) {
        return Stream.concat(
                        Stream.of(name),
                        columns.stream()
                                .map(column -> Table.score(
                                        new Sample(IntStream.of(rows).mapToDouble(k -> column[k])).mean())))
                .toArray();
    }

    private static double score(Front front, RecordedSolver solver, int perVariable, int first) {
        int budget = perVariable * front.task().space().dimension();
        int seeds = perVariable == 10 ? 21 : 7; // the shorter runs vary more, and cost less
        return Sample.of(Jobs.run(front.name(), seeds, k -> solver.score(front.task(), budget, first + (long) k)))
                .mean();
    }
}
