package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.io.State;

/**
 * The evaluations that a descent's present move has had. A move is written as if it could evaluate: where it asks for
 * a point that is not here, it is unwound, and runs again from its start once the engine has been told that point. So a
 * move changes nothing before its last question, and a checkpoint needs only these samples.
 */
final class Samples {
    private final Map<Key, Sample> known = new LinkedHashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // compared by content
    private record Key(double[] x) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(x, key.x);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(x);
        }
    }

    /** Unwinds a move. */
    static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient List<double[]> needed;

        /** What will probably be asked next, for the spare places of a generation. */
        final transient Supplier<List<double[]>> likely;

        Missing(List<double[]> needed, Supplier<List<double[]>> likely) {
            super(null, null, false, false);
            this.needed = needed;
            this.likely = likely;
        }
    }

    void add(Sample sample) {
        known.put(new Key(sample.x()), sample);
    }

    @Nullable
    Sample find(double[] x) {
        return known.get(new Key(x));
    }

    Sample get(double[] x, Supplier<List<double[]>> likely) {
        return get(List.of(x), likely).get(0);
    }

    List<Sample> get(List<double[]> points, Supplier<List<double[]>> likely) {
        List<Sample> found = new ArrayList<>();
        List<double[]> needed = new ArrayList<>();
        for (double[] x : points) {
            Sample sample = find(x);
            if (sample == null) {
                needed.add(x);
            } else {
                found.add(sample);
            }
        }
        if (!needed.isEmpty()) {
            throw new Missing(
                    needed,
                    () -> likely.get().stream().filter(x -> find(x) == null).toList());
        }
        return found;
    }

    void clear() {
        known.clear();
    }

    void sync(State state, Sample blank) {
        List<Sample> all = new ArrayList<>(known.values());
        state.syncList(all, blank, sample -> sample.sync(state));
        all.forEach(this::add);
    }
}
