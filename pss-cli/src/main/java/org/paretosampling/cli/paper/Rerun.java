package org.paretosampling.cli.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.problems.TestProblem;

/** One of the paper's tables, measured anew. */
final class Rerun {
    /** Section 3.1's basin, around Schwefel's optimum. */
    private static final double BASIN_BELOW = 31.63874636;

    private static final double BASIN_ABOVE = 31.19125364;

    private final List<Row> rows;
    private final List<TestProblem> problems;
    private final List<Entrant> entrants;
    private final int runs;
    private final boolean illustration;
    private final boolean designs;

    /** For each row, the values of those who run in it. */
    private final List<Map<Entrant, Sample>> results = new ArrayList<>();

    Rerun(List<Row> rows, List<TestProblem> problems, boolean rivals, int runs, long seed) {
        this.rows = rows;
        this.problems = problems;
        this.runs = runs;
        this.illustration = rows.get(0).table().equals("3.1");
        this.designs = rows.get(0).table().equals("10");
        this.entrants = Stream.concat(Stream.of(Entrant.PSS), rivals ? Entrant.rivalsIn(rows.get(0)) : Stream.of())
                .toList();
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            TestProblem problem = problems.get(r);
            Map<Entrant, Sample> values = new EnumMap<>(Entrant.class);
            for (Entrant entrant : entrants) {
                if (entrant == Entrant.PSS || Entrant.rivalsIn(row).anyMatch(entrant::equals)) {
                    values.put(
                            entrant,
                            Sample.of(Jobs.run(
                                    title() + ", " + problem + ", " + entrant,
                                    runs,
                                    k -> entrant.run(
                                                    row,
                                                    problem,
                                                    seed + k,
                                                    x -> !illustration || isInGlobalBasin(x, problem))
                                            - offset(row, problem))));
                }
            }
            results.add(values);
        }
    }

    private String title() {
        return (illustration ? "Section " : "Table ") + rows.get(0).table();
    }

    private static double offset(Row row, TestProblem problem) {
        if (row.table().equals("2") && problem.name().startsWith("Schwefel_")) {
            return 418.9829 * problem.space().dimension();
        }
        return row.needsCecData() ? problem.optimum() : 0;
    }

    private static boolean isInGlobalBasin(double[] x, TestProblem problem) {
        double[] optimum = problem.minimizer();
        return IntStream.range(0, x.length)
                .allMatch(j -> x[j] >= optimum[j] - BASIN_BELOW && x[j] <= optimum[j] + BASIN_ABOVE);
    }

    private String measure() {
        return switch (rows.get(0).table()) {
            case "3.1" -> "values of the runs that found the global basin";
            case "2" -> "best values, Schwefel's without its constant";
            case "10" -> "best feasible values";
            default -> rows.get(0).needsCecData() ? "errors" : "best values";
        };
    }

    private Map<String, Object> cells(int r) {
        Row row = rows.get(r);
        TestProblem problem = problems.get(r);
        Sample values = new Sample(
                Objects.requireNonNull(results.get(r).get(Entrant.PSS)).values().filter(Double::isFinite));
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("Problem", problem.name());
        if (illustration || designs) {
            cells.put("Alpha", row.alpha());
            cells.put(designs ? "Feasible" : "Success", Table.number(100.0 * values.size() / runs, 4) + "%");
        }
        if (designs) {
            cells.put("Optimum", Table.number(problem.optimum(), 10));
            cells.put("Best", Table.number(values.quantile(0), 10));
        }
        cells.put("Mean", Table.number(values.mean(), 7));
        cells.put("Deviation", Table.number(values.deviation(), 3));
        cells.put("Median", Table.number(values.median(), 7));
        row.quoted().stream()
                .map(figure -> figure.split("=", 2))
                .forEach(pair -> cells.put(pair[0] + ", quoted", pair[1]));
        for (Entrant rival : entrants.subList(1, entrants.size())) {
            Sample its = results.get(r).get(rival);
            cells.put(
                    rival + ", mean",
                    its == null ? "" : Table.number(its.mean(), 7) + " +- " + Table.number(its.deviation(), 3));
            cells.put(rival + ", median", its == null ? "" : Table.number(its.median(), 7));
        }
        return cells;
    }

    /** On how many rows PSS is ahead of the rival, by a Mann-Whitney test on each. */
    private String tally(Entrant rival) {
        int[] counts = new int[3];
        for (Map<Entrant, Sample> values : results) {
            Sample own = Objects.requireNonNull(values.get(Entrant.PSS));
            Sample its = values.get(rival);
            if (its != null) {
                counts[own.pValueAgainst(its) >= 0.05 ? 1 : own.chanceOfLess(its) > 0.5 ? 0 : 2]++;
            }
        }
        return "PSS against " + rival + ": " + counts[0] + " better, " + counts[1] + " unclear, " + counts[2]
                + " worse (Mann-Whitney, p < 0.05).\n";
    }

    @Override
    public String toString() {
        Table table = new Table(List.copyOf(cells(0).keySet()));
        IntStream.range(0, rows.size()).forEach(r -> table.add(cells(r).values().toArray()));
        Row first = rows.get(0);
        return title() + ": " + runs + " runs of " + first.iterations() + " iterations (" + first.budget()
                + " evaluations); " + measure() + "\n\n" + table + (entrants.size() > 1 ? "\n" : "")
                + entrants.stream().skip(1).map(this::tally).collect(Collectors.joining());
    }
}
