package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.check.Checks;

/** Reads a journal's rows, in any order of columns and with either decimal mark. What is in doubt is refused. */
final class RowReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?((\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?|Infinity)");

    private final Columns columns;
    private final Consumer<Row> check;
    private final List<Row> rows = new ArrayList<>();
    private boolean points;
    private boolean commas;

    /** Reads the text. The check may refuse a row. */
    RowReader(String text, Columns columns, Consumer<Row> check) {
        this.columns = columns;
        this.check = check;
        for (char delimiter : new char[] {',', ';', '\t'}) {
            List<Csv.Line> lines = Csv.split(text, delimiter);
            for (int k = 0; k < Math.min(lines.size(), 10); k++) { // a title may stand above the header
                int[] places = places(lines.get(k).cells());
                if (IntStream.of(places).allMatch(place -> place >= 0)) {
                    read(lines.subList(k + 1, lines.size()), places, !text.endsWith("\n"));
                    return;
                }
            }
        }
        throw new IllegalArgumentException(
                "it has no header with the columns " + columns.header().strip());
    }

    List<Row> rows() {
        return rows;
    }

    boolean sawDecimalCommas() {
        return commas;
    }

    private int[] places(List<String> header) {
        BitSet taken = new BitSet();
        List<String> names = columns.names();
        return names.stream()
                .mapToInt(name -> {
                    boolean unique =
                            names.stream().filter(name::equalsIgnoreCase).count() == 1;
                    for (int c = taken.nextClearBit(0); c < header.size(); c = taken.nextClearBit(c + 1)) {

                        if (Csv.holds(header.get(c), name)
                                || (unique && header.get(c).strip().equalsIgnoreCase(name))) {
                            taken.set(c);
                            return c;
                        }
                    }
                    return -1;
                })
                .toArray();
    }

    private void read(List<Csv.Line> lines, int[] places, boolean lastIsOpen) {
        int width = IntStream.of(places).max().orElseThrow() + 1;
        for (int k = 0; k < lines.size(); k++) {
            List<String> cells = lines.get(k).cells();
            if (k == lines.size() - 1
                    && (cells.size() < width || (lastIsOpen && !isNumber(cells.get(places[places.length - 1]))))) {
                return; // torn by a crash
            }
            rows.add(Checks.naming("line " + lines.get(k).number(), () -> {
                require(cells.size() >= width, "it has %d cells, but needs %d", cells.size(), width);
                Row row = row(IntStream.of(places).mapToObj(cells::get).iterator());
                check.accept(row);
                return row;
            }));
        }
    }

    private Row row(Iterator<String> cells) {
        double[] variables = columns.variables().stream()
                .mapToDouble(column ->
                        column.choices().isEmpty() ? number(column.name(), cells.next()) : choice(column, cells.next()))
                .toArray();
        require(Arrays.stream(variables).allMatch(Double::isFinite), "a variable has no value");
        double[] outputs = columns.outputs().stream()
                .mapToDouble(name -> number(name, cells.next()))
                .toArray();
        String note = columns.hasNotes() ? cells.next().strip() : "";
        String status = cells.next().replace('\u00a0', ' ').strip();
        boolean ok = status.equalsIgnoreCase(Row.OK);
        require(
                ok || status.regionMatches(true, 0, Row.FAILED, 0, Row.FAILED.length()),
                "its status must be ok or failed, but is '%s'",
                status);
        return new Row(variables, outputs, note, ok ? Row.OK : status, number("seconds", cells.next()));
    }

    private static String bare(String cell) {
        return cell.replace('\u00a0', ' ').strip().replaceFirst("^'", "").replace('\u2212', '-');
    }

    private double number(String name, String cell) {
        String text = bare(cell);
        if (text.isEmpty() || text.equals("NaN")) {
            return Double.NaN;
        }
        points |= text.contains(".");
        commas |= text.contains(",");
        require(NUMBER.matcher(text).matches(), "%s is '%s', which is no plain number", name, cell);
        require(
                !(points && commas),
                "%s is '%s', but the file has both decimal points and commas; use one, and no thousands marks",
                name,
                cell);
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Spreadsheets turn "007" into 7 and "true" into TRUE, which is undone if only one choice fits. */
    private static int choice(Columns.Column column, String cell) {
        List<String> choices = column.choices();
        List<Predicate<String>> ways = List.of(
                cell::equals,
                choice -> Csv.holds(cell, choice),
                choice -> choice.equalsIgnoreCase(cell.strip())
                        || (isNumber(choice) && isNumber(cell) && valueOf(choice) == valueOf(cell)));
        for (Predicate<String> fits : ways) {
            List<String> fitting = choices.stream().filter(fits).toList();
            if (fitting.size() == 1) {
                return choices.indexOf(fitting.get(0));
            }
        }
        throw new IllegalArgumentException(column.name() + " is '" + cell + "', which is none of its choices");
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(bare(cell)).matches();
    }

    private static double valueOf(String cell) {
        return Double.parseDouble(bare(cell).replace(',', '.'));
    }
}
