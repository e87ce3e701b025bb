package org.paretosampling.core.internal.move;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Memory;

/** Moves each candidate that was evaluated before, or stands twice in a generation, to a new point nearby. */
public final class Repeats {
    private static final int NEARBY_TRIES = 200;

    /** Later tries that break a rule are dropped, as that is far quicker than a repair. */
    private static final int REPAIRED_TRIES = 2 * NEARBY_TRIES;

    /** Draws for each known call. They miss the last new point of a small space once in about 500 million times. */
    private static final int TRIES_FOR_THE_LAST = 20;

    /** The first step of a real variable, as a share of its range. */
    private static final double REAL_STEP = 0.01;

    private final Encoding encoding;
    private final Memory memory;
    private final UniformRandomProvider random;
    private final Predicate<double[]> isAllowed;
    private final UnaryOperator<double[]> repair;
    private final double[] values;
    private boolean exhausted;

    /** {@code repair} gives an allowed design near one that breaks a rule. */
    public Repeats(
            Encoding encoding,
            Memory memory,
            UniformRandomProvider random,
            Predicate<double[]> isAllowed,
            UnaryOperator<double[]> repair) {
        this.encoding = encoding;
        this.memory = memory;
        this.random = random;
        this.isAllowed = isAllowed;
        this.repair = repair;
        this.values = new double[encoding.valueCount()];
    }

    public void replace(List<Candidate> generation) {
        Predicate<double[]> isNew = memory.novelty();
        for (Candidate candidate : generation) {
            if (isNew.test(candidate.drawn())) {
                exhausted = false;
            } else if (!exhausted) {
                candidate.drawByKeys();
                exhausted = !moveOn(candidate, isNew, generation.size());
            }
        }
    }

    private boolean moveOn(Candidate candidate, Predicate<double[]> isNew, int drawn) {
        double[] keys = candidate.keys();
        long most = NEARBY_TRIES + TRIES_FOR_THE_LAST * ((long) memory.calls() + drawn);
        for (long tries = 0; tries < most; tries++) {
            if (tries < NEARBY_TRIES) {
                step(keys, 1 + tries / 20.0);
            } else {
                Arrays.setAll(keys, j -> random.nextDouble());
            }
            encoding.decode(keys, values);
            if (isAllowed.test(values)) {
                if (isNew.test(values)) {
                    return true;
                }
            } else if (tries < REPAIRED_TRIES) {
                double[] allowed = repair.apply(values);
                if (isNew.test(allowed)) {
                    candidate.drawExactly(allowed);
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves one key by about one cell, or more once the neighbourhood has proved to be used up. */
    private void step(double[] keys, double cells) {
        int j = random.nextInt(keys.length);
        long levels = encoding.levels(j);
        double reach = cells * (levels == 0 ? REAL_STEP : 1.5 / levels);
        keys[j] = Encoding.mirror(keys[j] + random.nextDouble(-reach, reach));
    }

    public void sync(State state) {
        exhausted = state.sync(exhausted);
    }
}
