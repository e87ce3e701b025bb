package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.cli.paper.Row;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.Apss;
import org.paretosampling.core.OptimizerBuilder;
import org.paretosampling.core.Point;
import org.paretosampling.core.Pss;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;

/** APSS against PSS on the paper's problems at its budgets, by the median error of five runs. */
public final class PaperRows {
    private static final Set<String> TABLES = Set.of("2", "3", "4", "5", "8", "9");
    private static final int RUNS = 5;

    private PaperRows() {}

    public static String tables(int firstSeed, boolean hasCecData) {
        List<Row> rows = Row.all().stream()
                .filter(row -> TABLES.contains(row.table()) && (hasCecData || !row.needsCecData()))
                .toList();
        Table behind = new Table("Table", "Problem", "APSS", "PSS");
        int ahead = 0;
        for (Row row : rows) {
            TestProblem problem = Problems.named(row.problem());
            double adaptive = medianError(problem, Apss::builder, row.budget(), firstSeed, RUNS);
            double published = medianError(problem, Pss::builder, row.budget(), firstSeed, RUNS);
            if (adaptive < published || adaptive < Targets.FINEST) {
                ahead++;
            } else {
                behind.add(row.table(), row.problem(), adaptive, published);
            }
        }
        Table designs = new Table("Design, 15,000 evaluations", "APSS", "PSS");
        for (String name : List.of("CantileverBeam", "ThreeBarTruss")) {
            TestProblem problem = Problems.named(name);
            designs.add(
                    name,
                    medianError(problem, Apss::builder, 15_000, firstSeed, 31),
                    medianError(problem, Pss::builder, 15_000, firstSeed, 31));
        }
        return "APSS is ahead of PSS, or within 1e-8 of the optimum, on " + ahead + " of " + rows.size()
                + " rows. The others:\n\n" + behind + "\n" + designs
                + (hasCecData ? "" : "\nSkipped Tables 8 and 9. " + CecOption.ADVICE);
    }

    private static double medianError(
            TestProblem problem, Function<SearchSpace, OptimizerBuilder> method, int budget, int firstSeed, int runs) {
        return Sample.of(Jobs.run(problem.name(), runs, k -> {
                    Point best = Row.solve(
                            problem,
                            method.apply(problem.space())
                                    .budget(budget)
                                    .seed(firstSeed + (long) k)
                                    .build());
                    return best.isFeasible() ? best.objective() - problem.optimum() : Double.POSITIVE_INFINITY;
                }))
                .median();
    }
}
