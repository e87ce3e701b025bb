package org.paretosampling.cli.statistics;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/** Some runs' results. An infinity stands for a run that found nothing feasible. */
public final class Sample {
    private final double[] sorted;

    public Sample(DoubleStream values) {
        sorted = values.map(value -> value + 0.0).sorted().toArray();
    }

    public static Sample of(Collection<Double> values) {
        return new Sample(values.stream().mapToDouble(value -> value));
    }

    public DoubleStream values() {
        return Arrays.stream(sorted);
    }

    public int size() {
        return sorted.length;
    }

    /** Interpolates between neighbours, as R and spreadsheets do by default. */
    public double quantile(double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        double below = sorted[(int) position];
        double above = sorted[(int) Math.ceil(position)];
        if (Double.isInfinite(below) || Double.isInfinite(above)) {
            return Double.isInfinite(above) ? above : below;
        }
        return below + (position % 1) * (above - below);
    }

    public double median() {
        return quantile(0.5);
    }

    public double mean() {
        return values().average().orElse(Double.NaN);
    }

    public double deviation() {
        double mean = mean();
        return Math.sqrt(values().map(value -> (value - mean) * (value - mean)).sum() / (sorted.length - 1));
    }

    /** The two-sided Mann-Whitney p-value: exact, with ties too, unless the samples are large. */
    public double pValueAgainst(Sample other) {
        return RankSums.twoSidedP(sorted, other.sorted)
                .orElseGet(() -> MannWhitneyUTest.withDefaults()
                        .test(sorted, other.sorted)
                        .getPValue());
    }

    /** Vargha and Delaney's A: the chance that one of these values is less than one of the other's, ties counting half. */
    public double chanceOfLess(Sample other) {
        return 1 - MannWhitneyUTest.withDefaults().statistic(sorted, other.sorted) / ((double) size() * other.size());
    }

    /** The fewest runs of each algorithm with which a test among so many pairs can reach the significance. */
    public static int leastRuns(int pairs, double significance) {
        return IntStream.iterate(1, runs -> runs + 1)
                .filter(runs ->
                        2.0 * pairs / CombinatoricsUtils.binomialCoefficientDouble(2 * runs, runs) < significance)
                .findFirst()
                .orElseThrow();
    }

    /** Holm's correction of a family of p-values, in their order. */
    public static double[] holm(double[] p) {
        double[] ascending = Arrays.stream(p).sorted().toArray();
        double[] corrected = new double[p.length];
        for (int i = 0; i < p.length; i++) {
            for (int rank = 0; rank < p.length && ascending[rank] <= p[i]; rank++) {
                corrected[i] = Math.max(corrected[i], Math.min(1, (p.length - rank) * ascending[rank]));
            }
        }
        return corrected;
    }
}
