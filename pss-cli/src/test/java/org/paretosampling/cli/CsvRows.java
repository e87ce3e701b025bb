package org.paretosampling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The rows of one of a study's CSV files, whose cells hold no quotes or line breaks. */
record CsvRows(List<String> header, List<List<String>> rows) {
    static CsvRows in(Path file) throws IOException {
        List<List<String>> lines = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)).stream()
                        .map(cell -> cell.replace("\"", ""))
                        .toList())
                .toList();
        return new CsvRows(lines.get(0), lines.subList(1, lines.size()));
    }

    CsvRows where(String column, Object value) {
        int c = header.indexOf(column);
        return new CsvRows(
                header,
                rows.stream().filter(row -> row.get(c).equals(value.toString())).toList());
    }

    List<String> texts(String column) {
        return rows.stream().map(row -> row.get(header.indexOf(column))).toList();
    }

    /** An empty cell is NaN. */
    double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell.replace("Inf", "Infinity")))
                .toArray();
    }
}
