package org.paretosampling.core.internal.local;

import org.paretosampling.core.internal.io.State;

/** Counts how a descent's steps have lately gone. */
final class Progress {
    private static final int MOST_WALLS = 3;
    private static final int MOST_WEAK_RESTORATIONS = 4;
    private static final int MOST_IDLE_STEPS = 2;

    private int steps;
    private int walls;
    private int weakRestorations;
    private int idleSteps;
    private double gainSinceRecovery = Double.POSITIVE_INFINITY;
    private double reach = 0.1;

    void watch(Merit merit, LineSearch search, double size) {
        boolean restoring = merit.step().restoring();
        double gain = merit.promise() * Math.min(1, search.length());
        steps++;
        walls = search.wasBlocked() ? walls + 1 : Math.max(0, walls - 1);
        weakRestorations = restoring ? weakRestorations + (gain < 0.1 * merit.atStart() ? 1 : 0) : 0;
        idleSteps = !restoring && gain < 4 * merit.noise() ? idleSteps + 1 : 0;
        gainSinceRecovery += restoring ? 0 : gain;
        reach = Math.max(size, reach / 2);
    }

    int steps() {
        return steps;
    }

    /** About the size of the latest steps. */
    double reach() {
        return reach;
    }

    /** Whether walls hem it in, or it has come to where the violation is least but not 0. */
    boolean isStuck() {
        return walls >= MOST_WALLS || weakRestorations >= MOST_WEAK_RESTORATIONS;
    }

    boolean isIdle() {
        return idleSteps >= MOST_IDLE_STEPS;
    }

    /** Whether the last recovery, if there was one, has gained clearly more than noise. */
    boolean deservesRecovery(double noise) {
        return gainSinceRecovery > 100 * noise;
    }

    void recovered() {
        gainSinceRecovery = 0;
        idleSteps = 0;
    }

    void sync(State state) {
        steps = state.sync(steps);
        walls = state.sync(walls);
        weakRestorations = state.sync(weakRestorations);
        idleSteps = state.sync(idleSteps);
        gainSinceRecovery = state.sync(gainSinceRecovery);
        reach = state.sync(reach);
    }
}
