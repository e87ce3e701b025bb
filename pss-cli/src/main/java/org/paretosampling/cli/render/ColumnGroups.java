package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.List;

/** Splits a table that is too wide into tables of about equally many columns. Each repeats those that name the rows. */
final class ColumnGroups {
    private ColumnGroups() {}

    /** The indexes of each group's columns. */
    static List<List<Integer>> of(List<List<Cell>> rows, double[] widths, double room) {
        List<Integer> names =
                widths.length > 2 && !tellApart(rows, 1) && tellApart(rows, 2) ? List.of(0, 1) : List.of(0);
        List<List<Integer>> fullest = filled(names, widths, room, widths.length);
        int share = (int) Math.ceil((double) (widths.length - names.size()) / fullest.size());
        List<List<Integer>> even = filled(names, widths, room, share);
        return even.size() == fullest.size() ? even : fullest;
    }

    /** Whether no two rows are the same in so many first columns. */
    private static boolean tellApart(List<List<Cell>> rows, int columns) {
        return rows.stream().map(row -> row.subList(0, columns)).distinct().count() == rows.size();
    }

    private static List<List<Integer>> filled(List<Integer> names, double[] widths, double room, int most) {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> group = new ArrayList<>(names);
        for (int c = names.size(); c < widths.length; c++) {
            double taken = group.stream().mapToDouble(k -> widths[k]).sum();
            int others = group.size() - names.size();
            if (others >= most || (others > 0 && taken + widths[c] > room)) {
                groups.add(group);
                group = new ArrayList<>(names);
            }
            group.add(c);
        }
        groups.add(group);
        return groups;
    }
}
