package org.paretosampling.cli.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.internal.check.Warnings;

/** One call that shows all that happens in it, for setting up a problem file. Its temporary folder is kept. */
public final class Trial {
    private static final int DIGITS = 10;
    private static final int WIDEST_LINE = 160;

    private final ProblemFile file;
    private final double[] design;
    private final String where;
    private final Path folder;
    private final Log log;
    private final Evaluation evaluation;
    private final Optional<Failure> failure;

    /** Makes the call, at the start point or else at the allowed design nearest to the middle. */
    public Trial(ProblemFile file) throws InterruptedException {
        this.file = file;
        double[] wanted = (file.start().isEmpty() ? file.inputs().stream().map(Input::middle) : file.start().stream())
                .mapToDouble(value -> value)
                .toArray();
        ProgramRules rules = new ProgramRules(file);
        this.design = rules.allowedDesign(wanted);
        this.where = !file.start().isEmpty()
                ? "the start point"
                : file.breach(wanted).isEmpty()
                        ? "the middle of the ranges"
                        : "a design near the middle that keeps the rules";
        this.log = new Log();
        try {
            this.folder =
                    Files.createTempDirectory(Program.TEMPORARY, "pss-try-").toAbsolutePath();
            this.evaluation = new Evaluation(file, design, folder, new Units(Warnings::warn), log);
            this.failure = attempt(evaluation);
            log.write(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write in " + Program.TEMPORARY + ": " + e, e);
        }
    }

    private static Optional<Failure> attempt(Evaluation evaluation) throws InterruptedException {
        try {
            evaluation.run();
            return Optional.empty();
        } catch (Failure failure) {
            return Optional.of(failure);
        }
    }

    public boolean hasWorked() {
        return failure.isEmpty();
    }

    /** All that a user needs to see. */
    public String report() {
        StringBuilder text = new StringBuilder("One call at " + where + ":\n\n" + variables() + "\n");
        text.append("Its files, with each step's input and output, are in " + folder + "\n\n");
        IntStream.range(0, file.recipe().steps().size())
                .forEach(k -> text.append("Step " + (k + 1) + ", "
                        + String.join(" ", file.recipe().steps().get(k).command()) + ": " + log.ending(k) + "\n"));
        text.append("\n" + outputs() + "\n");
        for (Output output : file.recipe().outputs()) {
            if (!(output instanceof Output.Derived)
                    && evaluation.harvest().reading(output).isEmpty()) {
                List<String> nearest = log.nearest(output);
                text.append(
                        nearest.isEmpty()
                                ? "No line is anything like " + output.name() + ".\n"
                                : "The lines nearest to " + output.name() + ":\n");
                nearest.forEach(line -> text.append("  " + StringUtils.abbreviate(line, WIDEST_LINE) + "\n"));
                text.append("\n");
            }
        }
        return text
                + failure.map(cause -> "The call failed: " + cause + evaluation.lastWords())
                        .orElse("The call worked.");
    }

    private Table variables() {
        Table table = new Table("Variable", "Value");
        IntStream.range(0, design.length)
                .forEach(j -> table.add(
                        file.inputs().get(j).name(), file.inputs().get(j).text(design[j])));
        return table;
    }

    private Table outputs() {
        Table table = new Table("Output", "Value", "Limit", "From");
        for (Output output : file.recipe().outputs()) {
            Optional<Reading> reading = evaluation.harvest().reading(output);
            table.add(
                    output.name(),
                    reading.map(found -> found.isReadable() ? Table.number(found.value(), DIGITS) : found.flaw())
                            .orElse("missing"),
                    limit(output.name(), reading.map(Reading::value).orElse(Double.NaN)),
                    origin(output, reading.map(Reading::line).orElse("")));
        }
        return table;
    }

    private String limit(String name, double value) {
        return file.constraints().stream()
                .filter(bound -> bound.name().equals(name))
                .map(bound -> bound.describe(limit -> Table.number(limit, DIGITS))
                        + (bound.slack(value) < 0 ? ": missed" : ""))
                .findFirst()
                .orElse("");
    }

    private static String origin(Output output, String line) {
        if (output instanceof Output.Derived derived) {
            return "the formula " + derived.formula();
        }
        boolean summed = output instanceof Output.Matched matched && matched.take() == Output.Take.SUM;
        return line.isEmpty()
                ? ""
                : output.file().map(name -> name + ": ").orElse("")
                        + (summed ? "the sum up to " : "")
                        + StringUtils.abbreviate(line.strip(), WIDEST_LINE);
    }
}
