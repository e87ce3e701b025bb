package org.paretosampling.cli.optimize;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.Program;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.cli.program.ProgramRules;
import org.paretosampling.cli.program.Trial;
import org.paretosampling.cli.store.Folder;
import org.paretosampling.cli.terminal.Count;
import org.paretosampling.cli.terminal.Durations;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.journal.Course;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.Replay;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.moea.internal.solution.SolutionCodec;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pss optimize}. */
@Command(
        name = "optimize",
        aliases = "optimise",
        description = "Optimises an outside program that a TOML file describes.",
        sortOptions = false)
public final class OptimizeCommand implements Callable<Integer> {
    private static final String JOURNAL = "evaluations.csv";
    private static final String BEST = "best.json";
    private static final long USUAL_SEED = 1;
    private static final int MOST_EVALUATIONS = 10_000_000;
    private static final int USUAL_EVALUATIONS_PER_VARIABLE = 100;

    @Parameters(paramLabel = "FILE", description = "The problem file; see docs/optimize.md.")
    private Path path = Path.of("");

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            converter = Count.class,
            description =
                    "The budget, with what --out already holds. Default: 100 for each variable, or none with --time.")
    private @Nullable Integer evaluations;

    @Option(names = "--workers", paramLabel = "N", description = "Calls of the program at once. Default: 1.")
    private int workers = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Keeps evaluations.csv, best.json and report.html. Repeat the command to go on.")
    private @Nullable Path out;

    @Option(
            names = "--import",
            paramLabel = "CSV",
            description = "Earlier results, with a column for each variable and output. They cost none of the budget.")
    private List<Path> tables = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "Any in MOEA Framework, or a hybrid; see 'pss list'. Default: APSS.")
    private String algorithm = "APSS";

    @Option(
            names = {"-P", "--property"},
            paramLabel = "KEY=VALUE",
            description = "A property of the algorithm, such as populationSize=20.")
    private Map<String, String> properties = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "Default: that of the run in --out, or else 1.")
    private @Nullable Long seed;

    @Option(names = "--target", paramLabel = "VALUE", description = "Stops once a feasible design is this good.")
    private @Nullable Double target;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = Durations.class,
            description = "Stops after this long, such as 90s, 30m or 8h.")
    private @Nullable Duration time;

    @Option(
            names = "--async",
            description =
                    "Gives a free worker a new design at once. Workers stay busy, but the run cannot be repeated.")
    private boolean asynchronous;

    @Option(
            names = "--patience",
            paramLabel = "N",
            description = "Calls that may fail before the first success. Default: ${DEFAULT-VALUE}.")
    private int patience = Program.USUAL_PATIENCE;

    @Option(
            names = "--try",
            description =
                    "Makes one call, at the start point or the middle, and shows all that it did. Stores nothing.")
    private boolean trying;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws InterruptedException {
        Checks.range("--evaluations", evaluations == null ? 1 : evaluations, 1, MOST_EVALUATIONS);
        Checks.range("--workers", workers, 1, 1024);
        Checks.range("--patience", patience, 1, 1_000_000);
        ProblemFile file = ProblemFile.read(path);
        new ProgramRules(file).requireAllowedDesign();
        if (trying) {
            return tryOut(file);
        }
        Program program = new Program(file, out == null ? Program.TEMPORARY : out.resolve("calls"), patience);
        int budget = evaluations != null
                ? evaluations
                : time != null
                        ? Limits.ENDLESS
                        : USUAL_EVALUATIONS_PER_VARIABLE * file.inputs().size();
        Contender contender = Searches.contender(algorithm, properties, program, Math.min(budget, MOST_EVALUATIONS));
        Stream.of("tolerateFailures", "evaluationTimeout", "logScale", "unordered", "noisy")
                .forEach(key -> require(
                        !contender.properties().containsKey(key),
                        "%s has no effect here, as the problem file decides that",
                        key));
        ProgramRows rows = new ProgramRows(file, new ProgramProblem(program, contender.name()));
        Limits limits = new Limits(
                workers,
                budget,
                Optional.ofNullable(time),
                target == null ? Target.NONE : Target.of(new SolutionCodec(rows.problem()).space(), target));
        Imports imports = new Imports(tables, rows);
        LongFunction<Search> searches =
                Searches.of(rows, imports, contender, workers, asynchronous, Math.min(budget, MOST_EVALUATIONS));
        try (Folder folder = out == null
                ? null
                : new Folder(out, JOURNAL + ".about", List.of(JOURNAL, BEST, "report.html", Imports.FOLDER))) {
            if (folder == null) {
                return optimize(program, rows, imports, searches, limits, null, null);
            }
            Journal journal = new Journal(folder.resolve(JOURNAL), rows);
            try (Journal.Ending release = journal.hold();
                    Journal.Ending finish = journal::finish) {
                return optimize(program, rows, imports, searches, limits, folder, journal);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use " + out + ": " + e, e);
        }
    }

    private int tryOut(ProblemFile file) throws InterruptedException {
        Trial trial = new Trial(file);
        PrintWriter text = command.commandLine().getOut();
        text.println(trial.report());
        text.flush();
        return trial.hasWorked() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private int optimize(
            Program program,
            ProgramRows rows,
            Imports imports,
            LongFunction<Search> searches,
            Limits limits,
            @Nullable Folder folder,
            @Nullable Journal journal)
            throws InterruptedException {
        PrintWriter errors = command.commandLine().getErr();
        List<Row> earlier = journal == null ? List.of() : journal.read();
        imports.open(folder, earlier, errors);
        Results results = new Results(rows, imports.rows(), earlier);
        if (results.done() > 0) {
            errors.println("Going on from " + results.done() + " evaluations in " + out + ".");
        }
        if (results.failed() < results.done()) {
            program.bearWith(results.failed());
        }
        Course course = course(searches, journal);
        Run run = new Run(program, rows, results, journal, limits, new Progress(results, limits, errors));
        CountDownLatch reported = new CountDownLatch(1);
        Thread onCtrlC = new Thread(() -> {
            run.stop();
            awaitBriefly(reported);
        });
        Runtime.getRuntime().addShutdownHook(onCtrlC);
        try {
            Run.End end = run.make(course, asynchronous);
            if (run.refunded() > 0) {
                results = results.withoutLatestFailures(run.refunded());
                if (journal != null) {
                    journal.dropFailures(run.refunded());
                }
            }
            boolean found = results.hasBest();
            if (found) {
                report(results, imports, end, folder);
            } else if (run.trouble().isEmpty()) {
                errors.println("pss: no evaluation has given a result"
                        + (results.done() > results.failed() ? " that fits the present problem" : "") + ", and "
                        + end.reason);
            }
            run.trouble().ifPresent(trouble -> errors.println("pss: " + trouble.getMessage() + advice(trouble)));
            errors.flush();
            return !found || run.trouble().isPresent() ? ExitCode.SOFTWARE : ExitCode.OK;
        } finally {
            reported.countDown();
        }
    }

    private Course course(LongFunction<Search> searches, @Nullable Journal journal) {
        if (journal == null) {
            return Course.of(searches.apply(seed != null ? seed : USUAL_SEED));
        }
        PrintWriter errors = command.commandLine().getErr();
        return new Replay(
                journal,
                Replay.Seed.of(seed != null ? seed : journal.seed().orElse(USUAL_SEED)),
                searches,
                null,
                warning -> errors.println("pss: warning: " + warning));
    }

    private static void awaitBriefly(CountDownLatch latch) {
        try {
            latch.await(20, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String advice(RuntimeException trouble) {
        return trouble instanceof Program.Broken broken && broken.hasStarted()
                ? "\nThese calls do not count. Repair the program; or, if most designs do fail, give a start that works or raise --patience."
                : "";
    }

    private void report(Results results, Imports imports, Run.End end, @Nullable Folder folder) {
        PrintWriter text = command.commandLine().getOut();
        Summary summary = new Summary(results);
        String headline = algorithm + " made " + results.done() + " evaluations, of which " + results.failed()
                + " failed; " + end.reason + ".";
        text.println(headline + "\n\n" + summary.title() + ":\n\n" + summary.brief()
                + (summary.origin().isEmpty() ? "" : "\n" + summary.origin() + "\n")
                + (summary.legend().isEmpty() ? "" : "\n" + summary.legend() + "\n")
                + (results.failed() > 0 ? "\n" + summary.failures() : ""));
        text.flush();
        if (folder != null) {
            folder.write(BEST, summary.json());
            folder.write("report.html", new RunPage(results, imports.tables()).html(headline));
        }
        if (summary.isLong()) {
            text.println(Summary.MOST_ON_A_TERMINAL + " well-spread designs are shown; all are in "
                    + (folder != null ? folder.resolve(BEST) : temporaryFile(summary.json())));
        }
        text.println(
                folder != null
                        ? "Report: " + folder.resolve("report.html")
                        : "Nothing " + (summary.isLong() ? "else " : "")
                                + "was saved; add --out to keep every evaluation.");
        text.flush();
    }

    private static Path temporaryFile(String json) {
        try {
            return Files.writeString(Files.createTempFile("pss-front-", ".json"), json);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the front to a temporary file: " + e, e);
        }
    }
}
