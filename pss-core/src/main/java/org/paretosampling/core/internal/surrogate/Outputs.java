package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Evaluated;

/** Reads the points' outputs as the models need them, and keeps each model's {@link Tuning} from one fit to the next. */
final class Outputs {
    /**
     * Calls gather at an objective's lowest values, and the likelihood then favours a warp that magnifies those. That suits
     * one objective, but a front needs all of its values forecast well, so there a warp must gain this much more.
     */
    private static final double WARP_TOLL_FOR_A_FRONT = 0.25;

    private final Encoding encoding;
    private final Effort effort;

    /** For each objective, each constraint, and last the failures. */
    private final List<Tuning> tunings;

    Outputs(Encoding encoding, int coordinates, Set<Mechanism> mechanisms, Effort effort) {
        this.encoding = encoding;
        this.effort = effort;
        double warpToll = encoding.objectives() > 1 ? WARP_TOLL_FOR_A_FRONT : 0;
        this.tunings = Stream.generate(() -> new Tuning(coordinates, mechanisms, warpToll))
                .limit(encoding.objectives() + encoding.space().constraints() + 1L)
                .toList();
    }

    Forecast fit(List<Known> points) {
        int objectives = encoding.objectives();
        List<Kriging> costs = new ArrayList<>();
        for (int i = 0; i < objectives; i++) {
            int objective = i;
            Data data = Data.of(points, point -> point.cost(objective));
            if (!data.points().isEmpty()) {
                costs.add(tuned(data, Arrays.stream(data.values()).min().orElseThrow(), i));
            }
        }
        List<Forecast.Band> bands = new ArrayList<>();
        List<Known> answered =
                points.stream().filter(known -> !known.point().isNaN()).toList();
        for (int i = 0; i < encoding.space().constraints(); i++) {
            constraint(answered, i).ifPresent(bands::add);
        }
        oneSided(points, point -> isUnexplained(point) ? 1 : 0, tunings.size() - 1)
                .ifPresent(bands::add);
        return new Forecast(costs.size() == objectives ? costs : List.of(), bands);
    }

    /** Whether it has failed, or is infeasible in a way that no constraint's value shows. */
    private boolean isUnexplained(Evaluated point) {
        return !point.isFeasible()
                && IntStream.range(0, encoding.space().constraints())
                        .noneMatch(i -> !point.isNaN() && point.excess(i) >= 0 && Double.isFinite(point.excess(i)));
    }

    private Optional<Forecast.Band> constraint(List<Known> points, int i) {
        int output = encoding.objectives() + i;
        if (isSilentWhenMet(points, i)) {
            return oneSided(points, point -> point.excess(i) > 0 ? point.excess(i) : 0, output);
        }
        int side =
                points.stream().anyMatch(known -> Double.isFinite(known.point().distance(2 * i))) ? 2 * i : 2 * i + 1;
        Data data = Data.of(points, point -> point.distance(side));
        if (Arrays.stream(data.values()).distinct().count() < 2) {
            return Optional.empty();
        }
        // The distances from two bounds add up to minus the width between them, which the nearest point shows best.
        double lower = points.stream()
                .map(Known::point)
                .filter(point -> Double.isFinite(point.distance(side)))
                .min(Comparator.comparingDouble(point -> Math.abs(point.distance(side))))
                .map(point -> point.distance(2 * i) + point.distance(2 * i + 1))
                .orElseThrow();
        Kriging model = tuned(data, 0, output);
        return Optional.of(new Forecast.Band(
                model,
                Double.isFinite(lower) ? model.warp.level(lower) : Double.NEGATIVE_INFINITY,
                model.warp.level(0)));
    }

    /** Whether the constraint is 0 or has no value wherever it holds, and is violated on one side only. */
    private static boolean isSilentWhenMet(List<Known> points, int i) {
        List<Evaluated> all = points.stream().map(Known::point).toList();
        List<Evaluated> met =
                all.stream().filter(point -> !(point.excess(i) > 0)).toList();
        return !met.isEmpty()
                && met.stream().allMatch(point -> point.constraints()[i] == 0 || Double.isNaN(point.excess(i)))
                && IntStream.of(2 * i, 2 * i + 1)
                        .anyMatch(side -> all.stream().noneMatch(point -> point.distance(side) > 0));
    }

    /**
     * Models a violation that says nothing where it is 0. The violated points alone show where it ends. A point that holds
     * against their forecast joins them, as far inside as the forecast was outside.
     */
    private Optional<Forecast.Band> oneSided(List<Known> points, ToDoubleFunction<Evaluated> violation, int output) {
        Data violated = Data.of(
                points, point -> violation.applyAsDouble(point) > 0 ? violation.applyAsDouble(point) : Double.NaN);
        if (violated.points().isEmpty()) {
            return Optional.empty();
        }
        Kriging outside = Kriging.of(violated.points(), violated.values(), 0, tunings.get(output), effort);
        double most = Arrays.stream(violated.values()).max().orElseThrow();
        List<double[]> places = new ArrayList<>(violated.points());
        DoubleStream.Builder values = DoubleStream.builder();
        Arrays.stream(violated.values()).forEach(values);
        for (Known known : points) {
            double forecast = violation.applyAsDouble(known.point()) > 0
                    ? 0
                    : outside.warp.value(outside.at(known.x()).level());
            if (forecast > 0) {
                places.add(known.x());
                values.add(-Math.min(most, forecast));
            }
        }
        Kriging model = tuned(new Data(places, values.build().toArray()), 0, output);
        return Optional.of(new Forecast.Band(model, Double.NEGATIVE_INFINITY, model.warp.level(0)));
    }

    private Kriging tuned(Data data, double origin, int output) {
        return Kriging.tuned(data.points(), data.values(), origin, tunings.get(output), effort);
    }

    /** The points at which an output has a value. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Data(List<double[]> points, double[] values) {
        static Data of(List<Known> all, ToDoubleFunction<Evaluated> output) {
            List<Known> known = all.stream()
                    .filter(each -> Double.isFinite(output.applyAsDouble(each.point())))
                    .toList();
            return new Data(
                    known.stream().map(Known::x).toList(),
                    known.stream().map(Known::point).mapToDouble(output).toArray());
        }
    }

    void sync(State state) {
        tunings.forEach(tuning -> tuning.sync(state));
    }
}
