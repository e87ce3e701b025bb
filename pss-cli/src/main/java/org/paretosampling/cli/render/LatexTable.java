package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    private static final double LONGEST_WORD = 120;
    private static final int PLAIN_LINES = 35;
    private static final int SMALL_LINES = 45;

    /** A column of the table, by its index, with the width that its text may take. */
    private record Column(int index, double width) {}

    private final List<List<String>> rows;

    /** The first row is the header. */
    LatexTable(List<List<String>> rows) {
        this.rows = rows;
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

    private double fullWidth(int column) {
        return rows.stream()
                .mapToDouble(row -> Latex.width(row.get(column)))
                .max()
                .orElse(0);
    }

    private Column narrowest(int column) {
        double longestWord = rows.stream()
                .flatMap(row -> words(row.get(column)))
                .mapToDouble(Latex::width)
                .max()
                .orElse(0);
        // A cell of many words should not become a tower.
        return new Column(column, Math.min(LONGEST_WORD, Math.max(longestWord, fullWidth(column) / 4)));
    }

    /** A record such as "3 / 1 / 0" counts as one word. */
    private static Stream<String> words(String cell) {
        return Stream.of(cell.split("(?<!/) (?!/)"));
    }

    /** How much more width the text of these columns could take in small type. */
    private static double room(List<Column> columns) {
        return (LINE - 1 - SMALL_GAP * columns.size()) / SMALL
                - columns.stream().mapToDouble(Column::width).sum();
    }

    /** As many columns as fit side by side. Each group repeats the first, which names the rows. */
    private List<List<Column>> groups() {
        List<List<Column>> groups = new ArrayList<>();
        List<Column> group = new ArrayList<>(List.of(narrowest(0)));
        for (int c = 1; c < rows.get(0).size(); c++) {
            group.add(narrowest(c));
            if (room(group) < 0) {
                groups.add(List.copyOf(group.subList(0, group.size() - 1)));
                group.subList(1, group.size() - 1).clear();
            }
        }
        groups.add(group);
        return groups;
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
            int lines = lines(0, columns);
            while (to < rows.size() && (to == from || lines + lines(to, columns) <= mostLines)) {
                lines += lines(to++, columns);
            }
            tabulars.add("\\noindent\\begin{tabular}{" + "l".repeat(columns.size()) + "}\n\\toprule\n" + row(0, columns)
                    + "\\midrule\n"
                    + IntStream.range(from, to).mapToObj(r -> row(r, columns)).collect(Collectors.joining())
                    + "\\bottomrule\n\\end{tabular}");
            from = to;
        } while (from < rows.size());
        return tabulars;
    }

    /** Wrapped lines are not full, so each is taken to hold two thirds of what it could. */
    private int lines(int row, List<Column> columns) {
        return columns.stream()
                .mapToDouble(column -> Latex.width(rows.get(row).get(column.index())) / column.width())
                .mapToInt(ratio -> ratio > 1 ? (int) Math.ceil(1.5 * ratio) : 1)
                .max()
                .orElse(1);
    }

    private String row(int row, List<Column> columns) {
        return columns.stream()
                .map(column -> cell(rows.get(row).get(column.index()), column.width()))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(String text, double width) {
        if (Latex.width(text) <= width) {
            return Latex.escape(text);
        }
        return "\\parbox[t]{" + Table.number(SMALL * width, 4) + "pt}{\\raggedright "
                + words(text).map(word -> breakable(word, width)).collect(Collectors.joining(" ")) + "\\strut}";
    }

    /** A word that is too long may break after a sign such as ':', or else anywhere. */
    private static String breakable(String word, double width) {
        if (Latex.width(word) <= width) {
            return Latex.escape(word);
        }
        return Stream.of(word.split("(?<=[:=,/_])|(?<=\\+)(?!\\d)|(?<=\\.)(?!\\d)"))
                .flatMap(part -> Latex.width(part) <= width
                        ? Stream.of(part)
                        : part.codePoints().mapToObj(Character::toString))
                .map(Latex::escape)
                .collect(Collectors.joining("\\allowbreak{}"));
    }
}
