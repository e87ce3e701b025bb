package org.paretosampling.core.internal.point;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paretosampling.core.internal.io.State;

/** The latest points that were asked for, as hashes. */
public final class Seen {
    private static final int MOST_REMEMBERED = 100_000;

    private final Set<Long> hashes = new LinkedHashSet<>();

    /** Remembers the point, and tells whether it is new. */
    public boolean add(double[] point) {
        long hash = 0;
        for (double value : point) {
            hash = (hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L + 1;
            hash = (hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L;
            hash ^= hash >>> 29;
        }
        boolean added = hashes.add(hash);
        if (hashes.size() > MOST_REMEMBERED) {
            hashes.remove(hashes.iterator().next());
        }
        return added;
    }

    public void sync(State state) {
        List<Long> all = new ArrayList<>(hashes);
        state.syncList(all, 0L, hash -> state.sync(hash.longValue()));
        hashes.addAll(all);
    }

    /** Remembers the start points that took the place of drawn ones. */
    public void addPlaced(List<Candidate> generation) {
        generation.stream().filter(Candidate::isPlaced).forEach(start -> add(start.values()));
    }
}
