package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.report.Comparison.Entry;
import org.paretosampling.cli.study.OwnAlgorithms;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;

/** A study's results, as text for the terminal and as the files of its folder. */
public final class Report {
    private final Study study;
    private final double tolerance;
    private final List<String> command;
    private final List<String> ownWarnings;
    private final List<Comparison> comparisons;
    private final Ranking ranking;
    private final List<String> failures = new ArrayList<>();

    /** The command is the words that repeat the study. */
    public Report(Study study, Map<Study.Job, RunRecord> records, double tolerance, List<String> command) {
        this.study = study;
        this.tolerance = tolerance;
        this.command = command;
        this.ownWarnings = OwnAlgorithms.warnings(study, records);
        this.comparisons = IntStream.range(0, study.subjects().size())
                .mapToObj(problem -> new Comparison(study, problem, records, tolerance))
                .toList();
        this.ranking = new Ranking(comparisons);
        for (Study.Job job : study.jobs()) {
            RunRecord record = records.get(job);
            if (record != null && record.hasFailed()) {
                failures.add(study.describe(job) + " failed: " + record.failure());
            }
        }
    }

    /** A line for each run that has failed. */
    public List<String> failures() {
        return failures;
    }

    private String headline() {
        return study.framework().title() + ", " + study.runs() + " run(s) of " + study.budget() + " evaluations, seeds "
                + study.seed() + " to " + (study.seed() + study.runs() - 1);
    }

    private List<String> method() {
        return List.of(
                "p: two-sided Mann-Whitney test, Holm-corrected over all pairs on the problem.",
                "Results tie within a tolerance of " + Table.number(tolerance, 6)
                        + ": absolute where the optimum is known, and else relative.");
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(ownWarnings);
        comparisons.stream()
                .filter(Comparison::hasTooFewRuns)
                .findFirst()
                .ifPresent(on -> warnings.add("Warning: with " + on.entries.size() + " algorithms, " + study.runs()
                        + " run(s) are too few to show a difference, however large; use --runs " + on.leastRuns()
                        + " at the very least."));
        for (boolean ignored : new boolean[] {false, true}) {
            String peers = study.contenders().stream()
                    .filter(each -> study.needsPenalty(each) && study.ignoredConstraints(each) == ignored)
                    .map(Contender::label)
                    .collect(Collectors.joining(", "));
            if (!peers.isEmpty()) {
                warnings.add(
                        ignored
                                ? "Warning: the stored runs of " + peers
                                        + " ignored the constraints, so they lose unfairly; raise --runs to make them anew."
                                : "Note: jMetal's " + peers
                                        + " ignore constraints, so they got a penalty: an infeasible point has a huge value that grows with its violation.");
            }
        }
        return warnings;
    }

    public String text() {
        StringBuilder text = new StringBuilder(headline() + "\n\n");
        comparisons.forEach(on -> text.append(on.title() + "\n\n" + new ProblemTables(on).results() + "\n"));
        if (ranking.isOfUse()) {
            text.append("Across problems\n\n" + ranking.table() + "\n" + ranking.verdict() + "\n");
        }
        Stream.concat(method().stream(), warnings().stream()).forEach(line -> text.append(line + "\n"));
        return text.toString();
    }

    /** The content of each file, by its name. */
    public Map<String, String> files() {
        Provenance provenance = new Provenance(study);
        TargetShares targets = TargetShares.of(ranking);
        Page page = new Page("PSS study")
                .paragraph(headline() + ". Every algorithm is scored on its first " + study.budget()
                        + " evaluations, and a run that fails or finds nothing feasible ranks last. "
                        + String.join(" ", method())
                        + " Each table is also in the folder tables, as LaTeX, and each figure in figures, as SVG.");
        warnings().forEach(page::warning);
        page.warning(failures.isEmpty() ? "" : failures.size() + " run(s) failed; they are listed at the end.");
        addAcross(page, targets);
        comparisons.forEach(on -> addProblem(page, on));
        if (!failures.isEmpty()) {
            page.section("Failed runs").code(String.join("\n", failures));
        }
        page.section("Settings")
                .paragraph("This command repeats the study:")
                .code(Provenance.quoted(command))
                .table("versions", provenance.versions())
                .table("problems", provenance.problems())
                .table("settings", provenance.settings());

        Map<String, String> files = CsvFiles.of(comparisons);
        files.putAll(Map.of(
                "ranks.csv",
                ranking.ranksCsv().csv(),
                "pairs.csv",
                ranking.pairsCsv().csv(),
                "ecdf.csv",
                targets.csv().csv(),
                "settings.csv",
                provenance.csv().csv()));
        files.putAll(page.exports());
        files.put("report.html", page.html());
        return files;
    }

    private void addAcross(Page page, TargetShares targets) {
        List<Plot> plots = new ArrayList<>();
        if (ranking.isOfUse()) {
            page.section("Across problems").table("ranks", ranking.table()).paragraph(ranking.verdict());
            plots.add(ranking.diagram());
        }
        if (!targets.known().isEmpty()) {
            plots.add(targets.plot());
        }
        page.plots(plots)
                .paragraph(
                        targets.known().isEmpty()
                                ? ""
                                : "The targets are 51 errors from 100 down to 1e-8, five to a decade, on each problem with a known optimum.");
        if (ranking.isOfUse()) {
            page.heading("Wins, ties and losses")
                    .paragraph("Of the row against the column, by each problem's test. A tie is no clear difference.")
                    .table("wins", ranking.records())
                    .heading("Medians")
                    .table("medians", ranking.medians());
        }
    }

    private static void addProblem(Page page, Comparison on) {
        ProblemTables tables = new ProblemTables(on);
        ProgressPlots progress = new ProgressPlots(on);
        page.section(on.name()).paragraph(on.title() + ".").table(on.name(), tables.results());
        if (!on.tests.isEmpty()) {
            page.heading("Effect sizes")
                    .paragraph(
                            "Vargha and Delaney's A: the chance that a run of the row beats one of the column. A star marks p < 0.05.")
                    .table(on.name() + " effects", tables.effects());
        }
        page.heading("Convergence")
                .paragraph(progress.caption())
                .plots(List.of(progress.convergence()))
                .plots(progress.milestones());
        if (on.facts.goals().size() > 1) {
            page.heading("Fronts")
                    .paragraph("Each algorithm's median run, on the same axes.")
                    .plots(new FrontPlots(on).panels());
        }
        for (Entry entry : on.entries) {
            RegionPlots plots = new RegionPlots(on, entry);
            if (plots.hasRegions()) {
                page.heading("The region of " + plots.subject()).plots(plots.regions());
                if (!on.facts.plane().isEmpty()) {
                    page.heading("The samples of " + plots.subject())
                            .paragraph(plots.caption())
                            .plots(List.of(plots.samples()));
                }
            }
        }
    }
}
