package org.paretosampling.cli.optimize;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.journal.Row;

/** Which limits a design misses, and by how much, while no design is feasible. */
record Misses(ProblemFile file, Row design) {
    private static final int MOST_ON_A_LINE = 3;

    private IntStream missed() {
        return IntStream.range(0, file.constraints().size()).filter(i -> slack(design, i) < 0);
    }

    private double value(Row row, int i) {
        return file.constraintsOf(row.outputs())[i];
    }

    private double slack(Row row, int i) {
        return file.constraints().get(i).slack(value(row, i));
    }

    private boolean isTooHigh(int i) {
        return value(design, i) > file.constraints().get(i).limit().upper();
    }

    /** With its share of the limit, unless that is 0 or the edge of a tolerance around 0. */
    private String amount(int i) {
        Limit limit = file.constraints().get(i).limit();
        double end = isTooHigh(i) ? limit.upper() : limit.lower();
        double share = -slack(design, i) / Math.abs(end);
        boolean aroundZero = end == 0 || (limit.lower() == -limit.upper() && share > 10);
        return Table.number(-slack(design, i), 3) + (aroundZero ? "" : " (" + Table.number(100 * share, 2) + "%)");
    }

    /** For the progress line, such as "stress 12 (13%) too high". */
    String brief() {
        long more = missed().count() - MOST_ON_A_LINE;
        return missed().limit(MOST_ON_A_LINE)
                        .mapToObj(i -> Table.plain(file.constraints().get(i).name()) + " " + amount(i)
                                + (isTooHigh(i) ? " too high" : " too low"))
                        .collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    /** The rows, which must all be able to win, tell a limit that is out of reach from limits that conflict. */
    void addTo(Page page, List<Row> rows) {
        if (missed().findAny().isPresent()) { // under noise, a design may meet every limit and yet not have proved it
            page.section("The limits that it misses")
                    .paragraph(
                            "A limit that no design meets may be out of reach. One that some meet may conflict with another.")
                    .table("missed", table(rows));
        }
    }

    private Table table(List<Row> rows) {
        Table table =
                new Table("Missed limit", "Must be", "Is", "Missed by", "Designs that meet it", "Nearest value of all");
        missed().forEach(i -> {
            ProblemFile.Bound bound = file.constraints().get(i);
            long meeting = rows.stream().filter(row -> slack(row, i) >= 0).count();
            table.add(
                    bound.name(),
                    bound.describe(limit -> Table.number(limit, 8)),
                    Table.number(value(design, i), 8),
                    amount(i),
                    meeting + " of " + rows.size(),
                    meeting > 0
                            ? ""
                            : Table.number(
                                    value(Collections.max(rows, Comparator.comparingDouble(row -> slack(row, i))), i),
                                    8));
        });
        return table;
    }
}
