package org.paretosampling.cli.optimize;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.core.internal.journal.Columns;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.journal.Translator;
import org.paretosampling.core.internal.point.Candidate;

/** How a program's evaluations stand in the journal: a column for each variable and output, in the user's own terms. */
record ProgramRows(ProblemFile file, ProgramProblem problem) implements Translator {
    private static final String CONSTRAINT = "constraint ";

    @Override
    public Columns columns() {
        List<Columns.Column> variables = file.inputs().stream()
                .map(input -> new Columns.Column(
                        input.name(), input instanceof Input.Choices named ? named.choices() : List.of()))
                .toList();
        return new Columns(variables, file.outputs(), false);
    }

    @Override
    public List<String> definition() {
        return file.definition();
    }

    /** Constraints and rules may come and go, but a variable must stay, as the program's outputs depend on it. */
    @Override
    public Optional<String> adjustable(String line) {
        if (line.startsWith(CONSTRAINT) && line.contains(": ")) {
            return Optional.of("the limit on " + line.substring(CONSTRAINT.length(), line.lastIndexOf(": ")));
        }
        if (line.startsWith("the ") && line.contains(": ")) {
            return Optional.of(line.substring(0, line.lastIndexOf(": ")));
        }
        return file.inputs().stream()
                .filter(input -> line.startsWith("variable " + input.name() + ": "))
                .map(input -> "the range of " + input.name())
                .findFirst();
    }

    @Override
    public void check(Row row) {
        for (int j = 0; j < row.variables().length; j++) {
            Input input = file.inputs().get(j);
            double value = row.variables()[j];
            require(
                    Math.abs(input.nearest(value) - value) <= ROUNDING * Math.abs(value),
                    "%s is %s, which it cannot be",
                    input.name(),
                    input.text(value));
        }
        file.breach(row.variables())
                .ifPresent(rule ->
                        require(false, "it breaks the rule %s", rule.bound().name()));
        require(
                row.hasFailed() || file.flaw(row.outputs()).isEmpty(),
                "its status is ok, but %s",
                file.flaw(row.outputs()).orElse(""));
    }

    @Override
    public boolean fits(Row row) {
        return IntStream.range(0, row.variables().length)
                        .allMatch(j -> allows(file.inputs().get(j), row.variables()[j]))
                && file.breach(row.variables()).isEmpty()
                && (row.hasFailed() || file.flaw(row.outputs()).isEmpty());
    }

    /** A log scale rounds the values that it draws, but takes any in its range. */
    static boolean allows(Input input, double value) {
        return input instanceof Input.Range range
                ? value >= range.min() && value <= range.max() && (!range.whole() || value == Math.rint(value))
                : input.nearest(value) == value;
    }

    @Override
    public double[] shown(double[] values) {
        return problem.design(values);
    }

    @Override
    public double[] values(Row row) {
        return problem.places(row.variables());
    }

    @Override
    public void restore(Row row, Candidate candidate) {
        candidate.set(problem.judge(row.outputs()));
    }
}
