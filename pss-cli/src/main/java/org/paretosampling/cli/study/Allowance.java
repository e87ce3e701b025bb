package org.paretosampling.cli.study;

import org.paretosampling.core.internal.engine.Evaluator;

/** Lets an algorithm begin so many evaluations, on any threads, and stops it when it asks for more. */
final class Allowance {
    private static final int MOST_REFUSALS = 100;

    private int left;
    private int running;
    private int refusals;

    Allowance(int evaluations) {
        left = evaluations;
    }

    void spend(Runnable evaluation) {
        begin();
        try {
            evaluation.run();
        } finally {
            end();
        }
    }

    /** Refuses all further evaluations. */
    synchronized void withdraw() {
        left = 0;
    }

    /** Runs an algorithm until it ends or is stopped. */
    void supervise(Runnable algorithm) {
        try {
            algorithm.run();
        } catch (Stop spent) {
            // The usual way for a peer to end: it would have overshot.
        } catch (RuntimeException | Abort e) {
            // After a refusal, this is only what the algorithm has made of being stopped.
            if (!hasRefused()) {
                throw e;
            }
        }
        awaitEvaluations();
    }

    private synchronized void begin() {
        if (left == 0) {
            if (++refusals > MOST_REFUSALS) {
                throw new Abort();
            }
            throw new Stop();
        }
        left--;
        running++;
    }

    private synchronized void end() {
        running--;
        notifyAll();
    }

    private synchronized boolean hasRefused() {
        return refusals > 0;
    }

    /** What other threads began before a refusal still counts. Without one, what still runs has timed out. */
    private synchronized void awaitEvaluations() {
        try {
            while (refusals > 0 && running > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        }
    }

    /** Unwinds an algorithm that is not to go on. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super("the study has ended this run", null, false, false);
        }
    }

    /** Unwinds one that catches every exception and asks again. */
    private static final class Abort extends Error {
        private static final long serialVersionUID = 1;
    }
}
