package org.paretosampling.cli.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that fits the report's page. Its cells wrap, and if it is still too wide, it goes on in further tables. */
final class HtmlTable {
    /** In pixels, as the page's style has them. */
    private static final double PAGE = 890;

    private static final double GAP = 12;

    /** The reader's font may be this much wider than Helvetica. */
    private static final double WIDE_FONT = 1.15;

    /** A word of more letters may be broken. */
    private static final int LONGEST_WORD = 20;

    private final List<List<Cell>> rows;

    /** The first row is the header. */
    HtmlTable(List<List<Cell>> rows) {
        this.rows = rows;
    }

    @Override
    public String toString() {
        double[] widths = IntStream.range(0, rows.get(0).size())
                .mapToDouble(this::narrowest)
                .toArray();
        return ColumnGroups.of(rows, widths, PAGE).stream().map(this::table).collect(Collectors.joining());
    }

    private double narrowest(int column) {
        return IntStream.range(0, rows.size())
                .mapToDouble(r -> narrowest(rows.get(r).get(column), r == 0))
                .max()
                .orElse(0);
    }

    private static double narrowest(Cell cell, boolean header) {
        double width = cell.lines().stream()
                .flatMap(Cell::words)
                .flatMap(HtmlTable::unbroken)
                .mapToDouble(Lettering::width)
                .max()
                .orElse(0);
        return GAP + WIDE_FONT * (header || cell.bold() ? Lettering.BOLD : 1) * width;
    }

    private static Stream<String> unbroken(String word) {
        return word.length() <= LONGEST_WORD
                ? Stream.of(word)
                : Cell.pieces(word)
                        .flatMap(piece -> piece.length() <= LONGEST_WORD
                                ? Stream.of(piece)
                                : Lettering.wrapped(piece, PAGE / 10).stream());
    }

    private String table(List<Integer> columns) {
        return IntStream.range(0, rows.size())
                .mapToObj(r -> columns.stream()
                        .map(c -> cell(rows.get(r).get(c), r == 0 ? "th" : "td"))
                        .collect(Collectors.joining("", "<tr>", "</tr>\n")))
                .collect(Collectors.joining("", "<div class=\"scroll\"><table>", "</table></div>\n"));
    }

    private static String cell(Cell cell, String tag) {
        boolean wraps = cell.lines().stream()
                .anyMatch(
                        line -> line.length() > LONGEST_WORD || Cell.words(line).count() > 1);
        String text = cell.lines().stream()
                .map(line -> wraps
                        ? Cell.words(line).map(HtmlTable::breakable).collect(Collectors.joining(" "))
                        : Table.escape(line))
                .collect(Collectors.joining("<br>"));
        return "<" + tag + (wraps ? " class='wraps'>" : ">") + (cell.bold() ? "<b>" + text + "</b>" : text) + "</" + tag
                + ">";
    }

    /** A browser would also break a number such as 1e-08 at its hyphen. */
    private static String breakable(String word) {
        return unbroken(word)
                .map(piece -> piece.matches(".*\\de-\\d.*")
                        ? "<span class='whole'>" + Table.escape(piece) + "</span>"
                        : Table.escape(piece))
                .collect(Collectors.joining("<wbr>"));
    }
}
