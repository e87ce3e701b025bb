package org.paretosampling.cli.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A plot's axis. The ends of a logarithmic one are held as exponents. */
record Axis(String title, double from, double to, boolean logarithmic) {
    private static final int MOST_TICKS = 8;
    private static final double MARGIN = 0.04;

    static Axis linear(String title, double from, double to) {
        return new Axis(title, from, to > from ? to : from + 1, false);
    }

    /** An axis that holds the finite values; logarithmic if that is allowed, and they are positive and far apart. */
    static Axis around(String title, DoubleStream values, boolean mayBeLogarithmic) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return linear(title, 0, 1);
        }
        boolean logarithmic = mayBeLogarithmic && range.getMin() > 0 && range.getMax() > 100 * range.getMin();
        double from = logarithmic ? Math.log10(range.getMin()) : range.getMin();
        double to = logarithmic ? Math.log10(range.getMax()) : range.getMax();
        double margin = Math.max(MARGIN * (to - from), to == 0 && from == 0 ? 1 : 1e-9 * Math.abs(to));
        return new Axis(title, from - margin, to + margin, logarithmic);
    }

    /** Where a value lies, from 0 to 1. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - from) / (to - from);
    }

    double valueAt(double share) {
        double scaled = from + share * (to - from);
        return logarithmic ? Math.pow(10, scaled) : scaled;
    }

    /** Round values on the axis; none if it has no title. */
    List<Double> ticks() {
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
}
