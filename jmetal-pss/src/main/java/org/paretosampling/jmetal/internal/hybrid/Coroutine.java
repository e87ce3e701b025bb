package org.paretosampling.jmetal.internal.hybrid;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.jmetal.internal.peer.ThreadRandom;
import org.uma.jmetal.algorithm.Algorithm;

/**
 * Lets an algorithm that can only {@code run()} be stepped. It runs on a thread of its own, but only while the caller
 * of {@link #resume} waits, so the two never work at once and a run repeats.
 */
final class Coroutine {
    private static final long PATIENCE_MILLIS = 5_000;

    /** Work for the caller; or the end, with the exception that caused it if there was one. */
    private record Message(
            @Nullable Runnable work, @Nullable Throwable failure) {}

    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final Semaphore turn = new Semaphore(0);
    private final Thread thread;
    private boolean started;
    private volatile boolean closed;

    /** The body builds an algorithm, runs it and returns it. Its random numbers come from the seed. */
    Coroutine(long seed, Supplier<Algorithm<?>> body) {
        thread = new Thread(
                () -> {
                    try {
                        ThreadRandom.withSeed(seed, body);
                        messages.add(new Message(null, null));
                    } catch (RuntimeException | Error e) {
                        messages.add(new Message(null, e));
                    }
                },
                "pss-stage");
        thread.setDaemon(true);
    }

    /** From the body: has the caller do the work, and waits for the next turn. */
    synchronized void call(Runnable work) {
        if (!closed) {
            messages.add(new Message(work, null));
            turn.acquireUninterruptibly();
        }
        if (closed) {
            throw new CancellationException("the hybrid has ended this stage");
        }
    }

    /** Lets the body run to its next call and does that work. Returns false if the body ended instead. */
    boolean resume() {
        if (started) {
            turn.release();
        } else {
            started = true;
            thread.start();
        }
        Message message;
        try {
            message = messages.take();
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        }
        if (message.failure() != null) {
            throw Failures.rethrow(message.failure());
        } else if (message.work() != null) {
            message.work().run();
        }
        return message.work() != null;
    }

    /** Unwinds the body. */
    void close() {
        closed = true;
        turn.release();
        try {
            thread.join(PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
