package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.math.Vectors;

/** One coordinate of the models, from 0 to 1, for one of a point's values. */
sealed interface Axis {
    double place(double value);

    /** The allowed value that lies nearest to the place. */
    double value(double place);

    /** The place of the allowed value that is so many values above the one nearest to this place, or else of the last. */
    double next(double place, int steps);

    default boolean isContinuous() {
        return false;
    }

    /** An even or logarithmic scale from lower to upper. */
    record Scale(double lower, double upper, boolean logarithmic) {
        double place(double value) {
            return logarithmic
                    ? (StrictMath.log(value) - StrictMath.log(lower)) / span()
                    : (value - lower) / (upper - lower);
        }

        double value(double place) {
            double value = logarithmic
                    ? StrictMath.exp(StrictMath.log(lower) + place * span())
                    : lower + place * (upper - lower);
            return place <= 0 ? lower : place >= 1 ? upper : Math.max(lower, Math.min(upper, value));
        }

        private double span() {
            return StrictMath.log(upper) - StrictMath.log(lower);
        }
    }

    record Continuous(Scale scale) implements Axis {
        @Override
        public double place(double value) {
            return scale.place(value);
        }

        @Override
        public double value(double place) {
            return scale.value(place);
        }

        @Override
        public double next(double place, int steps) {
            return place;
        }

        @Override
        public boolean isContinuous() {
            return true;
        }
    }

    record Stepped(Scale scale, Encoding encoding, int variable) implements Axis {
        @Override
        public double place(double value) {
            return scale.place(value);
        }

        @Override
        public double value(double place) {
            return encoding.shifted(variable, scale.value(place), 0);
        }

        @Override
        public double next(double place, int steps) {
            return place(encoding.shifted(variable, scale.value(place), steps));
        }
    }

    /** Values at rising places. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Listed(List<Double> values, double[] places) implements Axis {
        /** A sorted list keeps its gaps, on the scale on which they are most even. Any other is evenly spaced. */
        static Listed of(List<Double> values) {
            double first = values.get(0);
            double last = values.get(values.size() - 1);
            double[] even = IntStream.range(0, values.size())
                    .mapToDouble(k -> k / (values.size() - 1.0))
                    .toArray();
            return new Listed(
                    values,
                    Stream.of(false, true)
                            .map(log -> values.stream()
                                    .mapToDouble(new Scale(first, last, log)::place)
                                    .toArray())
                            .filter(places ->
                                    IntStream.range(1, places.length).allMatch(k -> places[k] > places[k - 1]))
                            .min(Comparator.comparingDouble(places -> Vectors.norm(Vectors.plus(places, -1, even))))
                            .orElse(even));
        }

        @Override
        public double place(double value) {
            return places[Math.max(0, values.indexOf(value))];
        }

        @Override
        public double value(double place) {
            return values.get(nearest(place));
        }

        @Override
        public double next(double place, int steps) {
            return places[Math.max(0, Math.min(places.length - 1, nearest(place) + steps))];
        }

        private int nearest(double place) {
            int found = Arrays.binarySearch(places, place);
            int above = Math.max(1, Math.min(places.length - 1, found >= 0 ? found : -found - 1));
            return place - places[above - 1] < places[above] - place ? above - 1 : above;
        }
    }
}
