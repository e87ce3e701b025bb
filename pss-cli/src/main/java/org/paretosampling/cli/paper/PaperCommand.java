package org.paretosampling.cli.paper;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.study.Sample;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.Point;
import org.paretosampling.core.Pss;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code pss paper}. */
@Command(name = "paper", description = "Reruns the paper's tables at its settings, beside the printed figures.")
public final class PaperCommand implements Runnable {
    @Option(
            names = "--table",
            split = ",",
            paramLabel = "TABLE",
            description = "3.1 (the section), 2, 3, 4, 5, 7, 8, 9 or 10. Default: all.")
    private List<String> tables = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "Runs for each row. Default: as many as in the paper.")
    private @Nullable Integer runs;

    @Option(names = "--seed", paramLabel = "N", description = "The first run's seed. Default: 1.")
    private long seed = 1;

    @Mixin
    private CecOption cec = new CecOption();

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        Map<String, List<Row>> all =
                Row.all().stream().collect(Collectors.groupingBy(Row::table, LinkedHashMap::new, Collectors.toList()));
        tables.forEach(table ->
                Checks.require(all.containsKey(table), "--table must be one of %s, but is '%s'", all.keySet(), table));
        Checks.range("--runs", runs == null ? 1 : runs, 1, 100_000);
        all.keySet().removeIf(table -> !tables.isEmpty() && !tables.contains(table));
        List<String> skipped = all.values().stream()
                .map(rows -> rows.get(0))
                .filter(row -> row.needsCecData() && !cec.isGiven())
                .map(Row::table)
                .toList();
        if (tables.isEmpty() || skipped.size() < all.size()) {
            all.keySet().removeAll(skipped);
        }
        Map<String, TestProblem> problems = new LinkedHashMap<>(); // bad data is refused before the first run
        all.values().forEach(rows -> rows.forEach(row -> problems.computeIfAbsent(row.problem(), Problems::named)));

        long start = System.nanoTime();
        all.forEach((name, rows) -> out.println(rerun(
                name,
                rows,
                rows.stream().map(row -> problems.get(row.problem())).toList())));
        out.println("Columns marked 'quoted' are the paper's printed figures; the others were measured now.");
        if (!skipped.isEmpty()) {
            out.println("Skipped Table(s) " + String.join(", ", skipped) + ", which need the CEC 2017 data. "
                    + CecOption.ADVICE);
        }
        out.println("Took " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s on "
                + Runtime.getRuntime().availableProcessors() + " cores.");
    }

    private String rerun(String name, List<Row> rows, List<TestProblem> problems) {
        int count = runs != null ? runs : rows.get(0).runs();
        String title = (name.equals("3.1") ? "Section " : "Table ") + name;
        List<Point> results = Jobs.run(title, rows.size() * count, job -> {
            Row row = rows.get(job / count);
            TestProblem problem = problems.get(job / count);
            return Row.solve(
                    problem,
                    Pss.builder(problem.space())
                            .acceptanceProbability(row.alpha())
                            .budget(row.budget())
                            .seed(seed + job % count));
        });
        Map<String, Object> first = cells(rows.get(0), problems.get(0), results.subList(0, count));
        Table table = new Table(List.copyOf(first.keySet()));
        for (int r = 0; r < rows.size(); r++) {
            table.add(cells(rows.get(r), problems.get(r), results.subList(r * count, (r + 1) * count))
                    .values()
                    .toArray());
        }
        Row row = rows.get(0);
        return title + ": " + count + " runs of " + row.iterations() + " iterations (" + row.budget()
                + " evaluations); " + measure(row) + "\n\n" + table;
    }

    private static String measure(Row row) {
        return switch (row.table()) {
            case "3.1" -> "values of the runs that found the global basin";
            case "2" -> "best values, Schwefel's without its constant";
            case "10" -> "best feasible values";
            default -> row.needsCecData() ? "errors" : "best values";
        };
    }

    private static Map<String, Object> cells(Row row, TestProblem problem, List<Point> results) {
        boolean illustration = row.table().equals("3.1");
        boolean design = row.table().equals("10");
        Sample values = new Sample(results.stream()
                .filter(point -> point.isFeasible() && (!illustration || isInGlobalBasin(point)))
                .mapToDouble(point -> point.objective() - offset(row, problem)));
        int digits = design ? 10 : 7;
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("Problem", problem.name());
        if (illustration || design) {
            cells.put("Alpha", row.alpha());
            cells.put(design ? "Feasible" : "Success", Table.number(100.0 * values.size() / results.size(), 4) + "%");
        }
        if (design) {
            cells.put("Optimum", Table.number(problem.optimum(), digits));
            cells.put("Best", Table.number(values.quantile(0), digits));
        }
        cells.put("Mean", Table.number(values.mean(), 7));
        cells.put("Deviation", Table.number(values.deviation(), 3));
        cells.put("Median", Table.number(values.median(), 7));
        row.quoted().stream()
                .map(figure -> figure.split("=", 2))
                .forEach(pair -> cells.put(pair[0] + ", quoted", pair[1]));
        return cells;
    }

    /** What the paper takes off before it prints a value. */
    private static double offset(Row row, TestProblem problem) {
        if (row.table().equals("2") && problem.name().startsWith("Schwefel_")) {
            return 418.9829 * problem.space().dimension();
        }
        return row.needsCecData() ? problem.optimum() : 0;
    }

    private static boolean isInGlobalBasin(Point point) {
        return Arrays.stream(point.variables()).allMatch(x -> x >= 389.33 && x <= 452.16);
    }
}
