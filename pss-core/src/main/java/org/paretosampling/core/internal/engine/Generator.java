package org.paretosampling.core.internal.engine;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** A search's random numbers: xoshiro256++ (Blackman and Vigna, 2021), with a quicker way to draw many at once. */
public final class Generator extends XoShiRo256PlusPlus {
    Generator(long seed) {
        this(new SplitMix64(seed));
    }

    private Generator(SplitMix64 seeds) {
        super(seeds.next(), seeds.next(), seeds.next(), seeds.next());
    }

    /** Gives the same numbers as a call of {@code nextDouble} for each entry, but keeps the state in registers. */
    void fill(double[] u) {
        long s0 = state0;
        long s1 = state1;
        long s2 = state2;
        long s3 = state3;
        for (int j = 0; j < u.length; j++) {
            u[j] = ((Long.rotateLeft(s0 + s3, 23) + s0) >>> 11) * 0x1p-53;
            long shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = Long.rotateLeft(s3, 45);
        }
        state0 = s0;
        state1 = s1;
        state2 = s2;
        state3 = s3;
    }
}
