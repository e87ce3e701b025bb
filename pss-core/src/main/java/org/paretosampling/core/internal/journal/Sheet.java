package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.check.Checks;

/**
 * A journal's table, read with any delimiter and order of columns. It gives the rows, and the same table in our own
 * form, in which the user's own columns follow ours.
 */
final class Sheet {
    /** A title may stand above the header. */
    static final int MOST_LINES_TO_THE_HEADER = 10;

    private final Columns columns;
    private final RowReader reader;
    private final int[] places;
    private final int width;
    private final int[] usersPlaces;
    private final String header;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    /** See {@link RowReader} for {@code changed}. */
    static Sheet read(String text, Translator problem, boolean changed) {
        List<String> names = problem.columns().names();
        for (char delimiter : Csv.DELIMITERS.toCharArray()) {
            List<Csv.Line> table = Csv.split(text, delimiter);
            for (int k = 0; k < Math.min(table.size(), MOST_LINES_TO_THE_HEADER); k++) {
                int[] places = places(names, table.get(k).cells());
                if (IntStream.of(places).allMatch(place -> place >= 0)) {
                    return new Sheet(table.subList(k, table.size()), places, !text.endsWith("\n"), problem, changed);
                }
            }
        }
        throw new IllegalArgumentException(
                "it has no header with the columns " + problem.columns().header());
    }

    static Sheet empty(Translator problem) {
        return read(problem.columns().header(), problem, false);
    }

    /** The column of each name, or -1. */
    static int[] places(List<String> names, List<String> header) {
        BitSet taken = new BitSet();
        return names.stream()
                .mapToInt(name -> {
                    for (int c = taken.nextClearBit(0); c < header.size(); c = taken.nextClearBit(c + 1)) {
                        if (Csv.holds(header.get(c), name)
                                || (header.get(c).strip().equalsIgnoreCase(name) && isUnique(name, names))) {
                            taken.set(c);
                            return c;
                        }
                    }
                    return -1;
                })
                .toArray();
    }

    private static boolean isUnique(String name, List<String> names) {
        return names.stream().filter(name::equalsIgnoreCase).count() == 1;
    }

    private Sheet(List<Csv.Line> table, int[] places, boolean lastIsOpen, Translator problem, boolean changed) {
        this.columns = problem.columns();
        this.reader = new RowReader(problem, changed);
        this.places = places;
        this.width = IntStream.of(places).max().orElseThrow() + 1;
        BitSet used = new BitSet();
        table.forEach(line -> IntStream.range(0, line.cells().size())
                .filter(c -> !line.cells().get(c).isBlank())
                .forEach(used::set));
        IntStream.of(places).forEach(used::clear);
        this.usersPlaces = used.stream().toArray();
        this.header = columns.header() + usersCells(table.get(0).cells());
        for (int k = 1; k < table.size(); k++) {
            Csv.Line line = table.get(k);
            if (k < table.size() - 1 || !isTorn(line.cells(), lastIsOpen)) {
                rows.add(Checks.naming("line " + line.number(), () -> read(line.cells())));
            }
        }
    }

    /** Whether a crash has cut the last row short. None of ours has several lines, as a stray quote would make it. */
    private boolean isTorn(List<String> cells, boolean open) {
        return (cells.size() < width || (open && !RowReader.isNumber(cells.get(places[places.length - 1]))))
                && cells.stream().noneMatch(cell -> cell.strip().contains("\n"));
    }

    private Row read(List<String> cells) {
        require(cells.size() >= width, "it has %d cells, but needs %d", cells.size(), width);
        Row row = reader.read(IntStream.of(places).mapToObj(cells::get).toList());
        List<String> ours = columns.cells(row);
        IntStream.range(0, row.variables().length)
                .filter(j -> Double.isNaN(row.variables()[j])) // a choice that has been taken out
                .forEach(j -> ours.set(j, Csv.quoted(cells.get(places[j]))));
        lines.add(String.join(",", ours) + usersCells(cells));
        return row;
    }

    /** The end of a line, with the cells of the user's columns exactly as they were. */
    private String usersCells(List<String> cells) {
        return IntStream.of(usersPlaces)
                .mapToObj(c -> "," + (c < cells.size() ? Csv.quoted(cells.get(c)) : ""))
                .collect(Collectors.joining("", "", "\n"));
    }

    List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    boolean sawDecimalCommas() {
        return reader.sawDecimalCommas();
    }

    String header() {
        return header;
    }

    /** The header, and the rows that have these indexes. */
    String text(IntPredicate kept) {
        return IntStream.range(0, lines.size())
                .filter(kept)
                .mapToObj(lines::get)
                .collect(Collectors.joining("", header, ""));
    }

    /** How a new row is written below this header. */
    Appender.Form form() {
        return new Appender.Form(columns, header, usersCells(List.of()));
    }
}
