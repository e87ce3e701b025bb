package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.io.State;

/** Measures the gradient of every output by finite differences, with a spacing for each variable. */
final class Differences {
    static final double FINE = 1e-7;

    /** Wide enough for a second difference to rise above rounding. */
    static final double FOR_CURVATURE = 1e-4;

    private static final double WIDEST = 0.03;

    /** The spacing is at least so many times the least change of a variable. */
    private static final double LEAST_STEPS = 8;

    private final double[] resolution;
    private final double[] spacing;
    private final Room room;
    private boolean central;

    /** The latest one, which is dear to make. */
    private @Nullable Stencil stencil;

    /**
     * @param gradients of each output; 0 where unknown
     * @param bends the cost's second derivative along each variable; 0 where only one neighbour is known
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Slopes(double[][] gradients, double[] bends) {}

    Differences(Descent.Terms terms, double first, boolean bothSides) {
        this.resolution = terms.resolution();
        this.room = terms.room();
        this.spacing = new double[resolution.length];
        space(j -> first, bothSides);
    }

    void space(IntToDoubleFunction wanted, boolean bothSides) {
        central = bothSides;
        for (int j = 0; j < spacing.length; j++) {
            double least = LEAST_STEPS * resolution[j];
            spacing[j] = Math.min(WIDEST, wanted.applyAsDouble(j) > least ? wanted.applyAsDouble(j) : least);
        }
    }

    double[] spacing() {
        return spacing;
    }

    /** The points that {@link #measure} will ask for. */
    List<double[]> points(double[] wanted) {
        return around(room.nearest(wanted).orElse(wanted));
    }

    private List<double[]> around(double[] x) {
        List<double[]> points = side(x, false);
        if (central) {
            points.addAll(side(x, true));
        }
        return points;
    }

    /** The moves that take the axes' place where a rule is in their way. */
    private Optional<Stencil> stencil(double[] x) {
        if (stencil != null && Arrays.equals(stencil.x(), x) && Arrays.equals(stencil.spacing(), spacing)) {
            return Optional.of(stencil);
        } else if (!room.hasRules()
                || IntStream.range(0, x.length)
                        .allMatch(j -> room.allows(neighbour(x, j, false)) && room.allows(neighbour(x, j, true)))) {
            return Optional.empty();
        }
        stencil = Stencil.at(x, spacing, room);
        return Optional.of(stencil);
    }

    private List<double[]> side(double[] x, boolean second) {
        return stencil(x)
                .map(moves -> second ? moves.second() : moves.first())
                .<List<double[]>>map(ArrayList::new)
                .orElseGet(() -> alongAxes(x, second));
    }

    private List<double[]> alongAxes(double[] x, boolean second) {
        List<double[]> points = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            points.add(neighbour(x, j, second));
        }
        return points;
    }

    /** The first neighbour lies towards the middle. The second lies opposite, or twice as far where a bound is in the way. */
    private double[] neighbour(double[] x, int j, boolean second) {
        double step = x[j] < 0.5 ? spacing[j] : -spacing[j];
        boolean fits = x[j] - step >= 0 && x[j] - step <= 1;
        double[] neighbour = x.clone();
        neighbour[j] += second ? (fits ? -step : 2 * step) : step;
        return neighbour;
    }

    /** Where the first neighbour has failed, the second is tried. Where both are known, a parabola goes through them. */
    Reply<Slopes> measure(Sample here, Samples samples) {
        double[] x = here.x();
        return samples.get(around(x), () -> side(x, true)).then(first -> {
            List<double[]> others = side(x, true);
            List<double[]> retries = IntStream.range(0, others.size())
                    .filter(j -> first.get(j).lacksAnOutputOf(here))
                    .mapToObj(others::get)
                    .toList();
            return samples.get(retries, List::of)
                    .map(second -> stencil(x)
                            .map(moves -> new Slopes(moves.gradients(here, samples), new double[x.length]))
                            .orElseGet(() -> slopes(here, first, samples)));
        });
    }

    private Slopes slopes(Sample here, List<Sample> first, Samples samples) {
        double[] x = here.x();
        Slopes slopes = new Slopes(new double[here.y().length][x.length], new double[x.length]);
        for (int j = 0; j < x.length; j++) {
            Sample second = Objects.requireNonNullElse(samples.find(neighbour(x, j, true)), here);
            double a = first.get(j).x()[j] - x[j];
            double b = second.x()[j] - x[j];
            for (int i = 0; i < here.y().length; i++) {
                double one = (first.get(j).y()[i] - here.y()[i]) / a;
                double other = (second.y()[i] - here.y()[i]) / b;
                if (Double.isFinite(one + other)) {
                    slopes.gradients()[i][j] = (one * b - other * a) / (b - a);
                    slopes.bends()[j] = i == 0 ? 2 * (one - other) / (a - b) : slopes.bends()[j];
                } else if (Double.isFinite(one) || Double.isFinite(other)) {
                    slopes.gradients()[i][j] = Double.isFinite(one) ? one : other;
                }
            }
        }
        return slopes;
    }

    void sync(State state) {
        state.sync(spacing);
        central = state.sync(central);
    }
}
