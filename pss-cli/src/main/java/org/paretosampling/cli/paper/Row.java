package org.paretosampling.cli.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A row of one of the paper's tables: its settings, and the printed figures as "name=figures". */
public record Row(String table, String problem, double alpha, int iterations, int runs, List<String> quoted) {
    static final int POPULATION = 30;

    public static List<Row> all() {
        try (InputStream in = Objects.requireNonNull(Row.class.getResourceAsStream("quoted.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(","))
                    .map(f -> new Row(
                            f[0],
                            f[1],
                            Double.parseDouble(f[2]),
                            Integer.parseInt(f[3]),
                            Integer.parseInt(f[4]),
                            Arrays.asList(f).subList(5, f.length)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The paper's iterations come after the first generation. */
    public int budget() {
        return POPULATION * (iterations + 1);
    }

    /** The printed figures by the algorithm's name. Table 10 names its rival after the figure, as in "Rival=1.3 (PFA)". */
    Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        quoted.stream()
                .map(figure ->
                        figure.replaceFirst("Rival=(.*) \\((.*)\\)", "$2=$1").split("=", 2))
                .filter(pair -> !pair[0].equals("Rival"))
                .forEach(pair -> figures.put(pair[0], pair[1]));
        return figures;
    }

    /** Section 3.1 counts the runs that find the global basin. */
    boolean isIllustration() {
        return table.equals("3.1");
    }

    boolean isDesign() {
        return table.equals("10");
    }

    /** The problem with its optimum moved. CEC 2017 is off-centre already, and a design cannot be moved. */
    String shiftedProblem() {
        return needsCecData() || isDesign() ? problem : problem + "_shift1";
    }

    public boolean needsCecData() {
        return problem.startsWith("CEC2017");
    }
}
