package org.paretosampling.cli.study;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** All that is kept of one run, as rows of numbers. Its text form is described in docs/reference.md. */
public final class RunRecord {
    private static final String HEADER = "pss-run 3";
    private static final List<String> HEADERS = List.of("pss-run 1", "pss-run 2", HEADER);
    private static final String END = "end";

    /** Each kind of row. Objectives are held as costs, which are negated where they are maximised. */
    public enum Kind {
        /** Evaluations made. */
        SPENT,
        /** Evaluations, and the costs of a feasible point that was best or non-dominated then. */
        TRACE,
        /** Violation and costs of a point of the result, with its variables as text. */
        RESULT,
        /** Evaluations, and then for the first variables the region's lower and upper bound. */
        REGION,
        /** Evaluations, and the first variables of a new best point. */
        BEST,
        /** Evaluations, both variables and the first objective of a point in the plane; from version 2, its violation too. */
        SAMPLE,
        /** Evaluations that failed and were tolerated, if any were. From version 2. */
        FAILED,
        /** Evaluations, and the cost of a new best feasible point, if there is one objective. From version 3. */
        IMPROVED
    }

    /** One line of the file. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    public record Row(Kind kind, double[] numbers, String text) {}

    private final List<Row> rows = new ArrayList<>();

    private String failure = "";

    /** Such a record is reported but never saved, so that the run is tried again. */
    static RunRecord ofFailedRun(int evaluations, String cause) {
        RunRecord record = new RunRecord();
        record.add(Kind.SPENT, evaluations, new double[0], "");
        record.failure = cause;
        return record;
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** Why the run has failed; empty if it has not. */
    public String failure() {
        return failure;
    }

    public int toleratedFailures() {
        return numbers(Kind.FAILED).stream().mapToInt(row -> (int) row[0]).sum();
    }

    void add(Kind kind, double first, double[] rest, String text) {
        double[] numbers = new double[rest.length + 1];
        numbers[0] = first;
        System.arraycopy(rest, 0, numbers, 1, rest.length);
        rows.add(new Row(kind, numbers, text.replaceAll("[\\t\\v]", " ")));
    }

    public List<Row> rows(Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind).toList();
    }

    public List<double[]> numbers(Kind kind) {
        return rows(kind).stream().map(Row::numbers).toList();
    }

    public int evaluations() {
        return (int) numbers(Kind.SPENT).get(0)[0];
    }

    public boolean isFeasible() {
        return numbers(Kind.RESULT).stream().anyMatch(point -> point[0] == 0);
    }

    /** The costs of the feasible best point or front, at one of the recorder's marks. */
    public List<double[]> frontAt(int evaluations) {
        return rows.stream()
                .filter(row -> row.kind() == Kind.TRACE && row.numbers()[0] == evaluations)
                .map(row -> Arrays.copyOfRange(row.numbers(), 1, row.numbers().length))
                .toList();
    }

    /** Whether a run on one objective knows the evaluation of each improvement, as those from version 3 do. */
    public boolean hasEveryImprovement() {
        return rows(Kind.TRACE).isEmpty() || !rows(Kind.IMPROVED).isEmpty();
    }

    /** The evaluations and cost of each new best feasible point on one objective: exactly, or as seen at the marks. */
    public List<double[]> improvements(boolean exact) {
        int spent = evaluations();
        List<double[]> steps = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        for (double[] row : numbers(exact ? Kind.IMPROVED : Kind.TRACE)) {
            if (row[1] < best) {
                best = row[1];
                steps.add(new double[] {Math.min(row[0], spent), best});
            }
        }
        return steps;
    }

    public String format() {
        return rows.stream()
                .map(row -> row.kind().name().toLowerCase(Locale.ROOT) + "\t"
                        + Arrays.stream(row.numbers())
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(" "))
                        + "\t" + row.text() + "\n")
                .collect(Collectors.joining("", HEADER + "\n", END + "\n"));
    }

    public static RunRecord parse(List<String> lines) {
        require(!lines.isEmpty() && HEADERS.contains(lines.get(0)), "it does not begin with '%s'", HEADER);
        require(lines.get(lines.size() - 1).equals(END), "it is truncated");
        RunRecord record = new RunRecord();
        for (String line : lines.subList(1, lines.size() - 1)) {
            String[] fields = line.split("\t", -1);
            require(fields.length == 3, "a line has %d fields instead of 3", fields.length);
            double[] numbers = Arrays.stream(fields[1].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            record.rows.add(new Row(Kind.valueOf(fields[0].toUpperCase(Locale.ROOT)), numbers, fields[2]));
        }
        require(record.rows(Kind.SPENT).size() == 1, "it does not say how many evaluations were made");
        return record;
    }
}
