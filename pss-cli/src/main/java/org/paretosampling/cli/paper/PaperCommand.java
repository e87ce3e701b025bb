package org.paretosampling.cli.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.core.internal.check.Checks;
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

    @Option(names = "--rivals", description = "Also reruns WOA, PFA, MPSFHS, MFO and PSO where the paper quotes them.")
    private boolean rivals;

    @Option(names = "--shifted", description = "Moves each function's optimum away from where the paper has it.")
    private boolean shifted;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Saves runs as they finish, then report.html with the tables and Figures 5 and 6. Repeat the command to resume or add to it.")
    private @Nullable Path out;

    @Mixin
    private CecOption cec = new CecOption();

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        long start = System.nanoTime();
        List<Plan> asked = asked();
        List<Plan> skipped = asked.stream().filter(this::lacksData).toList();
        // With nothing else to run, the missing data is an error.
        List<Plan> plans = skipped.equals(asked)
                ? asked
                : asked.stream().filter(plan -> !lacksData(plan)).toList();
        // Bad data is refused before the first run, and before a folder is made.
        Map<Plan, Rerun> reruns = new LinkedHashMap<>();
        plans.forEach(plan -> reruns.put(plan, new Rerun(plan, seed, shifted)));
        if (out == null) {
            reruns.values().forEach(rerun -> print(new Tables(rerun.complete()).text()));
        } else {
            runIn(out, reruns);
        }
        if (shifted) {
            print(PaperReport.SHIFTED);
        }
        print("Columns marked 'quoted' are the paper's printed figures; the others were measured.");
        if (!skipped.isEmpty()) {
            print("Skipped Table(s) " + skipped.stream().map(Plan::table).collect(Collectors.joining(", "))
                    + ", which need the CEC 2017 data. " + CecOption.ADVICE);
        }
        if (out != null) {
            print("Report: " + out.resolve("report.html")
                    + (cec.isGiven() ? "" : "\nIts Figure 6 needs the CEC 2017 data. " + CecOption.ADVICE));
        }
        print("Took " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s on "
                + Runtime.getRuntime().availableProcessors() + " cores.");
    }

    private List<Plan> asked() {
        tables.forEach(table -> Checks.require(
                Plan.TABLES.contains(table), "--table must be one of %s, but is '%s'", Plan.TABLES, table));
        Checks.range("--runs", runs == null ? 1 : runs, 1, 100_000);
        return Plan.TABLES.stream()
                .filter(table -> tables.isEmpty() || tables.contains(table))
                .map(table -> new Plan(
                        table, runs != null ? runs : Plan.asPrinted(table).runs(), rivals))
                .toList();
    }

    private boolean lacksData(Plan plan) {
        return plan.needsCecData() && !cec.isGiven();
    }

    private void runIn(Path path, Map<Plan, Rerun> asked) {
        Optional<Rerun> figure = cec.isGiven()
                ? Optional.of(new Rerun(Plan.asPrinted(BestRunPlots.TABLE), seed, shifted))
                : Optional.empty();
        try (PaperFolder folder = new PaperFolder(path, seed, shifted)) {
            List<Rerun> reruns = new ArrayList<>();
            for (Plan plan : folder.joinedWith(List.copyOf(asked.keySet()))) {
                Checks.require(
                        !lacksData(plan),
                        "%s holds %s, which needs the CEC 2017 data to stay in the report. %s",
                        path,
                        plan.title(),
                        CecOption.ADVICE);
                Rerun rerun = asked.containsKey(plan) ? asked.get(plan) : new Rerun(plan, seed, shifted);
                folder.keep(rerun);
                reruns.add(rerun);
            }
            int saved = reruns.stream().mapToInt(Rerun::runsMade).sum();
            if (saved > 0) {
                int toGo = reruns.stream().mapToInt(Rerun::runsToGo).sum();
                command.commandLine().getErr().println("Found " + saved + " saved runs; " + toGo + " to go.");
            }
            for (Rerun rerun : reruns) {
                folder.begin(rerun.plan());
                print(new Tables(rerun.complete()).text());
            }
            new PaperReport(folder.file(), reruns, figure).files().forEach(folder::write);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use a file or folder: " + e, e);
        }
    }

    private void print(String text) {
        command.commandLine().getOut().println(text);
        command.commandLine().getOut().flush();
    }
}
