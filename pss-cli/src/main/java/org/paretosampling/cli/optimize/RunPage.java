package org.paretosampling.cli.optimize;

import java.util.List;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Page;
import org.paretosampling.core.internal.journal.Row;

/** The report of one run: its result, what the calls say about that, the history of the search, and its failures. */
record RunPage(Results results, List<Import> imports) {
    String html(String headline) {
        ProblemFile file = results.file;
        Summary summary = new Summary(results);
        Page page = new Page(file.name()).paragraph(headline).section(summary.title());
        page.paragraph(summary.origin()).paragraph(summary.legend());
        Row best = results.best().get(0);
        if (summary.isFront()) {
            FrontSection front = new FrontSection(file, results.best());
            front.addLandmarks(page);
            front.addVariables(page);
            new SlopesSection(results, front.compromise()).addSlopes(page, "the front's " + front.nameOfCompromise());
            page.section("All designs of the front").table("best", summary.best());
        } else if (results.isFeasible()) {
            page.table("best", summary.best());
            SlopesSection slopes = new SlopesSection(results, best);
            slopes.addPrices(page);
            slopes.addSlopes(page, "the best design");
        } else {
            page.table("best", summary.best());
            new Misses(file, best).addTo(page, results.usable());
            new SlopesSection(results, best).addSlopes(page, "this design");
        }
        new Histories(results).addTo(page);
        if (!imports.isEmpty()) {
            page.section("Imported rows")
                    .paragraph("They cost none of the budget. The plots show them at evaluation 0.");
            imports.forEach(table -> table.addTo(page));
        }
        page.section("Failures");
        return (results.failed() == 0
                        ? page.paragraph("No evaluation has failed.")
                        : page.table("failures", summary.failures()))
                .section("The problem")
                .code(String.join("\n", file.definition()))
                .html();
    }
}
