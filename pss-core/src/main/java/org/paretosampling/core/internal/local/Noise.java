package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;

/**
 * How far each output scatters about a parabola along a short line, after Moré and Wild (2011). That is its noise, be it
 * random, from a solver's tolerance or from rounding.
 *
 * @param levels for each output
 * @param where the outputs at the point of measurement
 * @param blur the distance over which the outputs that matter change as much as their noise
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Noise(double[] levels, double[] where, double blur) {
    /** Uneven, or rounding errors could fall in a line. The first three are enough to see that all is smooth. */
    private static final double[] PLACES = {0, 1, 0.41, 0.17, 0.59, 0.86};

    /** So short that even the floor of a narrow valley looks straight, and is not taken for noise. */
    private static final double SHORT_STRETCH = 0.01;

    private static final double FIRST_STRETCH = 10;
    private static final double WIDENING = 100;
    private static final double LONGEST = 0.05;
    private static final double STRAIGHT = 1e-4;
    private static final double CLEAR_SIGNAL = 10;
    private static final double LEAST_SHARE = 1e-3;

    static Noise none(int outputs) {
        return new Noise(new double[outputs], new double[outputs], 0);
    }

    /** Whether two more points lie in a straight line with this one, and show a change in each output that matters. */
    static Reply<Boolean> isAbsent(
            Sample here, double[] spacing, IntPredicate matters, Samples samples, Supplier<List<double[]>> likely) {
        return samples.get(
                        line(here.x(), spacing, SHORT_STRETCH, samples.room()).subList(0, 2), likely)
                .map(line -> isStraight(here, line, matters));
    }

    private static boolean isStraight(Sample here, List<Sample> line, IntPredicate matters) {
        return IntStream.range(0, here.y().length).filter(here::knows).allMatch(i -> {
            double whole = line.get(0).y()[i] - here.y()[i];
            double part = line.get(1).y()[i] - here.y()[i];
            return (whole == 0 && part == 0)
                    ? !matters.test(i)
                    : !(Math.abs(part - PLACES[2] * whole) > STRAIGHT * Math.abs(whole));
        });
    }

    /** The line is lengthened while an output that matters is lost in its noise. Empty if all of them stay so. */
    static Reply<Optional<Noise>> measure(Sample here, double[] spacing, IntPredicate matters, Samples samples) {
        double[] levels = new double[here.y().length];
        double blur = -1;
        List<Integer> open = new ArrayList<>(
                IntStream.range(0, levels.length).filter(here::knows).boxed().toList());
        double widest = Vectors.largest(spacing);
        double stretch = FIRST_STRETCH / WIDENING;
        do {
            stretch = Math.min(LONGEST / widest, stretch * WIDENING);
            Reply<List<Sample>> reply = samples.get(line(here.x(), spacing, stretch, samples.room()), List::of);
            if (!(reply instanceof Reply.Known<List<Sample>> known)) {
                return reply.map(unknown -> Optional.empty());
            }
            List<Sample> line = new ArrayList<>(List.of(here));
            line.addAll(known.value());
            for (Integer i : List.copyOf(open)) {
                double[] changes = line.stream()
                        .mapToDouble(sample -> sample.y()[i] - here.y()[i])
                        .toArray();
                double signal = Vectors.largest(changes);
                levels[i] = Double.isFinite(signal) ? scatter(changes) : 0;
                if (signal > CLEAR_SIGNAL * levels[i]
                        && Arrays.stream(changes).distinct().count() > 3) {
                    open.remove(i);
                    blur = matters.test(i) ? Math.max(blur, stretch * widest * levels[i] / signal) : blur;
                }
            }
        } while (stretch < LONGEST / widest && open.stream().anyMatch(matters::test));
        return Reply.of(blur >= 0 ? Optional.of(new Noise(levels, here.y(), blur)) : Optional.empty());
    }

    /** Its direction is uneven too, or an output such as the difference of two variables would not change along it. */
    private static List<double[]> line(double[] x, double[] spacing, double stretch, Room room) {
        double[] direction = new double[x.length];
        Arrays.setAll(
                direction,
                j -> (x[j] < 0.5 ? 1 : -1) * (0.5 + 0.5 * (Math.sqrt(j + 2) * Math.PI % 1)) * stretch * spacing[j]);
        double[] allowed = room.along(x, direction);
        return Arrays.stream(PLACES)
                .skip(1)
                .mapToObj(place -> Vectors.plus(x, place, allowed))
                .toList();
    }

    private static double scatter(double[] values) {
        DMatrixRMaj powers = new DMatrixRMaj(
                Arrays.stream(PLACES).mapToObj(t -> new double[] {1, t, t * t}).toArray(double[][]::new));
        DMatrixRMaj parabola = new DMatrixRMaj(3, 1);
        CommonOps_DDRM.solve(powers, new DMatrixRMaj(values), parabola);
        return Vectors.norm(Vectors.plus(values, -1, CommonOps_DDRM.mult(powers, parabola, null).data))
                / Math.sqrt(PLACES.length - 3.0);
    }

    /** An output's noise at another point. A constraint that is printed to so many digits gets more exact near 0. */
    double at(Sample sample, int output) {
        double share = Math.abs(sample.y()[output] / where[output]);
        return levels[output] * (output > 0 && share < 1 ? Math.max(LEAST_SHARE, share) : 1);
    }

    Noise sync(State state) {
        return new Noise(state.syncResizing(levels), state.syncResizing(where), state.sync(blur));
    }
}
