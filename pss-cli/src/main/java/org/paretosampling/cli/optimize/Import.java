package org.paretosampling.cli.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.internal.journal.ForeignTable;
import org.paretosampling.core.internal.journal.Row;

/** The rows that one table of earlier results gives to a problem, and why its other lines give none. */
final class Import {
    /** How far a spreadsheet's arithmetic may have moved a value off a step or a bound, as a share of it. */
    private static final double ROUNDING = 1e-12;

    private static final int MOST_REASONS = 12;
    private static final int MOST_LINES = 5;

    private final String name;
    private final ProblemFile file;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, List<Integer>> linesByReason = new LinkedHashMap<>();
    private final int lines;

    /** {@code isNew} passes a row unless the run has it already. Each row's note says where it is from. */
    Import(String name, byte[] table, ProgramRows problem, Predicate<Row> isNew) {
        this.name = name;
        this.file = problem.file();
        List<ForeignTable.Line> all = ForeignTable.read(table, problem, file.recorded());
        this.lines = all.size();
        for (ForeignTable.Line line : all) {
            Optional<Row> row = line.row()
                    .map(read -> new Row(
                            onAllowedValues(read.variables()),
                            read.outputs(),
                            name + ", line " + line.number(),
                            Row.OK,
                            0));
            String reason = row.map(
                            each -> flaw(each).orElseGet(() -> isNew.test(each) ? "" : "the run has it already"))
                    .orElse(line.flaw());
            if (reason.isEmpty()) {
                rows.add(row.orElseThrow());
            } else {
                linesByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(line.number());
            }
        }
    }

    /** Only a value that is not allowed as it stands is moved, since its outputs belong to it. */
    private double[] onAllowedValues(double[] design) {
        return IntStream.range(0, design.length)
                .mapToDouble(j -> {
                    Input input = file.inputs().get(j);
                    double nearest = input.nearest(design[j]);
                    boolean moves = !ProgramRows.allows(input, design[j])
                            && Math.abs(nearest - design[j]) <= ROUNDING * Math.abs(nearest);
                    return moves ? nearest : design[j];
                })
                .toArray();
    }

    private Optional<String> flaw(Row row) {
        return IntStream.range(0, row.variables().length)
                .filter(j -> !ProgramRows.allows(file.inputs().get(j), row.variables()[j]))
                .mapToObj(j -> file.inputs().get(j).name() + " has a value that the problem file does not allow")
                .findFirst()
                .or(() -> file.breach(row.variables())
                        .map(rule -> "it breaks the rule " + rule.bound().name()))
                .or(() -> file.flaw(row.outputs()).map(flaw -> flaw.replaceFirst(" is NaN$", " has no value")));
    }

    List<Row> rows() {
        return rows;
    }

    boolean isWhole() {
        return linesByReason.isEmpty();
    }

    String headline() {
        return "Imported " + rows.size() + " of the " + lines + " rows in " + Table.plain(name) + ".";
    }

    void addTo(Page page) {
        page.paragraph(headline());
        if (!isWhole()) {
            page.table("unused rows", unused());
        }
    }

    /** The commonest reason first. */
    Table unused() {
        Table table = new Table("Not used, because", "Rows", "Lines");
        List<Map.Entry<String, List<Integer>>> reasons = linesByReason.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .toList();
        reasons.stream().limit(MOST_REASONS).forEach(entry -> add(table, entry.getKey(), entry.getValue()));
        if (reasons.size() > MOST_REASONS) {
            add(
                    table,
                    "of other flaws",
                    reasons.stream()
                            .skip(MOST_REASONS)
                            .flatMap(entry -> entry.getValue().stream())
                            .sorted()
                            .toList());
        }
        return table;
    }

    private static void add(Table table, String reason, List<Integer> numbers) {
        table.add(
                StringUtils.abbreviateMiddle(reason, "...", 120),
                numbers.size(),
                numbers.stream().limit(MOST_LINES).map(String::valueOf).collect(Collectors.joining(", "))
                        + (numbers.size() > MOST_LINES ? ", ..." : ""));
    }
}
