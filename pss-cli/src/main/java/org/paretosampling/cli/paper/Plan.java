package org.paretosampling.cli.paper;

import java.util.List;

/** One of the paper's tables as it is to be run: how often, and whether with the rivals. */
record Plan(String table, int runs, boolean rivals) {
    /** The tables in the paper's order. */
    static final List<String> TABLES =
            Row.all().stream().map(Row::table).distinct().toList();

    /** With as many runs as the paper has, and no rivals. */
    static Plan asPrinted(String table) {
        return new Plan(table, rowsOf(table).get(0).runs(), false);
    }

    private static List<Row> rowsOf(String table) {
        return Row.all().stream().filter(row -> row.table().equals(table)).toList();
    }

    List<Row> rows() {
        return rowsOf(table);
    }

    boolean needsCecData() {
        return rows().get(0).needsCecData();
    }

    String title() {
        return (rows().get(0).isIllustration() ? "Section " : "Table ") + table;
    }
}
