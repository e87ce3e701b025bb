package org.paretosampling.cli.program;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Evaluator;

/** Evaluates designs by running the outside program, once for each. Any number of threads may call it. */
public final class Program {
    /** So many calls may fail before any has worked. */
    public static final int USUAL_PATIENCE = 8;

    public static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

    private final ProblemFile file;
    private final Path scratch;
    private volatile int patience;
    private final Command command;
    private final Units units = new Units(Warnings::warn);
    private final AtomicBoolean hasWarnedOfLeftovers = new AtomicBoolean();
    private final AtomicInteger failures = new AtomicInteger();
    private volatile boolean hasWorked;
    private volatile boolean cannotStart;
    private volatile String lastFailure = "";

    /** The program seems unable to give any result. */
    public static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean started;

        Broken(String message, boolean started) {
            super(message);
            this.started = started;
        }

        /** Whether the program could be started at all. */
        public boolean hasStarted() {
            return started;
        }
    }

    /** Evaluations get their folders in {@code scratch}. */
    public Program(ProblemFile file, Path scratch, int patience) {
        this.file = file;
        this.scratch = scratch;
        this.patience = patience;
        this.command = new Command(file);
    }

    public ProblemFile file() {
        return file;
    }

    /** Allows so many more failures at first, for a program that is known to fail at times. */
    public synchronized void bearWith(int more) {
        patience += more;
    }

    /** Throws {@link Broken} if the program cannot be started, or if its first calls have all failed. */
    public void requireHope() {
        if (!hasWorked && (cannotStart || failures.get() >= patience)) {
            throw broken();
        }
    }

    /** The calls that have failed. */
    public int failures() {
        return failures.get();
    }

    /** The exception for a program that has never worked. */
    public Broken broken() {
        return new Broken(
                cannotStart
                        ? lastFailure
                        : "all " + failures + " call(s) of the program failed, so the run stops. The last: "
                                + lastFailure,
                !cannotStart);
    }

    /**
     * The value of each output.
     *
     * @throws Failure if the program gave none
     */
    public double[] run(double[] design) {
        Path folder = newFolder();
        try {
            double[] outputs = call(design, folder);
            hasWorked = true;
            delete(folder);
            return outputs;
        } catch (Failure failure) {
            failures.incrementAndGet();
            throw folder == null ? failure : failure.with("kept " + folder);
        } catch (InterruptedException e) {
            delete(folder);
            throw Evaluator.interrupted(e);
        }
    }

    private @Nullable Path newFolder() {
        try {
            return command.needsFolder()
                    ? Files.createTempDirectory(Files.createDirectories(scratch), "pss-")
                            .toAbsolutePath()
                    : null;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a folder in " + scratch + ": " + e, e);
        }
    }

    private static void delete(@Nullable Path folder) {
        FileUtils.deleteQuietly(folder == null ? null : folder.toFile());
    }

    private double[] call(double[] design, @Nullable Path folder) throws InterruptedException {
        List<String> words = command.filled(design, folder);
        Outputs outputs = new Outputs(file.outputs(), units);
        boolean bare = file.objectives().size() == 1 && file.constraints().isEmpty();
        Call call = new Call(outputs);
        try {
            execute(call, words, design);
            double[] values = outputs.values(bare);
            file.flaw(values).ifPresent(flaw -> {
                throw new Failure(flaw, "");
            });
            return values;
        } catch (Failure failure) {
            if (Processes.isExiting()) {
                throw new InterruptedException();
            }
            lastFailure = failure
                    + (cannotStart
                            ? ""
                            : "\n  command: " + words + printed("output", call.output())
                                    + printed("error", call.errors()));
            throw withEnds(failure.keeping(outputs.known(bare)), call.output(), call.errors());
        }
    }

    private static String printed(String stream, String end) {
        return "\n  standard " + stream
                + (end.isEmpty()
                        ? " was empty"
                        : " ended with:\n" + end.indent(4).stripTrailing());
    }

    /** Standard error comes last, since a table of failures has room only for the end. */
    private static Failure withEnds(Failure failure, String output, String errors) {
        return output.isEmpty()
                ? failure.with(errors)
                : failure.with("output: " + output).with(errors.isEmpty() ? "" : "error: " + errors);
    }

    private void execute(Call call, List<String> words, double[] design) throws InterruptedException {
        try {
            call.run(words, file.folder(), file.json(design) + "\n", file.timeout());
        } catch (IOException e) {
            cannotStart = !hasWorked;
            throw new Failure(
                    "cannot start " + words.get(0) + " ("
                            + ExceptionUtils.getRootCause(e).getMessage() + "); " + cure(words.get(0)),
                    "");
        }
        if (call.wasHeldOpen() && !hasWarnedOfLeftovers.getAndSet(true)) {
            Warnings.warn("the command left a process behind that held its output open, and we ended that process."
                    + " If it prints results, let the command wait for it. If it is a server that should live on,"
                    + " start it as in: setsid server </dev/null >server.log 2>&1 &");
        }
    }

    private String cure(String program) {
        if (!program.contains("/") && new File(file.folder().toFile(), program).isFile()) {
            return "write ./" + program;
        }
        return program.contains(" ")
                ? "give each word of the command as a string of its own"
                : "check the command in " + file.name();
    }
}
