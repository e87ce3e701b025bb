package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table that fits the page of LaTeX's plain article, with no package but booktabs. One that is too wide gets smaller
 * type and wrapped cells. If it is still too wide, or too tall, it goes on in further tabulars.
 */
final class LatexTable {
    /** The article's line is 345 points long at size 10. All widths are in points at that size. */
    private static final double LINE = 345;

    /** Larger type grows faster than the line does, so a table in the document's own size must be narrower. */
    private static final double PLAIN_LINE = 325;

    private static final double PLAIN_GAP = 12;
    private static final double SMALL_GAP = 7;

    /** The width of type at size 8 over that at size 10. */
    private static final double SMALL = 0.85;

    private static final String SMALL_TYPE = "\\fontsize{8}{10}\\selectfont\\setlength{\\tabcolsep}{3.5pt}%\n";

    /** The width of bold type over that of plain type. */
    private static final double BOLD = 1.17;

    /** A longer word may be broken between its pieces, and a longer piece anywhere. */
    private static final double LONGEST_WORD = 90;

    private static final double LONGEST_PIECE = 120;
    private static final int PLAIN_LINES = 35;
    private static final int SMALL_LINES = 45;

    /** A column of the table, by its index, with the width that its text may take. */
    private record Column(int index, double width) {}

    private final List<List<Cell>> rows;

    /** Cells of several lines need space between the rows. */
    private final boolean spaced;

    /** The first row is the header. */
    LatexTable(List<List<Cell>> rows) {
        this.rows = rows;
        this.spaced = rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.lines().size() > 1);
    }

    @Override
    public String toString() {
        List<Column> unwrapped = IntStream.range(0, rows.get(0).size())
                .mapToObj(c -> new Column(c, fullWidth(c)))
                .toList();
        if (unwrapped.stream().mapToDouble(column -> column.width() + PLAIN_GAP).sum() <= PLAIN_LINE) {
            return stacked(tabulars(unwrapped, PLAIN_LINES)) + "\n";
        }
        return "{" + SMALL_TYPE
                + stacked(groups().stream()
                        .flatMap(group -> tabulars(widened(group), SMALL_LINES).stream())
                        .toList())
                + "}\n";
    }

    private static String stacked(List<String> tabulars) {
        return String.join("\\par\\medskip\n", tabulars);
    }

    private static double width(Cell cell, String text) {
        return (cell.bold() ? BOLD : 1) * Latex.width(text);
    }

    /** The width of the widest of the texts that a column's lines are split into. */
    private double widest(int column, Function<String, Stream<String>> split) {
        return rows.stream()
                .map(row -> row.get(column))
                .flatMapToDouble(cell -> cell.lines().stream().flatMap(split).mapToDouble(text -> width(cell, text)))
                .max()
                .orElse(0);
    }

    private double fullWidth(int column) {
        return widest(column, Stream::of);
    }

    private Column narrowest(int column) {
        double unbroken = widest(
                column,
                line -> Cell.words(line)
                        .flatMap(word -> Latex.width(word) <= LONGEST_WORD ? Stream.of(word) : Cell.pieces(word)));
        // A cell of many words should not become a tower.
        return new Column(column, Math.min(LONGEST_PIECE, Math.max(unbroken, fullWidth(column) / 5)));
    }

    /** How much more width the text of these columns could take in small type. */
    private static double room(List<Column> columns) {
        return (LINE - 1 - SMALL_GAP * columns.size()) / SMALL
                - columns.stream().mapToDouble(Column::width).sum();
    }

    private List<List<Column>> groups() {
        List<Column> columns =
                IntStream.range(0, rows.get(0).size()).mapToObj(this::narrowest).toList();
        double[] widths = columns.stream()
                .mapToDouble(column -> column.width() + SMALL_GAP / SMALL)
                .toArray();
        return ColumnGroups.of(rows, widths, room(List.of())).stream()
                .map(group -> group.stream().map(columns::get).toList())
                .toList();
    }

    /** Shares out the room, first to the columns that need little of it to stay unwrapped. */
    private List<Column> widened(List<Column> group) {
        List<Column> columns = new ArrayList<>(group);
        columns.sort(Comparator.comparingDouble(column -> fullWidth(column.index()) - column.width()));
        for (int k = 0; k < columns.size(); k++) {
            Column column = columns.get(k);
            columns.set(
                    k,
                    new Column(
                            column.index(),
                            Math.min(
                                    fullWidth(column.index()), column.width() + room(columns) / (columns.size() - k))));
        }
        columns.sort(Comparator.comparingInt(Column::index));
        return columns;
    }

    /** A tabular cannot break across pages, so each gets at most so many lines. */
    private List<String> tabulars(List<Column> columns, int mostLines) {
        List<String> tabulars = new ArrayList<>();
        int from = 1;
        do {
            int to = from;
            double lines = lines(0, columns);
            while (to < rows.size() && (to == from || lines + lines(to, columns) <= mostLines)) {
                lines += lines(to++, columns);
            }
            tabulars.add("\\noindent\\begin{tabular}{" + "l".repeat(columns.size()) + "}\n\\toprule\n" + row(0, columns)
                    + "\\midrule\n"
                    + IntStream.range(from, to)
                            .mapToObj(r -> row(r, columns))
                            .collect(Collectors.joining(spaced ? "\\addlinespace\n" : ""))
                    + "\\bottomrule\n\\end{tabular}");
            from = to;
        } while (from < rows.size());
        return tabulars;
    }

    private double lines(int row, List<Column> columns) {
        return (spaced ? 0.5 : 0)
                + columns.stream()
                        .mapToInt(column -> lines(rows.get(row).get(column.index()), column.width()))
                        .max()
                        .orElse(1);
    }

    /** Wrapped lines are not full, so each is taken to hold two thirds of what it could. */
    private static int lines(Cell cell, double width) {
        return cell.lines().stream()
                .mapToDouble(line -> width(cell, line) / width)
                .mapToInt(ratio -> ratio > 1 ? (int) Math.ceil(1.5 * ratio) : 1)
                .sum();
    }

    private String row(int row, List<Column> columns) {
        return columns.stream()
                .map(column -> cell(rows.get(row).get(column.index()), column.width()))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Cell cell, double width) {
        String lines = cell.lines().stream()
                .map(line -> (cell.bold() ? "\\bfseries\\boldmath " : "") + line(cell, line, width))
                .collect(Collectors.joining("\\\\ "));
        return cell.lines().size() > 1 ? "\\begin{tabular}[t]{@{}l@{}}" + lines + "\\end{tabular}" : lines;
    }

    private static String line(Cell cell, String text, double width) {
        Predicate<String> fits = part -> width(cell, part) <= width;
        if (fits.test(text)) {
            return Latex.escape(text);
        }
        return "\\parbox[t]{" + Table.number(SMALL * width, 4) + "pt}{\\raggedright "
                + Cell.words(text).map(word -> breakable(word, fits)).collect(Collectors.joining(" ")) + "\\strut}";
    }

    private static String breakable(String word, Predicate<String> fits) {
        if (fits.test(word)) {
            return Latex.escape(word);
        }
        return Cell.pieces(word)
                .flatMap(piece -> fits.test(piece) ? Stream.of(piece) : Latex.letters(piece))
                .map(Latex::escape)
                .collect(Collectors.joining("\\allowbreak{}"));
    }
}
