package org.paretosampling.cli.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Release;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.study.Framework;

/**
 * The files that {@code pss paper --out} writes from its finished tables.
 *
 * @param forFigure6 Table 7, which is run only if it is not among the others; empty without the CEC data
 */
record PaperReport(PaperFile settings, List<Rerun> reruns, Optional<Rerun> forFigure6) {
    static final String SHIFTED = "The quoted figures are for the optima where they were. Tables 7 to 10 are not moved:"
            + " CEC 2017 is off-centre already, and a design cannot be.";

    private static final String NO_DATA =
            "This figure and Tables 7 to 9 need the data of the CEC 2017 competition, which"
                    + " has no licence and so is not shipped. Download CEC17_fast_pow-C++.zip from"
                    + " https://github.com/P-N-Suganthan/CEC2017-BoundContrained, and repeat the command with"
                    + " --cec-data CEC17_fast_pow-C++.zip. The saved runs are kept.";

    /** The content of each file, by its name. */
    Map<String, String> files() {
        Page page = new Page("The PSS paper, rerun");
        page.paragraph(
                "This report repeats the experiments of M. Shaqfa and K. Beyer, \"Pareto-like sequential sampling"
                        + " heuristic for global optimisation\", Soft Computing 25, 9077-9096, 2021 (CC BY 4.0). The column"
                        + " 'Quoted' holds the paper's printed mean +- standard deviation, or in Table 10 its best value."
                        + " All other columns were measured. Lower values are better.");
        page.warning(settings.shifted() ? "Each function's optimum is moved. " + SHIFTED : "");
        reruns.forEach(rerun -> addTable(page, rerun));
        page.section("Figure 5");
        OddsPlots.caption().forEach(page::paragraph);
        page.plots(OddsPlots.plots());
        addBestRuns(page);
        page.section("How it was made").code(commands()).table("algorithms", algorithms());
        page.paragraph("This report was made with PSS for Java " + Release.CURRENT + ", MOEA Framework "
                + Framework.MOEA.version() + ", jMetal " + Framework.JMETAL.version() + " and Java "
                + Runtime.version() + ". The file runs.csv has the result of every run.");

        Map<String, String> files = new LinkedHashMap<>(page.exports());
        files.put("runs.csv", runs().csv());
        files.put("report.html", page.html());
        return files;
    }

    private static void addTable(Page page, Rerun rerun) {
        Tables tables = new Tables(rerun);
        String title = rerun.plan().title();
        page.section(title).paragraph(tables.caption() + ".").table(title, tables.statistics());
        tables.tallies().forEach(page::paragraph);
        if (rerun.rows().get(0).isDesign()) {
            page.paragraph("The paper gives no α or budget for this table, so those are ours. ConcreteBeam is not the"
                    + " paper's beam, and GearTrain_continuous allows fractions of teeth.");
            page.heading("The best runs").table(title + " best", tables.bestValues());
            page.heading("Their designs").table(title + " designs", tables.bestDesigns());
        }
    }

    private void addBestRuns(Page page) {
        page.section("Figure 6");
        if (forFigure6.isEmpty()) {
            page.warning(NO_DATA);
            return;
        }
        // If the table was not asked for, its runs take too little time to be worth saving.
        Rerun table = reruns.stream()
                .filter(rerun -> rerun.plan().table().equals(BestRunPlots.TABLE))
                .findFirst()
                .orElseGet(() -> forFigure6.get().complete());
        page.paragraph(
                String.format(Locale.ROOT, BestRunPlots.CAPTION, table.plan().runs()));
        table.rows().forEach(row -> page.plots(new BestRunPlots(table, row).plots()));
    }

    /** One command for all tables that have the same runs and rivals. */
    private String commands() {
        Map<String, String> tablesByFlags = reruns.stream()
                .map(Rerun::plan)
                .collect(Collectors.toMap(
                        plan -> " --runs " + plan.runs() + (plan.rivals() ? " --rivals " : " ") + settings.flags(),
                        Plan::table,
                        (earlier, later) -> earlier + "," + later,
                        LinkedHashMap::new));
        return tablesByFlags.entrySet().stream()
                .map(each -> "pss paper --table " + each.getValue() + each.getKey()
                        + (forFigure6.isPresent() ? " --cec-data CEC17_fast_pow-C++.zip" : "") + " --out DIR")
                .collect(Collectors.joining("\n"));
    }

    private Table algorithms() {
        Table table = new Table("Table", "Algorithm", "Runs from");
        for (Rerun rerun : reruns) {
            rerun.rows().stream()
                    .flatMap(row -> rerun.entrants(row).stream().map(entrant -> rerun.contender(row, entrant)))
                    .distinct()
                    .forEach(contender -> table.add(rerun.plan().table(), contender.label(), contender.origin()));
        }
        return table;
    }

    private Table runs() {
        Table table = new Table("table", "problem", "algorithm", "seed", "value", "variables");
        for (Rerun rerun : reruns) {
            for (Row row : rerun.rows()) {
                for (Entrant entrant : rerun.entrants(row)) {
                    Contender contender = rerun.contender(row, entrant);
                    rerun.results(row, entrant)
                            .forEach(result -> table.add(
                                    row.table(),
                                    rerun.problem(row).facts().name(),
                                    contender.label(),
                                    result.seed(),
                                    result.value(),
                                    result.variables()));
                }
            }
        }
        return table;
    }
}
