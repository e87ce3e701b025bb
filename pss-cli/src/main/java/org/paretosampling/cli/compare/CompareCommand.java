package org.paretosampling.cli.compare;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.report.Report;
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.store.Store;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Turns;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.internal.check.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Compares algorithms on problems, at one counted budget.", sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
    private static final int MOST_FAILURES_SHOWN = 5;

    @Mixin
    private StudyOptions options = new StudyOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs made at once. Default: all cores, or 1 for your own classes.")
    private @Nullable Integer threads;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Saves runs as they finish, then report.html, CSV, LaTeX and SVG. Repeat the command to resume or add to it.")
    private @Nullable Path out;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description =
                    "Results this close tie: absolutely where the optimum is known, and else relatively. Default: 1e-8.")
    private double tolerance = 1e-8;

    @Mixin
    private ScoringOptions measures = new ScoringOptions();

    @Spec
    private CommandSpec command;

    private final Map<Study.Job, RunRecord> records = new ConcurrentHashMap<>();

    @Override
    public Integer call() {
        Checks.range("--threads", threads == null ? 1 : threads, 1, 1024);
        try {
            Study study = options.study(out);
            require(tolerance >= 0 && tolerance < 1, "--tolerance must be from 0 to below 1, but is %s", tolerance);
            Scoring asked = measures.asked(study);
            try (Store store = out == null ? null : new Store(out, study)) {
                return store == null
                        ? compare(study, asked, null)
                        : compare(
                                store.study(),
                                measures.inForce(
                                        asked, store, command.commandLine().getErr()),
                                store);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use a file or folder: " + e, e);
        }
    }

    private int compare(Study study, Scoring scoring, @Nullable Store store) throws IOException {
        PrintWriter errors = command.commandLine().getErr();
        List<Study.Job> missing = new ArrayList<>(study.jobs());
        if (store != null) {
            for (Study.Job job : missing) {
                store.load(job).ifPresent(record -> records.put(job, record));
            }
            missing.removeIf(job -> records.containsKey(job)
                    || study.isOutdated(study.contenders().get(job.algorithm())));
            study.contenders().stream()
                    .filter(study::isOutdated)
                    .forEach(old -> errors.println("The runs of " + old.label() + " are from " + old.origin()
                            + ", which today's algorithm may not repeat; they are never pooled with new ones."));
            if (!records.isEmpty()) {
                errors.println("Found " + records.size() + " saved runs; " + missing.size() + " to go.");
            }
        }
        // A user's simulation or algorithm may share files or state between its instances.
        boolean safe =
                study.subjects().stream().allMatch(subject -> subject.facts().cheap())
                        && study.contenders().stream()
                                .allMatch(contender -> contender.code().isEmpty());
        int atOnce = threads != null ? threads : safe ? Runtime.getRuntime().availableProcessors() : 1;
        Turns turns = new Turns(study, missing, atOnce);
        Jobs.run("runs", missing.size(), atOnce, i -> turns.take(missing.get(i), job -> make(study, job, store)));

        List<String> words = options.command(study);
        words.addAll(List.of("--tolerance", String.valueOf(tolerance)));
        words.addAll(store == null ? List.of() : ScoringOptions.words(scoring, store));
        Report report = new Report(study, records, scoring, tolerance, words);
        List<String> failures = report.failures();
        command.commandLine().getOut().print(report.text());
        if (store != null && out != null) {
            report.files().forEach(store::write);
            command.commandLine().getOut().println("Report: " + out.resolve("report.html"));
        }
        command.commandLine().getOut().flush();
        failures.stream().limit(MOST_FAILURES_SHOWN).forEach(failure -> errors.println("pss: " + failure));
        if (!failures.isEmpty()) {
            errors.println(
                    "pss: " + failures.size() + " run(s) failed and rank last; the same command tries them again.");
        }
        return failures.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private RunRecord make(Study study, Study.Job job, @Nullable Store store) {
        RunRecord record = study.run(job);
        records.put(job, record);
        if (store != null && !record.hasFailed()) {
            store.save(job, record);
        }
        return record;
    }
}
