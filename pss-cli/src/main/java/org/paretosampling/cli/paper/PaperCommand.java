package org.paretosampling.cli.paper;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.terminal.CecOption;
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

    @Option(names = "--rivals", description = "Also reruns WOA, PFA, MPSFHS and PSO where the paper quotes them.")
    private boolean rivals;

    @Option(names = "--shifted", description = "Moves each function's optimum away from where the paper has it.")
    private boolean shifted;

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
        Map<Row, TestProblem> problems = new HashMap<>(); // bad data is refused before the first run
        all.values()
                .forEach(rows -> rows.forEach(
                        row -> problems.put(row, Problems.named(shifted ? row.shiftedProblem() : row.problem()))));

        long start = System.nanoTime();
        for (List<Row> rows : all.values()) {
            out.println(new Rerun(
                    rows,
                    rows.stream().map(problems::get).toList(),
                    rivals,
                    runs != null ? runs : rows.get(0).runs(),
                    seed));
            out.flush();
        }
        if (shifted) {
            out.println(
                    "The quoted figures are for the optima where they were. Tables 7 to 10 are not moved: CEC 2017 is off-centre already, and a design cannot be.");
        }
        out.println("Columns marked 'quoted' are the paper's printed figures; the others were measured now.");
        if (!skipped.isEmpty()) {
            out.println("Skipped Table(s) " + String.join(", ", skipped) + ", which need the CEC 2017 data. "
                    + CecOption.ADVICE);
        }
        out.println("Took " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s on "
                + Runtime.getRuntime().availableProcessors() + " cores.");
    }
}
