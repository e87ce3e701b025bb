package org.paretosampling.core.internal.surrogate;

import org.paretosampling.core.internal.io.State;

/** Counts the models' work in operations that each take about a nanosecond, so that no clock decides anything. */
final class Effort {
    private long operations;

    void add(double count) {
        operations += (long) count;
    }

    long operations() {
        return operations;
    }

    void sync(State state) {
        operations = state.sync(operations);
    }
}
