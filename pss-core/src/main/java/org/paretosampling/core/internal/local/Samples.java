package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Key;

/**
 * The evaluations that a descent's present move has had. A move that asks for a point that is not here
 * replies with that question, and runs again from its start once the engine has been told the point. So a
 * move changes nothing before its last question, and a checkpoint needs only these samples. A point that breaks
 * a rule stands for the nearest allowed one.
 */
final class Samples {
    private final Map<Key, Sample> known = new LinkedHashMap<>();
    private final Room room;
    private final int outputs;

    Samples(Room room, int outputs) {
        this.outputs = outputs;
        this.room = room;
    }

    Room room() {
        return room;
    }

    void add(Sample sample) {
        known.put(new Key(sample.x()), sample);
    }

    @Nullable
    Sample find(double[] x) {
        return room.nearest(x).map(allowed -> known.get(new Key(allowed))).orElse(null);
    }

    Reply<Sample> get(double[] x, Supplier<List<double[]>> likely) {
        return get(List.of(x), likely).map(found -> found.get(0));
    }

    Reply<List<Sample>> get(List<double[]> points, Supplier<List<double[]>> likely) {
        List<Sample> found = new ArrayList<>();
        List<double[]> needed = new ArrayList<>();
        for (double[] wanted : points) {
            double[] x = room.nearest(wanted).orElse(null);
            Sample sample = x == null ? Sample.failed(wanted, outputs) : known.get(new Key(x));
            if (sample != null) {
                found.add(sample);
            } else if (!room.hasRules() || needed.stream().noneMatch(other -> Arrays.equals(other, x))) {
                needed.add(x);
            }
        }
        if (!needed.isEmpty()) {
            return new Reply.Question<>(
                    needed,
                    () -> likely.get().stream()
                            .flatMap(x -> room.nearest(x).stream())
                            .filter(x -> find(x) == null)
                            .toList());
        }
        return Reply.of(found);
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
