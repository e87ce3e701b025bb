package org.paretosampling.cli.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.ObjectUtils;
import org.paretosampling.core.internal.parallel.ThreadWorkers;

/** One run of a command, from its start to the end of what its processes print. */
final class Call {
    /** After the command has ended, output that is held open is read until it has been silent for so long. */
    private static final Duration SILENCE = Duration.ofSeconds(1);

    /** A server may never fall silent, so the reading ends after so long in any case. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(ThreadWorkers.DAEMONS);

    private enum Ending {
        CLOSED,
        HELD_OPEN,
        UNFINISHED
    }

    private final Lines out;
    private final Lines errors;
    private final LongSupplier valuesRead;
    private CompletableFuture<Void> reading = new CompletableFuture<>();
    private Ending ending = Ending.UNFINISHED;
    private OptionalInt exitCode = OptionalInt.empty();

    /** The readers get the lines of standard output and of standard error, each on a thread of its own. */
    Call(Consumer<String> outputReader, Consumer<String> errorReader, LongSupplier valuesRead) {
        this.out = new Lines(outputReader);
        this.errors = new Lines(errorReader);
        this.valuesRead = valuesRead;
    }

    /**
     * Returns when all that counts has been read.
     *
     * @throws IOException if the command cannot be started
     * @throws Failure if it did not end well
     */
    void run(ProcessBuilder command, byte[] input, Set<Integer> goodCodes, Deadline deadline)
            throws IOException, InterruptedException {
        Process process = start(command, input);
        try {
            if (!process.waitFor(deadline.left().toNanos(), TimeUnit.NANOSECONDS)) {
                Processes.end(process);
                closesWithin(SILENCE.toNanos()); // its last words may tell where it hung
                throw deadline.failure();
            }
            exitCode = OptionalInt.of(process.exitValue());
            ending = awaitOutput(deadline.left());
            out.finish(); // what a process says on being ended is no result
            if (!goodCodes.contains(process.exitValue())) {
                throw new Failure("exit code " + process.exitValue(), "");
            } else if (ending == Ending.UNFINISHED) {
                throw new Failure("a process was still printing values long after the command had ended", "");
            }
        } finally {
            if (ending != Ending.CLOSED || !goodCodes.contains(process.exitValue())) {
                Processes.end(process);
            }
            Processes.forget(process);
            out.finish();
            errors.finish();
        }
    }

    private Process start(ProcessBuilder builder, byte[] input) throws IOException {
        try (Pipes pipes = new Pipes(builder)) {
            Process process = Processes.start(builder);
            List<InputStream> streams = pipes.of(process);
            reading = CompletableFuture.allOf(
                    CompletableFuture.runAsync(() -> out.readAll(streams.get(0)), THREADS),
                    CompletableFuture.runAsync(() -> errors.readAll(streams.get(1)), THREADS));
            THREADS.execute(() -> {
                try (OutputStream in = process.getOutputStream()) {
                    in.write(input);
                } catch (IOException e) {
                    // It need not read its input.
                }
            });
            return process;
        }
    }

    /** Waits for what the command's children have yet to print. */
    private Ending awaitOutput(Duration timeLeft) throws InterruptedException {
        long exit = System.nanoTime();
        long limit = ObjectUtils.median(SILENCE.multipliedBy(2), timeLeft, LONGEST_WAIT)
                .toNanos();
        if (closesWithin(SILENCE.toNanos())) {
            return Ending.CLOSED;
        }
        long values = valuesRead.getAsLong();
        while (true) {
            long now = System.nanoTime();
            long untilSilent = Math.max(out.lastHeard(), errors.lastHeard()) + SILENCE.toNanos() - now;
            if (untilSilent <= 0) {
                return Ending.HELD_OPEN;
            } else if (now - exit >= limit) {
                return !out.isBehind() && !errors.isBehind() && valuesRead.getAsLong() == values
                        ? Ending.HELD_OPEN
                        : Ending.UNFINISHED;
            } else if (closesWithin(Math.min(untilSilent, exit + limit - now))) {
                return Ending.CLOSED;
            }
        }
    }

    private boolean closesWithin(long nanoseconds) throws InterruptedException {
        try {
            reading.get(nanoseconds, TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException("cannot read the program's output: " + e.getCause(), e);
        }
    }

    /** Empty unless the command has ended by itself. */
    OptionalInt exitCode() {
        return exitCode;
    }

    /** Whether a process that the command left behind had to be ended, as it held the output open. */
    boolean wasHeldOpen() {
        return ending == Ending.HELD_OPEN;
    }

    /** The end of standard output. */
    String output() {
        return out.end();
    }

    /** The end of standard error. */
    String errors() {
        return errors.end();
    }
}
