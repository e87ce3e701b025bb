package org.paretosampling.cli.study;

import java.util.Random;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.PRNG;
import org.moeaframework.parallel.util.ThreadLocalMersenneTwister;

/**
 * MOEA Framework's own generator, which ends a run that draws without end and never evaluates. Its CMA-ES does so when
 * nearly all of its distribution is out of bounds.
 */
final class StallGuard extends Random {
    private static final long serialVersionUID = 1;
    private static final long MOST_DRAWS = 20_000_000;
    private static final int MOST_IDLE_STEPS = 100_000;
    private static final Random REAL = ThreadLocalMersenneTwister.getInstance();
    private static final ThreadLocal<long[]> DRAWS = ThreadLocal.withInitial(() -> new long[1]);
    private static final ThreadLocal<Long> SEED = ThreadLocal.withInitial(() -> 0L);
    private static final StallGuard INSTANCE = new StallGuard();

    static void seed(long seed) {
        PRNG.setRandom(INSTANCE);
        PRNG.setSeed(seed);
        evaluated();
    }

    /** The seed that this thread's generator was last given. */
    static long latestSeed() {
        return SEED.get();
    }

    /** Ends a run whose algorithm goes on stepping but no longer evaluates, which its own loop would do for ever. */
    static void watchSteps(Algorithm algorithm, Recorder recorder) {
        algorithm.addExtension(new Extension() {
            private int evaluations;
            private int idleSteps;

            @Override
            public void onStep(Algorithm stepped) {
                idleSteps = recorder.count() == evaluations ? idleSteps + 1 : 0;
                evaluations = recorder.count();
                if (idleSteps > MOST_IDLE_STEPS) {
                    throw new Allowance.Stop();
                }
            }
        });
    }

    static void evaluated() {
        DRAWS.get()[0] = 0;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // each thread has its own generator
    public double nextGaussian() {
        if (++DRAWS.get()[0] > MOST_DRAWS) {
            evaluated();
            throw new Allowance.Stop();
        }
        return REAL.nextGaussian();
    }

    @Override
    public synchronized void setSeed(long seed) {
        SEED.set(seed);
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
