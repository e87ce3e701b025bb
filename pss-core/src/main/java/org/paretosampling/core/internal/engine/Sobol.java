package org.paretosampling.core.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;

/** The next points of Sobol's sequence under a random digital shift, which keeps their balance and removes bias. */
final class Sobol implements Design {
    /** Commons Math has direction numbers for no more. */
    static final int MAX_DIMENSION = 1000;

    private static final int PERIOD = 1 << 30;
    private static final int BITS = 52;
    private static final double SCALE = 1L << BITS;

    private final SobolSequenceGenerator sequence;
    private final UniformRandomProvider random;
    private final long[] shift;
    private int index;

    Sobol(int dimension, UniformRandomProvider random) {
        this.sequence = new SobolSequenceGenerator(dimension);
        this.random = random;
        this.shift = new long[dimension];
    }

    @Override
    public void fill(List<Candidate> generation) {
        Arrays.setAll(shift, j -> random.nextLong() >>> (Long.SIZE - BITS));
        for (int k = 0; k < generation.size(); k++) {
            double[] point = k == 0 ? sequence.skipTo(index) : sequence.nextVector();
            Arrays.setAll(generation.get(k).keys(), j -> ((long) (point[j] * SCALE) ^ shift[j]) / SCALE);
        }
        index = (index + generation.size()) % PERIOD;
    }

    @Override
    public void sync(State state) {
        index = state.sync(index);
    }
}
