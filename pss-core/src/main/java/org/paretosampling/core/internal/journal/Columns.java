package org.paretosampling.core.internal.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A journal's columns, and how a row is written in them. */
public record Columns(List<Column> variables, List<String> outputs, boolean hasNotes) {
    /** A variable's column. It holds numbers, unless it has choices. */
    public record Column(String name, List<String> choices) {}

    List<String> names() {
        return Stream.of(
                        variables.stream().map(Column::name),
                        outputs.stream(),
                        hasNotes ? Stream.of("note", "status", "seconds") : Stream.of("status", "seconds"))
                .flatMap(names -> names.map(Columns::oneLine))
                .toList();
    }

    /** The first line, without its end. */
    String header() {
        return names().stream().map(Csv::cell).collect(Collectors.joining(","));
    }

    /** The cells as they stand in the file, in a list that the caller may change. */
    List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            List<String> choices = variables.get(j).choices();
            double value = row.variables()[j];
            cells.add(choices.isEmpty() || Double.isNaN(value) ? cell(value) : Csv.cell(choices.get((int) value)));
        }
        Arrays.stream(row.outputs()).forEach(value -> cells.add(cell(value)));
        if (hasNotes) {
            cells.add(row.note());
        }
        cells.add(Csv.cell(oneLine(row.status())));
        cells.add(cell(Math.rint(1000 * row.seconds()) / 1000));
        return cells;
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? number(value) : Double.isNaN(value) ? "" : Csv.cell(Double.toString(value));
    }

    /** Every digit, and none after the point of a whole number. */
    private static String number(double value) {
        String text = Double.toString(value);
        boolean whole = Math.abs(value) < 1e15 && value == Math.rint(value) && !text.equals("-0.0");
        return whole ? Long.toString((long) value) : text;
    }

    /** UTF-8 cannot hold half of a surrogate pair, which is left where text was cut. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cntrl}\\v]+", " ").replaceAll("\\p{Cs}", "?");
    }
}
