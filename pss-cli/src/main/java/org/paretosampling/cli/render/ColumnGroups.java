package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.List;

/** Splits a table that is too wide into tables of about equally many columns. Each repeats the first, which names the rows. */
final class ColumnGroups {
    private ColumnGroups() {}

    /** The indexes of each group's columns. */
    static List<List<Integer>> of(double[] widths, double room) {
        List<List<Integer>> fullest = filled(widths, room, widths.length);
        List<List<Integer>> even = filled(widths, room, (int) Math.ceil((widths.length - 1.0) / fullest.size()));
        return even.size() == fullest.size() ? even : fullest;
    }

    private static List<List<Integer>> filled(double[] widths, double room, int most) {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> group = new ArrayList<>(List.of(0));
        for (int c = 1; c < widths.length; c++) {
            double taken = group.stream().mapToDouble(k -> widths[k]).sum();
            if (group.size() > most || (group.size() > 1 && taken + widths[c] > room)) {
                groups.add(group);
                group = new ArrayList<>(List.of(0));
            }
            group.add(c);
        }
        groups.add(group);
        return groups;
    }
}
