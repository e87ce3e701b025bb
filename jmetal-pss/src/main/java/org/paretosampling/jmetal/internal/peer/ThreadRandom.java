package org.paretosampling.jmetal.internal.peer;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.ExtendedPseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/**
 * Gives chosen threads a seeded generator of their own behind {@link JMetalRandom}, which is one for the whole JVM.
 * All other threads keep drawing from the generator that was there before.
 */
public final class ThreadRandom {
    private static final ThreadLocal<@Nullable PseudoRandomGenerator> OWN = new ThreadLocal<>();
    private static final AtomicLong REPLACEMENTS = new AtomicLong();

    private static @Nullable Installed installed;

    private ThreadRandom() {}

    /** Runs the action with this thread's random numbers coming from the seed. */
    public static <T> T withSeed(long seed, Supplier<T> action) {
        install();
        PseudoRandomGenerator before = OWN.get();
        OWN.set(new JavaRandomGenerator(seed));
        try {
            return action.get();
        } finally {
            OWN.set(before);
        }
    }

    /**
     * Runs a constructor that may replace the global generator, as StandardPSO2011's does, and undoes that. It holds no
     * lock meanwhile, as a user's factory may wait for an evaluation, or for ever.
     */
    public static <T> T preserving(Supplier<T> constructor) {
        PseudoRandomGenerator before = lasting();
        try {
            return constructor.get();
        } finally {
            restore(before);
        }
    }

    /** The same for a constructor of jMetal's, which is quick, so that no other run starts on its generator. */
    static synchronized <T> T preservingAtOnce(Supplier<T> constructor) {
        return preserving(constructor);
    }

    /**
     * Whether the action, on any thread, ran a constructor that replaced the global generator. While such a constructor
     * runs, every other thread draws from its generator instead of a seeded one.
     */
    public static boolean isReplacedBy(Runnable building) {
        long before = REPLACEMENTS.get();
        building.run();
        return REPLACEMENTS.get() > before;
    }

    /** Whether the generators of {@link #withSeed} are in use, and not one that other code has put in their place. */
    public static boolean isInPlace() {
        return JMetalRandom.getInstance().getRandomGenerator() instanceof Installed;
    }

    /** What another thread's constructor has put there for a moment must not be what we restore. */
    private static synchronized PseudoRandomGenerator lasting() {
        return OWN.get() != null && installed != null
                ? installed
                : JMetalRandom.getInstance().getRandomGenerator();
    }

    private static synchronized void restore(PseudoRandomGenerator generator) {
        JMetalRandom global = JMetalRandom.getInstance();
        if (global.getRandomGenerator() != generator) {
            REPLACEMENTS.incrementAndGet();
            global.setRandomGenerator(generator);
        }
    }

    private static synchronized void install() {
        JMetalRandom global = JMetalRandom.getInstance();
        installed = global.getRandomGenerator() instanceof Installed ours
                ? ours
                : new Installed(global.getRandomGenerator());
        global.setRandomGenerator(installed);
    }

    /** StandardPSO2011 casts the global generator to this superclass. */
    private static final class Installed extends ExtendedPseudoRandomGenerator {
        private static final long serialVersionUID = 1;

        Installed(PseudoRandomGenerator shared) {
            super(new Router(shared));
        }
    }

    private record Router(PseudoRandomGenerator shared) implements PseudoRandomGenerator {
        private PseudoRandomGenerator current() {
            PseudoRandomGenerator own = OWN.get();
            return own != null ? own : shared;
        }

        @Override
        public int nextInt(int lower, int upper) {
            return current().nextInt(lower, upper);
        }

        @Override
        public double nextDouble(double lower, double upper) {
            return current().nextDouble(lower, upper);
        }

        @Override
        public double nextDouble() {
            return current().nextDouble();
        }

        @Override
        public void setSeed(long seed) {
            current().setSeed(seed);
        }

        @Override
        public long getSeed() {
            return current().getSeed();
        }

        @Override
        public String getName() {
            return current().getName();
        }
    }
}
