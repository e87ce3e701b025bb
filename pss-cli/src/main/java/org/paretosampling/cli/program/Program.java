package org.paretosampling.cli.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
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
            return file.recipe().needsFolder()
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
        Evaluation evaluation = new Evaluation(file, design, folder, units, Transcript.NONE);
        try {
            return evaluation.run();
        } catch (Failure failure) {
            cannotStart |= evaluation.couldNotStart() && !hasWorked;
            if (Processes.isExiting()) {
                throw new InterruptedException();
            }
            lastFailure = failure + evaluation.lastWords();
            throw evaluation.completed(failure);
        } finally {
            if (evaluation.wasHeldOpen() && !hasWarnedOfLeftovers.getAndSet(true)) {
                Warnings.warn("the command left a process behind that held its output open, and we ended that process."
                        + " If it prints results, let the command wait for it. If it is a server that should live on,"
                        + " start it as in: setsid server </dev/null >server.log 2>&1 &");
            }
        }
    }
}
