package org.paretosampling.cli.render;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A plot's axis. The ends of a logarithmic one are held as exponents. */
public record Axis(String title, double from, double to, boolean logarithmic, List<String> names) {
    private static final int MOST_TICKS = 7;
    private static final double MARGIN = 0.04;
    private static final double FAR_APART = 100;

    public static Axis linear(String title, double from, double to) {
        return new Axis(title, from, to > from ? to : from + 1, false, List.of());
    }

    /** An axis on which the names stand at 0, 1 and so on. */
    public static Axis named(String title, List<String> names) {
        return new Axis(title, -0.5, names.size() - 0.5, false, names);
    }

    /** An axis that holds the finite values; logarithmic if that is allowed, and they are positive and far apart. */
    public static Axis around(String title, DoubleStream values, boolean mayBeLogarithmic) {
        return around(title, values, mayBeLogarithmic ? FAR_APART : Double.POSITIVE_INFINITY);
    }

    /** The same, but logarithmic whenever the values are positive and differ. */
    public static Axis logarithmic(String title, DoubleStream values) {
        return around(title, values, 1);
    }

    private static Axis around(String title, DoubleStream values, double leastRatio) {
        DoubleSummaryStatistics range =
                values.filter(value -> Math.abs(value) < 1e300).summaryStatistics();
        if (range.getCount() == 0) {
            return linear(title, 0, 1);
        }
        boolean logarithmic = range.getMin() > 0 && range.getMax() > leastRatio * range.getMin();
        double from = logarithmic ? Math.log10(range.getMin()) : range.getMin();
        double to = logarithmic ? Math.log10(range.getMax()) : range.getMax();
        double margin = to == from
                ? (to == 0 ? 1 : MARGIN * Math.abs(to))
                : Math.max(MARGIN * (to - from), 1e-8 * Math.abs(to));
        return new Axis(title, from - margin, to + margin, logarithmic, List.of());
    }

    /** Where a value lies, from 0 to 1. */
    public double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - from) / (to - from);
    }

    public double valueAt(double share) {
        double scaled = from + share * (to - from);
        return logarithmic ? Math.pow(10, scaled) : scaled;
    }

    /** Round values on the axis; none if it has neither title nor names. */
    List<Double> ticks() {
        if (!names.isEmpty()) {
            return IntStream.range(0, names.size()).mapToObj(k -> (double) k).toList();
        }
        if (logarithmic && to - from < 2) {
            return ticksOfFewDecades();
        }
        double least = (to - from) / MOST_TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double round = DoubleStream.of(1, 2, 5)
                .map(m -> m * decade)
                .filter(s -> s >= least)
                .findFirst()
                .orElse(10 * decade);
        double step = logarithmic ? Math.max(1, round) : round;
        return IntStream.rangeClosed(0, title.isEmpty() ? -1 : MOST_TICKS)
                .mapToDouble(i -> (Math.ceil(from / step) + i) * step)
                .filter(tick -> tick <= to)
                .mapToObj(tick -> logarithmic ? Math.pow(10, tick) : tick)
                .toList();
    }

    /** 1, 2 and 5 in each decade; and within less than one, the ticks of a linear axis. */
    private List<Double> ticksOfFewDecades() {
        if (to - from < 1) {
            return linear(title, valueAt(0), valueAt(1)).ticks();
        }
        return IntStream.rangeClosed((int) Math.floor(from), (int) Math.ceil(to))
                .boxed()
                .flatMap(decade -> Stream.of(1, 2, 5).map(first -> first * Math.pow(10, decade)))
                .filter(tick -> share(tick) >= 0 && share(tick) <= 1)
                .toList();
    }

    String label(double tick) {
        return names.isEmpty() ? Table.number(tick, 10) : StringUtils.abbreviate(names.get((int) tick), 16);
    }
}
