package org.paretosampling.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;

/** Runs numbered jobs on several threads, with a progress bar if there is a terminal. */
public final class Jobs {
    private static final int BAR_WIDTH = 30;

    private final String label;
    private final int total;
    private final boolean terminal = StatusLine.hasTerminal();
    private int done;

    private Jobs(String label, int total) {
        this.label = label;
        this.total = total;
    }

    /** The results of jobs 0 to count - 1, made on all cores. */
    public static <T> List<T> run(String label, int count, IntFunction<T> job) {
        return run(label, count, Runtime.getRuntime().availableProcessors(), job);
    }

    public static <T> List<T> run(String label, int count, int threads, IntFunction<T> job) {
        Jobs bar = new Jobs(label, count);
        List<Callable<T>> jobs = IntStream.range(0, count)
                .<Callable<T>>mapToObj(i -> () -> {
                    T result = job.apply(i);
                    bar.advance(1);
                    return result;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            bar.advance(0);
            List<T> results = new ArrayList<>();
            for (Future<T> future : jobs.stream().map(pool::submit).toList()) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        } catch (ExecutionException e) {
            throw Failures.rethrow(Failures.causeOf(e));
        } finally {
            pool.shutdownNow();
            bar.show("");
        }
    }

    private synchronized void advance(int steps) {
        done += steps;
        int filled = (int) ((long) BAR_WIDTH * done / Math.max(1, total));
        show("[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total + " " + label);
    }

    private void show(String line) {
        if (terminal) {
            System.err.print("\r" + " ".repeat(BAR_WIDTH + label.length() + 20) + "\r" + line);
        }
    }
}
