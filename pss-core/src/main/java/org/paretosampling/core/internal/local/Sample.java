package org.paretosampling.core.internal.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.io.State;

/**
 * A point as the models see it.
 *
 * @param x the keys of the real variables
 * @param y the outputs: the cost, and then each side of each constraint, which holds at 0 or less. Any may be unknown
 * @param blind whether it failed, or is infeasible in a way that no output shows
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Sample(double[] x, double[] y, boolean blind) {

    static Sample blank(int n, int outputs) {
        return new Sample(new double[n], new double[outputs], true);
    }

    static Sample failed(double[] x, int outputs) {
        double[] unknown = new double[outputs];
        Arrays.fill(unknown, Double.NaN);
        return new Sample(x, unknown, true);
    }

    boolean knows(int output) {
        return Double.isFinite(y[output]);
    }

    /** Whether it has a value for each bound that there is. */
    boolean isComplete() {
        return Arrays.stream(y).noneMatch(Double::isNaN);
    }

    boolean lacksAnOutputOf(Sample other) {
        return IntStream.range(0, y.length).anyMatch(i -> other.knows(i) && !knows(i));
    }

    boolean violates(int output) {
        return output > 0 && y[output] > 0;
    }

    boolean isFeasible() {
        return !blind && IntStream.range(1, y.length).noneMatch(this::violates);
    }

    Sample sync(State state) {
        double[] keys = x.clone();
        double[] outputs = y.clone();
        state.sync(keys);
        state.sync(outputs);
        return new Sample(keys, outputs, state.sync(blind));
    }
}
