package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** One design's way through the program: its files are written, the steps run in order, and the outputs are read. */
final class Evaluation {
    private final ProblemFile file;
    private final Recipe recipe;
    private final double[] design;
    private final @Nullable Path folder;
    private final Transcript transcript;
    private final Deadline deadline;
    private final Harvest harvest;

    // Of the latest step.
    private List<String> words = List.of();
    private @Nullable Call call;

    private boolean couldNotStart;
    private boolean wasHeldOpen;

    /** The folder is new, and null if the call needs none. */
    Evaluation(ProblemFile file, double[] design, @Nullable Path folder, Units units, Transcript transcript) {
        this.file = file;
        this.recipe = file.recipe();
        this.design = design;
        this.folder = folder;
        this.transcript = transcript;
        this.deadline = new Deadline(file.timeout());
        this.harvest = new Harvest(file, design, units, deadline);
    }

    /**
     * The value of each output.
     *
     * @throws Failure if there is none
     */
    double[] run() throws InterruptedException {
        if (folder != null) {
            recipe.prepare(folder, design);
        }
        Command command = new Command(file, design, folder);
        try {
            for (int k = 0; k < recipe.steps().size(); k++) {
                run(k, command);
            }
        } catch (Failure failure) {
            readFiles(); // its row keeps what can be read
            throw failure;
        }
        readFiles();
        double[] values = harvest.values();
        file.flaw(values).ifPresent(flaw -> {
            throw new Failure(flaw, "");
        });
        return values;
    }

    private void readFiles() {
        if (folder != null) {
            harvest.readFiles(folder, transcript::read);
        }
    }

    private void run(int k, Command command) throws InterruptedException {
        Step step = recipe.steps().get(k);
        byte[] input = step.stdin()
                .map(template -> recipe.filled(template, design))
                .orElseGet(() -> (file.json(design) + "\n").getBytes(UTF_8));
        words = command.words(step);
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(command.workingFolder().toFile());
        step.environment().forEach((name, value) -> builder.environment().put(name, command.filled(value)));
        Alarms alarms = new Alarms(step, deadline);
        Call started = new Call(
                line -> {
                    harvest.read(line);
                    alarms.read(line);
                    transcript.printed(k, false, line);
                },
                line -> {
                    alarms.read(line);
                    transcript.printed(k, true, line);
                },
                harvest::count);
        call = started;
        transcript.started(k, input);
        try {
            started.run(builder, input, step.exitCodes(), deadline);
            alarms.check();
        } catch (IOException e) {
            couldNotStart = true;
            throw new Failure(
                    "cannot start " + step.command().get(0) + " ("
                            + ExceptionUtils.getRootCause(e).getMessage() + "); "
                            + cure(step.command().get(0)),
                    "");
        } catch (Failure failure) {
            throw alarms.raised()
                    .orElse(recipe.steps().size() > 1 ? new Failure("step " + (k + 1) + ": " + failure, "") : failure);
        } finally {
            started.exitCode().ifPresent(code -> transcript.ended(k, code));
            wasHeldOpen |= started.wasHeldOpen();
        }
    }

    private String cure(String program) {
        if (new File(file.folder().toFile(), program).isFile() && (recipe.inOwnFolder() || !program.contains("/"))) {
            return "write " + (recipe.inOwnFolder() ? "{home}/" : "./") + program;
        }
        return program.contains(" ")
                ? "give each word of the command as a string of its own"
                : "check the command in " + file.name();
    }

    Harvest harvest() {
        return harvest;
    }

    boolean couldNotStart() {
        return couldNotStart;
    }

    /** Whether a process that a step left behind had to be ended, as it held the output open. */
    boolean wasHeldOpen() {
        return wasHeldOpen;
    }

    /** The failure with the values that could be read. Standard error comes last, as a table has room only for the end. */
    Failure completed(Failure failure) {
        Failure keeping = failure.keeping(harvest.known());
        if (call == null) {
            return keeping;
        }
        return call.output().isEmpty()
                ? keeping.with(call.errors())
                : keeping.with("output: " + call.output())
                        .with(call.errors().isEmpty() ? "" : "error: " + call.errors());
    }

    /** The latest step's command and the end of what it printed, on lines of their own. */
    String lastWords() {
        return call == null || couldNotStart
                ? ""
                : "\n  command: " + words + printed("output", call.output()) + printed("error", call.errors());
    }

    private static String printed(String stream, String end) {
        return "\n  standard " + stream
                + (end.isEmpty()
                        ? " was empty"
                        : " ended with:\n" + end.indent(4).stripTrailing());
    }
}
