package org.paretosampling.core.internal.hybrid;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;

/**
 * Runs a stage's code on a thread of its own, but only while the caller of {@link #resume} waits, so the two never work
 * at once and a run repeats. That lets an algorithm which can only {@code run()} be stepped, and one that hangs be left.
 */
public final class Coroutine {
    /** The system property for the seconds that a user's stage may go without asking for an evaluation. */
    public static final String PATIENCE_PROPERTY = "pss.stage.patience";

    private static final int USUAL_PATIENCE_SECONDS = 30;
    private static final long UNWINDING_MILLIS = 2_000;

    /** Work for the caller; or the end, with the exception that caused it if there was one. */
    private record Message(
            @Nullable Runnable work, @Nullable Throwable failure) {}

    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final Semaphore turn = new Semaphore(0);
    private final Thread thread;
    private long patienceNanos;
    private boolean started;
    private volatile boolean closed;

    /** A body that is {@code trusted} may take as long as it likes. */
    public Coroutine(Runnable body, boolean trusted) {
        patienceNanos = trusted
                ? Long.MAX_VALUE
                : TimeUnit.SECONDS.toNanos(Long.getLong(PATIENCE_PROPERTY, USUAL_PATIENCE_SECONDS));
        thread = new Thread(
                () -> {
                    try {
                        body.run();
                        messages.add(new Message(null, null));
                    } catch (Throwable thrown) {
                        messages.add(new Message(null, thrown));
                    }
                },
                "pss-stage");
        thread.setDaemon(true);
    }

    /** From the body: has the caller do the work, and waits for the next turn. */
    public synchronized void call(Runnable work) {
        if (!closed) {
            messages.add(new Message(work, null));
            turn.acquireUninterruptibly();
        }
        if (closed) {
            throw new CancellationException("the hybrid has ended this stage");
        }
    }

    /** Lets the body run to its next call and does that work. Returns false if the body ended instead. */
    public boolean resume() {
        if (started) {
            turn.release();
        } else {
            started = true;
            thread.start();
        }
        Message message = await();
        if (message.failure() != null) {
            throw Failures.rethrow(message.failure());
        } else if (message.work() != null) {
            message.work().run();
        }
        return message.work() != null;
    }

    /** Patience grows with the pauses that the body has come back from. */
    private Message await() {
        long start = System.nanoTime();
        try {
            Message message = messages.poll(patienceNanos, TimeUnit.NANOSECONDS);
            if (message == null) {
                throw new IllegalArgumentException("it neither ended nor asked for an evaluation in "
                        + TimeUnit.NANOSECONDS.toSeconds(patienceNanos)
                        + " s; if it is only slow, raise the system property " + PATIENCE_PROPERTY);
            }
            patienceNanos = Math.max(patienceNanos, 10 * (System.nanoTime() - start));
            return message;
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        }
    }

    /** Unwinds the body. One that does not unwind is interrupted and left behind, and the answer is false. */
    public boolean close() {
        closed = true;
        turn.release();
        try {
            thread.join(UNWINDING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        boolean ended = !thread.isAlive();
        thread.interrupt();
        return ended;
    }
}
