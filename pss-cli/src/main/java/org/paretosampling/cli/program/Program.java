package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.parallel.ThreadWorkers;

/** Evaluates designs by running the outside program, once for each. Any number of threads may call it. */
public final class Program {
    /** So many calls may fail before any has worked. */
    public static final int USUAL_PATIENCE = 8;

    public static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

    static final String FOLDER = "dir";

    private static final ExecutorService PIPES = Executors.newCachedThreadPool(ThreadWorkers.DAEMONS);

    private final ProblemFile file;
    private final Path scratch;
    private volatile int patience;
    private final Pattern placeholders;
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
        this.placeholders = Pattern.compile(Stream.concat(file.inputs().stream().map(Input::name), Stream.of(FOLDER))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "\\{(", ")}")));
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
            boolean used = file.command().stream().anyMatch(word -> word.contains("{" + FOLDER + "}"));
            return used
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
        List<String> command = command(design, folder);
        Outputs outputs = new Outputs(file.outputs());
        Lines out = new Lines(outputs::read);
        Lines errors = new Lines(line -> {});
        try {
            execute(start(command), file.json(design) + "\n", out, errors);
            double[] values = outputs.values(
                    file.objectives().size() == 1 && file.constraints().isEmpty());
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
                            : "\n  command: " + command + printed("output", out) + printed("error", errors));
            throw failure.with(errors.end());
        }
    }

    private static String printed(String stream, Lines lines) {
        return "\n  standard " + stream
                + (lines.end().isEmpty()
                        ? " was empty"
                        : " ended with:\n" + lines.end().indent(4).stripTrailing());
    }

    /** One pass, so that a value which looks like a placeholder stays as it is. */
    private List<String> command(double[] design, @Nullable Path folder) {
        Map<String, String> values = new HashMap<>(Map.of(FOLDER, String.valueOf(folder)));
        IntStream.range(0, design.length)
                .forEach(j -> values.put(
                        file.inputs().get(j).name(), file.inputs().get(j).text(design[j])));
        List<String> command = new ArrayList<>();
        file.command()
                .forEach(word -> command.add(placeholders
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), "")))));
        if (command.get(0).contains("/") || command.get(0).contains(File.separator)) {
            command.set(0, file.folder().resolve(command.get(0)).toString()); // Windows would look in our own folder
        }
        return command;
    }

    private Process start(List<String> command) {
        try {
            return Processes.start(command, file.folder());
        } catch (IOException e) {
            cannotStart = !hasWorked;
            String program = command.get(0);
            String cure = !program.contains("/") && new File(file.folder().toFile(), program).isFile()
                    ? "write ./" + program
                    : program.contains(" ")
                            ? "give each word of the command as a string of its own"
                            : "check the command in " + file.name();
            throw new Failure(
                    "cannot start " + program + " ("
                            + ExceptionUtils.getRootCause(e).getMessage() + "); " + cure,
                    "");
        }
    }

    private void execute(Process process, String input, Lines out, Lines errors) throws InterruptedException {
        PIPES.execute(() -> {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            } catch (IOException e) {
                // It need not read its input.
            }
        });
        CountDownLatch open = new CountDownLatch(2);
        Map.of(out, process.getInputStream(), errors, process.getErrorStream())
                .forEach((lines, stream) -> PIPES.execute(() -> {
                    lines.readAll(stream);
                    open.countDown();
                }));
        boolean inTime;
        boolean clean = false;
        try {
            inTime = process.waitFor(
                    file.timeout().map(Duration::toMillis).orElse(Long.MAX_VALUE), TimeUnit.MILLISECONDS);
            // A child in the background may hold the pipes open.
            clean = inTime && process.exitValue() == 0 && open.await(500, TimeUnit.MILLISECONDS);
        } finally {
            if (!clean) {
                Processes.end(process);
            }
            Processes.forget(process);
        }
        open.await(5, TimeUnit.SECONDS);
        if (!inTime) {
            throw new Failure(
                    String.valueOf(new Failures.TimedOut(file.timeout().orElseThrow()).getMessage()), "");
        } else if (process.exitValue() != 0) {
            throw new Failure("exit code " + process.exitValue(), "");
        }
    }
}
