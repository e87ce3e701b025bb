package org.paretosampling.cli.optimize;

import static org.paretosampling.core.internal.check.Checks.require;

import java.nio.file.Path;
import java.util.List;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.core.internal.journal.Columns;
import org.paretosampling.core.internal.journal.Journal;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.journal.Translator;
import org.paretosampling.core.internal.point.Candidate;

/** How a program's evaluations stand in the journal: a column for each variable and output, in the user's own terms. */
record ProgramRows(ProblemFile file, ProgramProblem problem) implements Translator {
    Journal journalIn(Path csv) {
        List<Columns.Column> variables = file.inputs().stream()
                .map(input -> new Columns.Column(
                        input.name(), input instanceof Input.Choices named ? named.choices() : List.of()))
                .toList();
        return new Journal(csv, new Columns(variables, file.outputs(), false), file.definition(), this::check);
    }

    private void check(Row row) {
        for (int j = 0; j < row.variables().length; j++) {
            Input input = file.inputs().get(j);
            double value = row.variables()[j];
            require(
                    Math.abs(input.nearest(value) - value) <= ROUNDING * Math.abs(value),
                    "%s is %s, which it cannot be",
                    input.name(),
                    input.text(value));
        }
        require(
                row.hasFailed() || file.flaw(row.outputs()).isEmpty(),
                "its status is ok, but %s",
                file.flaw(row.outputs()).orElse(""));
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
