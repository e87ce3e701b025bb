package org.paretosampling.core.internal.hybrid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * Good and varied points from the whole run: the best of each stretch of evaluations. Early stretches give variety and
 * late ones quality. When the pool is full, neighbouring stretches merge, so its size does not grow with the budget.
 */
final class Pool {
    /** Points that differ by less than this share of every variable's range count as the same seed. */
    private static final double NEAR = 1e-3;

    private final int capacity;
    private final List<Evaluated> bests = new ArrayList<>();
    private long stretch = 1;
    private long room;

    Pool(int dimension) {
        capacity = capacity(dimension);
    }

    /** An even number of points that is ample, but takes no more than about 30 MB. */
    static int capacity(int dimension) {
        return 2 * Math.max(2, Math.min(128, 1_000_000 / dimension));
    }

    void add(Outcome point) {
        if (point.isNaN()) {
            return;
        }
        if (room == 0) {
            if (bests.size() == capacity) {
                merge();
            }
            bests.add(point.keep());
            room = stretch;
        } else if (point.beats(bests.get(bests.size() - 1))) {
            bests.set(bests.size() - 1, point.keep());
        }
        room--;
    }

    private void merge() {
        for (int i = 0; i < capacity / 2; i++) {
            Evaluated earlier = bests.get(2 * i);
            Evaluated later = bests.get(2 * i + 1);
            bests.set(i, earlier.beats(later) ? earlier : later);
        }
        bests.subList(capacity / 2, capacity).clear();
        stretch *= 2;
    }

    /** These points, and then the pool's points from good to bad, without near-copies. */
    List<Evaluated> seeds(List<Evaluated> first) {
        List<Evaluated> seeds = new ArrayList<>(first);
        seeds.removeIf(Outcome::isNaN);
        IdentityHashMap<Evaluated, Long> betters = new IdentityHashMap<>();
        bests.forEach(point -> betters.put(
                point, bests.stream().filter(other -> other.beats(point)).count()));
        List<Evaluated> ranked = new ArrayList<>(bests);
        ranked.sort(Comparator.comparingLong(point -> betters.getOrDefault(point, 0L)));
        for (Evaluated point : ranked) {
            if (seeds.stream().noneMatch(seed -> isNear(seed.keys(), point.keys()))) {
                seeds.add(point);
            }
        }
        return seeds;
    }

    private static boolean isNear(double[] a, double[] b) {
        for (int j = 0; j < a.length; j++) {
            if (Math.abs(a[j] - b[j]) >= NEAR) {
                return false;
            }
        }
        return true;
    }

    void sync(State state, Encoding encoding) {
        new SavedPoints(state, encoding).sync(bests);
        stretch = state.sync(stretch);
        room = state.sync(room);
    }
}
