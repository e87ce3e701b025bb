package org.paretosampling.core.internal.noisy;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;

/** Keeps {@link Surfaces} fitted to the latest draws of a {@link Trail}, and knows how well they forecast. */
final class Smoothing {
    // They are fitted to so many draws for each term, and to so many generations at least.
    private static final int DRAWS_FOR_A_TERM = 5;
    private static final int GENERATIONS = 3;

    /** The skill is a fading mean over about so many draws. */
    private static final double SKILL_DRAWS = 30;

    /** A fit to more draws may scatter so many times as much, and still be taken. */
    private static final double MISFIT = 1.3;

    // How far the best point of the surfaces may lie from the centre, in standard deviations of the draws.
    private static final double REACH = 0.8;
    private static final double REACH_TO_A_LIMIT = 1.5;

    /** Where the first design fails to prove its margins, one with so many times as much is ready. */
    private static final double SAFER = 3;

    private final Encoding encoding;
    private final Trail trail;
    private final long terms;
    private long window;
    private double skill;
    private @Nullable Surfaces surfaces;

    Smoothing(Strategy.Context context, Trail trail) {
        this.encoding = context.encoding();
        this.trail = trail;
        this.terms = context.settings().models() ? Surfaces.size(encoding) : 0;
    }

    boolean isReady() {
        return terms > 0 && trail.size() >= encoding.keyCount() + 3;
    }

    /** The rank correlation that its forecasts have lately had with new calls. */
    double skill() {
        return skill;
    }

    void judge(double[] forecasts, double[] merits) {
        skill += Math.min(1, merits.length / SKILL_DRAWS) * (Ranks.correlation(forecasts, merits) - skill);
    }

    /** So many draws have joined the trail. */
    void refit(int draws) {
        window = Math.max(DRAWS_FOR_A_TERM * terms, (long) GENERATIONS * draws);
        surfaces = null;
    }

    /** The forecasts, as rows of {@link Merit}. */
    List<double[]> rows(List<double[]> points) {
        surfaces = surfaces != null ? surfaces : new Surfaces(encoding, trail.latest(window));
        return points.stream().map(surfaces::row).toList();
    }

    /**
     * The best keys near the centre, by at least so many draws; with constraints, also safer ones.
     *
     * @param calls the number that will confirm the result
     */
    List<double[]> best(double[] centre, int draws, long calls) {
        if (!isReady() || !encoding.hasReals()) {
            return List.of();
        }
        Surfaces widest = widest(Math.max(draws, window));
        return encoding.space().constraints() == 0
                ? List.of(widest.best(centre, REACH, scatter -> 0))
                : DoubleStream.of(1, SAFER)
                        .mapToObj(times -> widest.best(
                                centre, REACH_TO_A_LIMIT, scatter -> times * Contenders.aim(scatter, calls)))
                        .toList();
    }

    /** The surfaces of the most draws that scatter round them hardly more than the latest do. */
    private Surfaces widest(long least) {
        Surfaces widest = new Surfaces(encoding, trail.latest(least));
        double most = MISFIT * widest.scatter();
        for (long count = least; count < trail.size(); count += count / 2) {
            Surfaces wider = new Surfaces(encoding, trail.latest(count + count / 2));
            widest = wider.scatter() <= most ? wider : widest;
        }
        return widest;
    }

    void sync(State state) {
        window = state.sync(window);
        skill = state.sync(skill);
    }
}
