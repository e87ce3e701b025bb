package org.paretosampling.cli.report;

import static org.paretosampling.cli.render.Table.escape;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.study.Release;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;

/** A study's results, as text for the terminal and as the files of its folder. */
public final class Report {
    private static final String TEST = "p: two-sided Mann-Whitney test, Holm-corrected over all pairs on the problem.";
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <link rel="icon" href="data:,"><title>PSS study</title><style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 910px; margin: 2em auto; padding: 0 1em }
            h2 { margin-top: 2em; border-bottom: 1px solid #ccc; overflow-wrap: anywhere }
            p { color: #555 }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
            th, td { padding: 4px 14px 4px 0; text-align: left; border-bottom: 1px solid #e4e4e4; white-space: nowrap }
            .plots { display: flex; flex-wrap: wrap }
            .legend span { margin-right: 1.2em; white-space: nowrap }
            .legend i { display: inline-block; width: .9em; height: .9em; margin-right: .3em }
            svg { max-width: 100%; height: auto; font-size: 12px }
            .title { font-weight: 600; font-size: 13px }
            .grid { stroke: #e8e8e8 }
            .frame { stroke: #888; fill: none }
            </style></head><body><h1>PSS study</h1>
            """;

    private final Study study;
    private final List<Comparison> comparisons;
    private final List<String> failures;

    public Report(Study study, Map<Study.Job, RunRecord> records, List<String> failures) {
        this.study = study;
        this.failures = failures;
        this.comparisons = IntStream.range(0, study.subjects().size())
                .mapToObj(problem -> new Comparison(study, problem, records))
                .filter(comparison -> !comparison.entries.isEmpty())
                .toList();
    }

    private String headline() {
        return study.framework().title() + ", " + study.runs() + " run(s) of " + study.budget() + " evaluations, seeds "
                + study.seed() + " to " + (study.seed() + study.runs() - 1);
    }

    public String text() {
        return comparisons.stream()
                .map(on -> on.title() + "\n\n" + on.table() + "\n")
                .collect(Collectors.joining("", headline() + "\n\n", TEST + "\n"));
    }

    /** The content of each file, by its name. */
    public Map<String, String> files() {
        Map<String, String> files = CsvFiles.of(comparisons);
        files.put("report.html", page());
        return files;
    }

    private String page() {
        Table settings = new Table("Setting", "Value");
        study.settings().forEach(settings::add);
        study.contenders()
                .forEach(each ->
                        settings.add("runs of " + each.label(), each.origin().toString()));
        settings.add("report", "PSS for Java " + Release.CURRENT);
        return HEAD
                + paragraph(headline() + ". Every algorithm is scored on its first " + study.budget()
                        + " evaluations. Properties that are not shown have their defaults.")
                + settings.html()
                + (failures.isEmpty()
                        ? ""
                        : "<h2>Failed runs, which are left out</h2>"
                                + failures.stream().map(Report::paragraph).collect(Collectors.joining()))
                + comparisons.stream().map(Report::section).collect(Collectors.joining())
                + "</body></html>\n";
    }

    private static String section(Comparison on) {
        String legend = on.entries.stream()
                .map(entry -> "<span><i style='background:" + Plot.colour(entry.index()) + "'></i>"
                        + escape(entry.label()) + "</span>")
                .collect(Collectors.joining(" ", "<div class='legend'>", "</div>"));
        ProgressPlots progress = new ProgressPlots(on);
        StringBuilder html = new StringBuilder(
                        "<h2>" + escape(on.title()) + "</h2>" + on.table().html())
                .append(paragraph(TEST + " A run with nothing feasible ranks last, and is not drawn."))
                .append(figure(
                        "Convergence",
                        on.subject.facts().optimum().isPresent() ? "Errors below 1e-12 are drawn at 1e-12." : "",
                        legend,
                        progress.convergence()))
                .append(figure(
                        "Runs at milestones",
                        "Dots are runs, the bar spans the quartiles with the median across it, and the cloud is the density.",
                        legend,
                        progress.rainclouds()));
        if (on.subject.facts().goals().size() > 1) {
            html.append(figure(
                    "Fronts",
                    "Each algorithm's median run"
                            + (on.subject.facts().reference().isEmpty() ? "." : ", and the reference front in grey."),
                    legend,
                    new FrontPlots(on).fronts()));
        }
        on.entries.forEach(entry -> html.append(regionFigures(on, entry)));
        return html.toString();
    }

    private static String regionFigures(Comparison on, Comparison.Entry entry) {
        Comparison.Run run = entry.runs().get(0);
        if (run.record().rows(RunRecord.Kind.REGION).isEmpty()) {
            return "";
        }
        RegionPlots plots = new RegionPlots(on, run.record(), Plot.colour(entry.index()));
        String subject = entry.label() + ", seed " + run.seed();
        String regions = figure(
                "The region of " + subject,
                "The band is the prominent region, and the line is the best point.",
                "",
                plots.regions());
        if (on.subject.facts().plane().isEmpty()) {
            return regions;
        }
        String source = on.subject.facts().cheap()
                ? ""
                : " The landscape is filled in from the nearest sample, so it costs no evaluations.";
        return regions
                + figure(
                        "The samples of " + subject,
                        "Lighter ground is better, and the red dot is the best point. A long run is thinned." + source,
                        "",
                        plots.samples());
    }

    private static String figure(String title, String caption, String legend, String plots) {
        return "<h3>" + escape(title) + "</h3>" + paragraph(caption) + legend + "<div class='plots'>" + plots
                + "</div>\n";
    }

    private static String paragraph(String text) {
        return text.isEmpty() ? "" : "<p>" + escape(text) + "</p>\n";
    }
}
