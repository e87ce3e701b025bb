package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the cells of a journal's rows, with either decimal mark. What is in doubt is refused. */
final class RowReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?((\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?|Infinity)");

    private final Translator problem;
    private final Columns columns;
    private final boolean changed;

    /** For each variable, the index of each choice as we write it. */
    private final List<Map<String, Integer>> written;

    private boolean points;
    private boolean commas;

    /** If the problem has {@code changed}, a row that does not fit it is no mistake, and is set aside. */
    RowReader(Translator problem, boolean changed) {
        this.problem = problem;
        this.columns = problem.columns();
        this.changed = changed;
        this.written = columns.variables().stream().map(RowReader::written).toList();
    }

    private static Map<String, Integer> written(Columns.Column column) {
        Map<String, Integer> indexes = new HashMap<>();
        column.choices().forEach(choice -> indexes.put(Csv.inert(choice), indexes.size()));
        return indexes;
    }

    boolean sawDecimalCommas() {
        return commas;
    }

    /** The cells must be in the order of the columns. */
    Row read(List<String> cells) {
        Row row = parse(cells.iterator());
        if (!changed) {
            problem.check(row);
            return row;
        }
        return Arrays.stream(row.variables()).noneMatch(Double::isNaN) && problem.fits(row) ? row : row.setAside();
    }

    private Row parse(Iterator<String> cells) {
        double[] variables = new double[written.size()];
        Arrays.setAll(variables, j -> variable(j, cells.next()));
        double[] outputs = columns.outputs().stream()
                .mapToDouble(name -> number(name, cells.next()))
                .toArray();
        String note = columns.hasNotes() ? trimmed(cells.next()) : "";
        String status = trimmed(cells.next());
        boolean ok = status.equalsIgnoreCase(Row.OK);
        require(
                ok || status.regionMatches(true, 0, Row.FAILED, 0, Row.FAILED.length()),
                "its status must be ok or failed, but is '%s'",
                status);
        return new Row(variables, outputs, note, ok ? Row.OK : status, number("seconds", cells.next()));
    }

    double variable(int j, String cell) {
        Columns.Column column = columns.variables().get(j);
        if (column.choices().isEmpty()) {
            double value = number(column.name(), cell);
            require(Double.isFinite(value), "the variable %s has no value", column.name());
            return value;
        }
        Integer exact = written.get(j).get(cell);
        return exact != null ? exact : choice(column, cell);
    }

    /**
     * Spreadsheets turn "007" into 7 and "true" into TRUE, which is undone if only one choice fits. After a change that
     * guess is not safe, as the cell may hold a choice that has been taken out.
     */
    private double choice(Columns.Column column, String cell) {
        List<String> choices = column.choices();
        List<Predicate<String>> ways = List.of(
                cell::equals,
                choice -> !changed && Csv.holds(cell, choice),
                choice -> !changed
                        && (choice.equalsIgnoreCase(trimmed(cell))
                                || (isNumber(choice) && isNumber(cell) && valueOf(choice) == valueOf(cell))));
        for (Predicate<String> fits : ways) {
            List<String> fitting = choices.stream().filter(fits).toList();
            if (fitting.size() == 1) {
                return choices.indexOf(fitting.get(0));
            }
        }
        require(changed, "%s is '%s', which is none of its choices", column.name(), cell);
        return Double.NaN;
    }

    double number(String name, String cell) {
        String text = bare(cell);
        if (text.isEmpty() || text.equals("NaN")) {
            return Double.NaN;
        }
        require(NUMBER.matcher(text).matches(), "%s is '%s', which is no plain number", name, cell);
        points |= text.contains(".");
        commas |= text.contains(",");
        require(
                !(points && commas),
                "%s is '%s', but the file has both decimal points and commas; use one, and no thousands marks",
                name,
                cell);
        return valueOf(text);
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(bare(cell)).matches();
    }

    private static double valueOf(String cell) {
        return Double.parseDouble(bare(cell).replace(',', '.'));
    }

    private static String bare(String cell) {
        String text = trimmed(cell).replace('\u2212', '-');
        return text.startsWith("'") ? text.substring(1) : text;
    }

    static String trimmed(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }
}
