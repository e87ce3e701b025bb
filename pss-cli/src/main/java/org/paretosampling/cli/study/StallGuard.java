package org.paretosampling.cli.study;

import java.util.Random;
import org.moeaframework.core.PRNG;
import org.moeaframework.parallel.util.ThreadLocalMersenneTwister;

/**
 * MOEA Framework's own generator, which ends a run that draws without end and never evaluates. Its CMA-ES does so when
 * nearly all of its distribution is out of bounds.
 */
final class StallGuard extends Random {
    private static final long serialVersionUID = 1;
    private static final long MOST_DRAWS = 20_000_000;
    private static final Random REAL = ThreadLocalMersenneTwister.getInstance();
    private static final ThreadLocal<long[]> DRAWS = ThreadLocal.withInitial(() -> new long[1]);
    private static final StallGuard INSTANCE = new StallGuard();

    static void seed(long seed) {
        PRNG.setRandom(INSTANCE);
        PRNG.setSeed(seed);
        evaluated();
    }

    static void evaluated() {
        DRAWS.get()[0] = 0;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // each thread has its own generator
    public double nextGaussian() {
        if (++DRAWS.get()[0] > MOST_DRAWS) {
            evaluated();
            throw new Recorder.Stop();
        }
        return REAL.nextGaussian();
    }

    @Override
    public synchronized void setSeed(long seed) {
        REAL.setSeed(seed);
    }

    @Override
    public int nextInt() {
        return REAL.nextInt();
    }

    @Override
    public int nextInt(int bound) {
        return REAL.nextInt(bound);
    }

    @Override
    public long nextLong() {
        return REAL.nextLong();
    }

    @Override
    public boolean nextBoolean() {
        return REAL.nextBoolean();
    }

    @Override
    public float nextFloat() {
        return REAL.nextFloat();
    }

    @Override
    public double nextDouble() {
        return REAL.nextDouble();
    }
}
