package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;

/** Repeated calls of a region's centre. They show how far the noise decides the ranks, and how good the centre is. */
final class Probes {
    /** How far one generation moves the measures. */
    private static final double RATE = 0.25;

    private static final int REMEMBERED = 20;

    /** A centre must lead by so many standard deviations to beat another. */
    private static final double CLEAR = 1.5;

    private final Merit merit;

    /** The rows of the latest calls. */
    private final List<double[]> latest = new ArrayList<>();

    // The share of a generation that has lately ranked between two calls of the centre, and ahead of the centre. Both
    // are scaled to be 1 under pure noise.
    private double between;
    private double ahead;

    Probes(Merit merit) {
        this.merit = merit;
    }

    /** From 0 to about 1. The second measure is the steadier, but on a slope or among ripples it is high without noise. */
    double noise() {
        return (between + Math.min(ahead, 2 * between)) / 2;
    }

    /** The centre has moved on, so its earlier calls say nothing. */
    void forget() {
        latest.clear();
    }

    /** Takes the rows of a generation, and those of the centre's calls in it, which may be none. */
    void learn(List<double[]> generation, List<double[]> centres, double[] aims) {
        latest.addAll(centres);
        latest.subList(0, Math.max(0, latest.size() - REMEMBERED)).clear();
        List<double[]> worked =
                centres.stream().filter(row -> !Double.isNaN(row[0])).toList();
        double[] places = worked.size() < 2 ? new double[2] : places(generation, worked, aims);
        double gaps = DoubleStream.of(places)
                .flatMap(one -> DoubleStream.of(places).map(other -> Math.abs(one - other)))
                .sum();
        between += RATE * (3 * gaps / places.length / (places.length - 1) - between);
        ahead += RATE * (2 * Vectors.sum(places) / places.length - ahead);
    }

    /** For each call of the centre, the share of the generation that ranks ahead of it. */
    private double[] places(List<double[]> generation, List<double[]> centres, double[] aims) {
        double[] merits = merits(generation, centres, aims);
        int size = generation.size();
        return Arrays.stream(merits, size, merits.length)
                .map(own -> Arrays.stream(merits, 0, size)
                                .filter(other -> other < own)
                                .count()
                        / (double) size)
                .toArray();
    }

    private double[] merits(List<double[]> first, List<double[]> second, double[] aims) {
        List<double[]> rows = Stream.concat(first.stream(), second.stream()).toList();
        return merit.of(rows, aims, new double[rows.size()]);
    }

    /** Whether the latest calls of another centre rank clearly better than these. */
    boolean areBeatenBy(Probes other, double[] aims) {
        double[] merits = merits(latest, other.latest, aims);
        Sample own = new Sample();
        Sample theirs = new Sample();
        IntStream.range(0, merits.length).forEach(k -> (k < latest.size() ? own : theirs).add(merits[k]));
        return latest.isEmpty() || theirs.leadOver(own) > CLEAR;
    }

    void sync(State state) {
        state.syncArrays(latest);
        between = state.sync(between);
        ahead = state.sync(ahead);
    }
}
