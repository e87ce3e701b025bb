package org.paretosampling.core.internal.region;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/** Tells, from ranks and widths alone, when a region has nothing more to give. */
final class Stall {
    private static final int MOST_FLAT_GENERATIONS = 3;
    private static final double NARROWEST = 1e-12;

    /** A region that is this narrow and still behind a best point elsewhere is not worth refining. */
    private static final double NARROWEST_WHEN_BEHIND = 1e-4;

    private static final double ELSEWHERE = 3e-3;

    private final Archive archive;
    private final int n;
    private @Nullable Evaluated regionsBest;
    private long idle;
    private int flat;
    private boolean over;

    Stall(Archive archive, int n) {
        this.archive = archive;
        this.n = n;
    }

    void watch(Outcome best, Outcome median, double width, int population) {
        idle++;
        if (regionsBest == null || best.beats(regionsBest)) {
            regionsBest = best.keep();
            idle = 0;
        }
        flat = best.beats(median) ? 0 : flat + 1;
        Evaluated record = archive.best();
        boolean behind = record.beats(regionsBest)
                && Vectors.largest(Vectors.plus(record.keys(), -1, regionsBest.keys())) > ELSEWHERE;
        double narrowest = behind ? NARROWEST_WHEN_BEHIND : NARROWEST;
        long patience = 20 + 60L * n / population;
        over = flat >= MOST_FLAT_GENERATIONS || idle > patience || width < narrowest;
    }

    /** The region has moved, so its earlier best says nothing. */
    void reset() {
        regionsBest = null;
    }

    Optional<Evaluated> best() {
        return Optional.ofNullable(regionsBest);
    }

    boolean isOver() {
        return over;
    }

    void sync(State state, Encoding encoding) {
        regionsBest = new SavedPoints(state, encoding).syncOptional(regionsBest);
        idle = state.sync(idle);
        flat = state.sync(flat);
        over = state.sync(over);
    }
}
