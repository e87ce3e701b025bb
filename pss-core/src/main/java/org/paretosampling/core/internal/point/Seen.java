package org.paretosampling.core.internal.point;

import org.paretosampling.core.internal.io.State;

/** The latest calls, as hashes of their points in a ring. Each is chained to the one before it in its bucket. */
final class Seen {
    private static final int BUCKETS = 1 << 16;

    private final long[] hashes;
    private final int[] gaps;

    /** For each bucket, the number of its latest call, counted from 1. */
    private final long[] latest;

    private long count;
    private int held;

    Seen(int capacity) {
        this.hashes = new long[capacity];
        this.gaps = new int[capacity];
        this.latest = new long[Math.min(BUCKETS, capacity)];
    }

    static long hash(double[] point) {
        long hash = 0;
        for (double value : point) {
            hash = (hash ^ Double.doubleToLongBits(value + 0.0)) * 0x9E3779B97F4A7C15L + 1;
            hash = (hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    int size() {
        return held;
    }

    void add(long hash) {
        count++;
        held = Math.min(held + 1, hashes.length);
        hashes[slot(count)] = hash;
        gaps[slot(count)] = (int) Math.min(count - latest[bucket(hash)], Integer.MAX_VALUE);
        latest[bucket(hash)] = count;
    }

    boolean has(long hash) {
        long call = held == 0 ? 0 : latest[bucket(hash)];
        while (call > count - held && hashes[slot(call)] != hash) {
            call -= gaps[slot(call)];
        }
        return call > count - held;
    }

    void forgetLatest() {
        if (held > 0) {
            latest[bucket(hashes[slot(count)])] = count - gaps[slot(count)];
            count--;
            held--;
        }
    }

    private int slot(long call) {
        return (int) (call % hashes.length);
    }

    private int bucket(long hash) {
        return Math.floorMod(hash, latest.length);
    }

    void sync(State state) {
        int size = state.sync(held);
        for (int k = 1; k <= size; k++) {
            if (state.isSaving()) {
                state.sync(hashes[slot(count - held + k)]);
            } else {
                add(state.sync(0L));
            }
        }
    }
}
