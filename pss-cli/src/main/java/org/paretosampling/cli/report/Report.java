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
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.study.OwnAlgorithms;
import org.paretosampling.cli.study.ReferenceSets;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;

/** A study's results, as text for the terminal and as the files of its folder. */
public final class Report {
    private final Study study;
    private final Scoring scoring;
    private final double tolerance;
    private final List<String> command;
    private final List<String> ownWarnings;
    private final List<Comparison> comparisons;
    private final Ranking ranking;
    private final List<String> failures = new ArrayList<>();

    /** The command is the words that repeat the study. */
    public Report(
            Study study, Map<Study.Job, RunRecord> records, Scoring scoring, double tolerance, List<String> command) {
        this.study = study;
        this.scoring = scoring;
        this.tolerance = tolerance;
        this.command = command;
        this.ownWarnings = OwnAlgorithms.warnings(study, records);
        this.comparisons = IntStream.range(0, study.subjects().size())
                .mapToObj(problem -> new Comparison(study, problem, records, scoring, tolerance))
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
        if (!scoring.isCurrent() && hasFronts()) {
            warnings.add(noteOnOldMeasure());
        }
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

    private boolean hasFronts() {
        return comparisons.stream().anyMatch(on -> on.measure instanceof Measure.Volume);
    }

    private String noteOnOldMeasure() {
        String corrected = comparisons.stream()
                .map(Comparison::name)
                .filter(ReferenceSets::isNegated)
                .collect(Collectors.joining(", "));
        return "Note: this study began before release 1.2.0, and all of its runs keep the hypervolume of that time,"
                + " which gives no credit for the ends of a known front, and knows no fronts in jMetal."
                + " New studies have other figures; add --rescore to get those from the saved runs."
                + (corrected.isEmpty()
                        ? ""
                        : " The figures on " + corrected
                                + " are corrected, since the reference front had the wrong signs then.");
    }

    public String text() {
        StringBuilder text = new StringBuilder(headline() + "\n\n");
        for (Comparison on : comparisons) {
            text.append((on.title() + "\n" + new Yardstick(on).text()).strip() + "\n\n");
            text.append(new ProblemTables(on).results() + "\n");
        }
        if (ranking.isOfUse()) {
            text.append("Across problems\n\n" + ranking.table() + "\n" + ranking.verdict() + "\n");
        }
        Stream.concat(method().stream(), warnings().stream()).forEach(line -> text.append(line + "\n"));
        return text.toString();
    }

    /** The content of each file, by its name. */
    public Map<String, String> files() {
        Provenance provenance = new Provenance(study);
        Targets targets = Targets.of(comparisons);
        TargetShares shares = TargetShares.of(ranking, targets);
        Page page = new Page("PSS study")
                .paragraph(headline() + ". Every algorithm is scored on its first " + study.budget()
                        + " evaluations, and a run that fails or finds nothing feasible ranks last. "
                        + String.join(" ", method())
                        + " Each table is also in the folder tables, as LaTeX, and each figure in figures, as SVG.");
        warnings().forEach(page::warning);
        page.warning(failures.isEmpty() ? "" : failures.size() + " run(s) failed; they are listed at the end.");
        addAcross(page, shares);
        addMeans(page);
        comparisons.forEach(on -> addProblem(page, on, targets));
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
                shares.csv().csv(),
                "ecdf-per-variable.csv",
                shares.csvPerVariable().csv(),
                "ert.csv",
                RunningTimes.csv(comparisons, targets).csv(),
                "settings.csv",
                provenance.csv().csv()));
        files.putAll(ToolFiles.of(comparisons, targets));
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
        page.plots(plots).paragraph(targets.known().isEmpty() ? "" : targets.caption());
        if (ranking.isOfUse()) {
            page.heading("Wins, ties and losses")
                    .paragraph("Of the row against the column, by each problem's test. A tie is no clear difference.")
                    .table("wins", ranking.records())
                    .heading("Medians")
                    .table("medians", ranking.medians());
        }
    }

    private void addMeans(Page page) {
        MeansTable means = new MeansTable(comparisons);
        page.section("Means").table("means", means.caption(), means.table());
        if (hasFronts()) {
            page.heading("The hypervolume's reference points").table("reference points", Yardstick.table(comparisons));
        }
        List<Comparison> distances =
                comparisons.stream().flatMap(on -> on.byIgdPlus().stream()).toList();
        if (!distances.isEmpty()) {
            MeansTable igdPlus = new MeansTable(distances);
            page.heading("IGD+").table("means igd plus", igdPlus.caption(), igdPlus.table());
        }
    }

    private static void addProblem(Page page, Comparison on, Targets targets) {
        ProblemTables tables = new ProblemTables(on);
        ProgressPlots progress = new ProgressPlots(on);
        page.section(on.name())
                .paragraph(on.title() + ".")
                .paragraph(new Yardstick(on).text())
                .table(on.name(), tables.results());
        if (!on.tests.isEmpty()) {
            page.heading("Effect sizes")
                    .paragraph(
                            "Vargha and Delaney's A: the chance that a run of the row beats one of the column. A star marks p < 0.05.")
                    .table(on.name() + " effects", tables.effects());
        }
        if (on.optimum.isPresent()) {
            RunningTimes times = new RunningTimes(on, targets);
            page.heading("Expected running time")
                    .table(on.name() + " ert", times.caption(), times.table())
                    .plots(List.of(times.plot()));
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
