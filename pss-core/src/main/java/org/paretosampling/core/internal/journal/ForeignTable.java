package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Results in a table that is no journal of this run, such as a spreadsheet's. Its columns are found by name, and a line
 * that cannot be read spoils no other.
 */
public final class ForeignTable {
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** A line of the table: its row, or else why it has none. An output that is left empty is NaN. */
    public record Line(int number, Optional<Row> row, String flaw) {}

    private final Columns columns;
    private final RowReader reader;
    private final List<String> header;
    private final int[] places;
    private final int status;

    /**
     * Reads the lines below the header, or refuses a table that lacks a column or whose numbers are in doubt.
     *
     * @param optional the outputs that need no column
     */
    public static List<Line> read(byte[] bytes, Translator problem, Collection<String> optional) {
        String text = Csv.decode(bytes);
        require(text.indexOf('\0') < 0, "it is no text file; save it as CSV");
        List<String> names = names(problem.columns());
        List<String> fewestMissing =
                names.stream().filter(name -> !optional.contains(name)).toList();
        for (char delimiter : Csv.DELIMITERS.toCharArray()) {
            List<Csv.Line> table = Csv.split(text, delimiter);
            for (int k = 0; k < Math.min(table.size(), Sheet.MOST_LINES_TO_THE_HEADER); k++) {
                int[] places = Sheet.places(names, table.get(k).cells());
                List<String> missing = IntStream.range(0, places.length)
                        .filter(c -> places[c] < 0 && !optional.contains(names.get(c)))
                        .mapToObj(names::get)
                        .toList();
                if (missing.isEmpty()) {
                    return new ForeignTable(problem, table.get(k).cells(), places)
                            .lines(table.subList(k + 1, table.size()), delimiter);
                }
                fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
            }
        }
        throw new IllegalArgumentException("it has no column for " + String.join(", ", fewestMissing)
                + "; its header must name each variable, objective and constraint as the problem does");
    }

    private static List<String> names(Columns columns) {
        return columns.names()
                .subList(0, columns.variables().size() + columns.outputs().size());
    }

    private ForeignTable(Translator problem, List<String> header, int[] places) {
        this.columns = problem.columns();
        this.reader = new RowReader(problem, false);
        this.header = header;
        this.places = places;
        List<String> others = new ArrayList<>(header);
        IntStream.of(places).filter(place -> place >= 0).forEach(place -> others.set(place, ""));
        for (String name : names(columns)) {
            require(
                    others.stream().noneMatch(cell -> Csv.holds(cell, name)),
                    "it has two columns named %s; rename one",
                    name);
        }
        this.status = Sheet.places(List.of("status"), others)[0];
    }

    private List<Line> lines(List<Csv.Line> table, char delimiter) {
        for (Csv.Line line : table) {
            require(
                    line.cells().stream()
                            .noneMatch(cell -> cell.lines().skip(1).anyMatch(next -> isARow(next, delimiter))),
                    "line %d leaves a quote open, which takes in the rows below it; close it",
                    line.number());
        }
        List<String> numbers = table.stream()
                .flatMap(line -> IntStream.range(0, places.length)
                        .filter(this::holdsNumbers)
                        .mapToObj(c -> cell(line, places[c])))
                .filter(RowReader::isNumber)
                .toList();
        List<String> withCommas =
                numbers.stream().filter(number -> number.contains(",")).toList();
        boolean mayBeThousands = delimiter != ';' && withCommas.stream().allMatch(THOUSANDS.asMatchPredicate());
        if (!withCommas.isEmpty()) {
            require(
                    !mayBeThousands && numbers.stream().noneMatch(number -> number.contains(".")),
                    "the comma in '%s' may be a decimal mark or a thousands mark; write all numbers with a decimal point and no thousands marks",
                    withCommas.get(0));
        }
        return table.stream().map(this::line).toList();
    }

    /** Tells a row from a remark that goes on in a new line. */
    private boolean isARow(String text, char delimiter) {
        return text.chars().filter(c -> c == delimiter).count() >= header.size() - 1;
    }

    private boolean holdsNumbers(int column) {
        List<Columns.Column> variables = columns.variables();
        return column >= variables.size() || variables.get(column).choices().isEmpty();
    }

    private static String cell(Csv.Line line, int place) {
        return place < 0 || place >= line.cells().size() ? "" : line.cells().get(place);
    }

    private Line line(Csv.Line line) {
        try {
            return new Line(line.number(), Optional.of(row(line)), "");
        } catch (IllegalArgumentException e) {
            return new Line(line.number(), Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private Row row(Csv.Line line) {
        List<String> cells = line.cells();
        require(
                cells.stream().skip(header.size()).allMatch(String::isBlank),
                "it has more cells than the header, so they may have shifted");
        require(status < cells.size(), "it is cut short");
        require(
                !RowReader.trimmed(cell(line, status)).toLowerCase(Locale.ROOT).startsWith("fail"),
                "its status says that it failed");
        List<String> outputs = columns.outputs();
        int count = columns.variables().size();
        return new Row(
                IntStream.range(0, count)
                        .mapToDouble(j -> reader.variable(j, cell(line, places[j])))
                        .toArray(),
                IntStream.range(0, outputs.size())
                        .mapToDouble(i -> reader.number(outputs.get(i), cell(line, places[count + i])))
                        .toArray(),
                "",
                Row.OK,
                0);
    }
}
