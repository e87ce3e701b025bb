package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;

/** The latest draws of one attempt, oldest first, with the region's centre after each. Its size is bounded. */
final class Trail {
    private static final int MOST_DRAWS = 4000;
    private static final int MOST_NUMBERS = 200_000;
    private static final int MOST_FOR_A_TREND = 800;
    private static final double LEVEL = 0.15;

    /** @param row the outputs, as {@link Merit} lists them */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Draw(double[] keys, double[] row, double[] centre) {}

    private final List<Draw> draws = new ArrayList<>();

    void add(List<Draw> generation) {
        draws.addAll(generation);
        Draw any = generation.get(0);
        int most = Math.max(
                generation.size(), Math.min(MOST_DRAWS, MOST_NUMBERS / (2 * any.keys().length + any.row().length)));
        draws.subList(0, Math.max(0, draws.size() - most)).clear();
    }

    int size() {
        return draws.size();
    }

    /** At most so many. */
    List<Draw> latest(long count) {
        return draws.subList((int) Math.max(0, draws.size() - count), draws.size());
    }

    /** How steadily the cost has fallen over so many draws, from -1 to 1. */
    double trend(long count) {
        List<Draw> latest = latest(count);
        int used = Math.min(latest.size(), MOST_FOR_A_TREND);
        return Ranks.trend(IntStream.range(0, used)
                .mapToDouble(k -> latest.get(k * latest.size() / used).row()[0])
                .toArray());
    }

    /** The most of the latest draws, from {@code least} up, over which the cost has hardly fallen; or else 0. */
    int level(int least) {
        int level = 0;
        for (int count = least; count <= draws.size(); count += (count + 1) / 2) {
            level = trend(count) < LEVEL ? count : level;
        }
        return level;
    }

    /** The mean of the centres over so many draws, in which their random errors cancel (Polyak and Juditsky, 1992). */
    double[] meanCentre(int count) {
        List<Draw> latest = latest(count);
        double[] mean = new double[latest.get(0).centre().length];
        latest.forEach(draw -> Vectors.addTo(mean, 1.0 / latest.size(), draw.centre()));
        Arrays.setAll(mean, j -> Math.min(1, mean[j]));
        return mean;
    }

    void sync(State state) {
        double[] none = {};
        state.syncList(
                draws,
                new Draw(none, none, none),
                draw -> new Draw(
                        state.syncResizing(draw.keys()),
                        state.syncResizing(draw.row()),
                        state.syncResizing(draw.centre())));
    }
}
