package org.paretosampling.cli.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.core.internal.journal.Csv;

/** Rows of text and numbers, written as aligned text (which is also Markdown), CSV or HTML, the same in any locale. */
public final class Table {
    private static final int DIGITS = 5;

    /** What would break a line, steer a terminal or turn the direction of the writing. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private final List<List<Object>> rows = new ArrayList<>();

    public Table(String... header) {
        this(Arrays.asList(header));
    }

    public Table(List<String> header) {
        rows.add(List.copyOf(header));
    }

    public void add(Object... cells) {
        rows.add(List.of(cells));
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
        return plain
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded);
    }

    /** A share or score, with three decimals. */
    public static String score(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private static String text(Object cell) {
        return cell instanceof Double value ? number(value, DIGITS) : plain(cell.toString());
    }

    /** A user's text as it may stand on one line of a terminal. */
    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** A bar gets a backslash, as in Markdown, so that it ends no cell. */
    private static String aligned(Object cell) {
        return text(cell).replace("|", "\\|");
    }

    @Override
    public String toString() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c -> rows.stream()
                        .mapToInt(row -> aligned(row.get(c)).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<Object> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(c -> StringUtils.rightPad(aligned(row.get(c)), widths[c]))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        lines.add(
                1,
                Arrays.stream(widths)
                        .mapToObj(width -> "-".repeat(width + 2))
                        .collect(Collectors.joining("|", "|", "|\n")));
        return String.join("", lines);
    }

    /** Numbers keep every digit, and are left empty if there are none. Text can never be taken for a formula. */
    public String csv() {
        return csv("", "");
    }

    /** The same, for programs that need a number in every row. An infinity is written as R and pandas read it. */
    public String csvWithInfinities() {
        return csv("Inf", "-Inf");
    }

    private String csv(String plusInfinity, String minusInfinity) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double value && value.isInfinite()
                                ? (value > 0 ? plusInfinity : minusInfinity)
                                : field(cell))
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String field(Object cell) {
        if (cell instanceof Number number) {
            return Double.isNaN(number.doubleValue()) ? "" : number.toString();
        }
        return Csv.cell(cell.toString());
    }

    String html() {
        return new HtmlTable(cells()).toString();
    }

    /** For HTML and for SVG, in which a control character would be an error. */
    static String escape(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\n]]|[\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For the package booktabs. */
    String latex() {
        return new LatexTable(cells()).toString();
    }

    private List<List<Cell>> cells() {
        return rows.stream().map(row -> row.stream().map(Table::cell).toList()).toList();
    }

    private static Cell cell(Object content) {
        return content instanceof Cell cell
                ? new Cell(cell.lines().stream().map(Table::plain).toList(), cell.bold())
                : new Cell(List.of(text(content)), false);
    }
}
