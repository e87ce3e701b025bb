package org.paretosampling.cli.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;

/** Sets a finished rerun beside the printed figures, for the terminal and for the report. */
record Tables(Rerun rerun) {
    private static final double SIGNIFICANCE = 0.05;

    private Row first() {
        return rerun.rows().get(0);
    }

    /** Whether a run may end with no value that counts, and the rows differ in α. */
    private boolean hasShares() {
        return first().isIllustration() || first().isDesign();
    }

    String caption() {
        String measure = switch (first().table()) {
            case "3.1" -> "values of the runs that found the global basin";
            case "2" -> "best values, Schwefel's without its constant";
            case "10" -> "best feasible values";
            default -> first().needsCecData() ? "errors" : "best values";
        };
        return rerun.plan().runs() + (rerun.plan().runs() == 1 ? " run of " : " runs of ") + first().iterations()
                + " iterations (" + first().budget() + " evaluations); " + measure;
    }

    /** For the terminal: a line for each of the paper's rows. */
    String text() {
        return rerun.plan().title() + ": " + caption() + "\n\n"
                + tableOf(rerun.rows().stream().map(this::wideLine).toList())
                + (rivals().isEmpty() ? "" : "\n" + String.join("\n", tallies()) + "\n");
    }

    private Map<String, String> wideLine(Row row) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("Problem", rerun.problem(row).facts().name());
        if (hasShares()) {
            cells.put("Alpha", Table.number(row.alpha(), 3));
            cells.put(shareTitle(), share(row, Entrant.PSS));
        }
        if (row.isDesign()) {
            cells.put("Optimum", optimum(row));
            cells.put("Best", best(row, Entrant.PSS));
        }
        cells.putAll(summary(row, Entrant.PSS));
        row.quoted().stream()
                .map(figure -> figure.split("=", 2))
                .forEach(pair -> cells.put(pair[0] + ", quoted", pair[1]));
        for (Entrant rival : rivals()) {
            Sample its = rerun.entrants(row).contains(rival) ? rerun.values(row, rival) : null;
            if (row.isDesign()) {
                cells.put(rival + ", best", its == null ? "" : best(row, rival));
            }
            cells.put(
                    rival + ", mean",
                    its == null ? "" : Table.number(its.mean(), 7) + " +- " + Table.number(its.deviation(), 3));
            cells.put(rival + ", median", its == null ? "" : Table.number(its.median(), 7));
        }
        return cells;
    }

    /** For a page, which is narrow: a line for each algorithm. */
    Table statistics() {
        return byAlgorithm(this::statisticsLine);
    }

    /** What Table 10 prints: the value of each algorithm's best run. */
    Table bestValues() {
        return byAlgorithm((row, entrant) -> {
            Map<String, String> cells = names(row, entrant);
            cells.put("Optimum", optimum(row));
            cells.put("Best", best(row, entrant));
            cells.put("Quoted", row.figures().get(entrant.printedName()));
            return cells;
        });
    }

    /** With every digit, as a rounded design may be infeasible. */
    Table bestDesigns() {
        return byAlgorithm((row, entrant) -> {
            Result best = rerun.best(row, entrant);
            Map<String, String> cells = names(row, entrant);
            cells.put("Variables", Double.isFinite(best.value()) ? best.variables() : "none was feasible");
            return cells;
        });
    }

    /** Where there are quoted figures, a rival that was not run gets a line for its own. */
    private Table byAlgorithm(BiFunction<Row, Entrant, Map<String, String>> line) {
        List<Map<String, String>> lines = new ArrayList<>();
        for (Row row : rerun.rows()) {
            Map<String, String> notRun = new LinkedHashMap<>(row.figures());
            notRun.remove("Success");
            for (Entrant entrant : rerun.entrants(row)) {
                lines.add(line.apply(row, entrant));
                notRun.remove(entrant.printedName());
            }
            if (lines.get(0).containsKey("Quoted")) {
                notRun.forEach((name, figure) -> lines.add(
                        Map.of("Problem", rerun.problem(row).facts().name(), "Algorithm", name, "Quoted", figure)));
            }
        }
        return tableOf(lines);
    }

    private Map<String, String> names(Row row, Entrant entrant) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("Problem", rerun.problem(row).facts().name());
        cells.put("Algorithm", entrant + (entrant == Entrant.PSS && hasShares() ? ", alpha " + row.alpha() : ""));
        return cells;
    }

    private Map<String, String> statisticsLine(Row row, Entrant entrant) {
        Map<String, String> cells = names(row, entrant);
        if (hasShares()) {
            cells.put(shareTitle(), share(row, entrant));
        }
        cells.putAll(summary(row, entrant));
        if (!row.isDesign()) {
            String success = row.isIllustration() ? " (" + row.figures().get("Success") + ")" : "";
            cells.put("Quoted", row.figures().get(entrant.printedName()) + success);
        }
        if (!rivals().isEmpty()) {
            cells.put("PSS is", entrant == Entrant.PSS ? "" : verdict(row, entrant));
        }
        return cells;
    }

    /** The first line has every column. */
    private static Table tableOf(List<Map<String, String>> lines) {
        List<String> columns = List.copyOf(lines.get(0).keySet());
        Table table = new Table(columns);
        lines.forEach(line -> table.add(
                columns.stream().map(column -> line.getOrDefault(column, "")).toArray()));
        return table;
    }

    private Sample counted(Row row, Entrant entrant) {
        return new Sample(rerun.values(row, entrant).values().filter(Double::isFinite));
    }

    private Map<String, String> summary(Row row, Entrant entrant) {
        Sample values = counted(row, entrant);
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("Mean", Table.number(values.mean(), 7));
        cells.put("Deviation", Table.number(values.size() > 1 ? values.deviation() : Double.NaN, 3));
        cells.put("Median", Table.number(values.median(), 7));
        return cells;
    }

    private String shareTitle() {
        return first().isDesign() ? "Feasible" : "Success";
    }

    private String share(Row row, Entrant entrant) {
        return Table.number(100.0 * counted(row, entrant).size() / rerun.plan().runs(), 4) + "%";
    }

    private String optimum(Row row) {
        return Table.number(rerun.problem(row).problem().optimum(), 10);
    }

    private String best(Row row, Entrant entrant) {
        return Table.number(counted(row, entrant).quantile(0), 10);
    }

    private List<Entrant> rivals() {
        return rerun.rows().stream()
                .flatMap(row -> rerun.entrants(row).stream().skip(1))
                .distinct()
                .sorted()
                .toList();
    }

    private String verdict(Row row, Entrant rival) {
        Sample own = rerun.values(row, Entrant.PSS);
        Sample its = rerun.values(row, rival);
        return own.pValueAgainst(its) >= SIGNIFICANCE ? "unclear" : own.chanceOfLess(its) > 0.5 ? "better" : "worse";
    }

    /** For each rival, on how many rows PSS is ahead of it. */
    List<String> tallies() {
        return rivals().stream().map(this::tally).toList();
    }

    private String tally(Entrant rival) {
        List<String> verdicts = rerun.rows().stream()
                .filter(row -> rerun.entrants(row).contains(rival))
                .map(row -> verdict(row, rival))
                .toList();
        return Stream.of("better", "unclear", "worse")
                .map(word -> Collections.frequency(verdicts, word) + " " + word)
                .collect(Collectors.joining(
                        ", ", "PSS against " + rival + ": ", " (Mann-Whitney, p < " + SIGNIFICANCE + ")."));
    }
}
