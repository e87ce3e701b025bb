package org.paretosampling.core.internal.parallel;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Evaluator;

/** Waits for several evaluations at once, where a framework can only block on one. */
public final class Completion {
    private static final int MOST_THREADS = 512;

    private Completion() {}

    /** Runs the waits on other threads, and hands each index to this thread as soon as its wait ends, however it does. */
    public static void asTheyEnd(List<Runnable> waits, IntConsumer ended) {
        BlockingQueue<Integer> done = new LinkedBlockingQueue<>();
        ExecutorService threads = Executors.newFixedThreadPool(MOST_THREADS, ThreadWorkers.DAEMONS);
        try {
            IntStream.range(0, waits.size())
                    .forEach(k -> threads.execute(new FutureTask<>(waits.get(k), k) {
                        @Override
                        protected void done() {
                            done.add(k);
                        }
                    }));
            for (int k = 0; k < waits.size(); k++) {
                ended.accept(done.take());
            }
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        } finally {
            threads.shutdownNow();
        }
    }
}
