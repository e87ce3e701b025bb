package org.paretosampling.cli.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The exact distribution of a sample's rank sum over all ways to split the pooled values, which may tie. */
final class RankSums {
    /** Enough for any 70 runs against 70, and for many more if most of them tie. */
    private static final long MOST_STEPS = 200_000_000;

    private static final long MOST_CELLS = 5_000_000;

    /** Drops the error of the logarithms, so that a p of 0.05 is not just below it. */
    private static final MathContext DIGITS = new MathContext(10);

    private RankSums() {}

    /** The chance of a rank sum at least as far from its mean as the first sample's; empty if counting would take too long. */
    static OptionalDouble twoSidedP(double[] one, double[] other) {
        int[] ranks = doubledRanks(DoubleStream.concat(DoubleStream.of(one), DoubleStream.of(other))
                .toArray());
        int size = one.length;
        long mean = (long) size * (ranks.length + 1);
        long distance = Math.abs(IntStream.of(ranks).limit(size).asLongStream().sum() - mean);

        // The largest group of ties is left out of the count, as it only fills the places that remain.
        int commonest = commonest(ranks);
        int[] offsets = IntStream.of(ranks)
                .map(rank -> rank - commonest)
                .filter(offset -> offset != 0)
                .toArray();
        int mostTaken = Math.min(size, offsets.length);
        long sums = 1 + IntStream.of(offsets).mapToLong(Math::abs).sum();
        long cells = (mostTaken + 1) * sums;
        if (cells > MOST_CELLS || cells * offsets.length > MOST_STEPS) {
            return OptionalDouble.empty();
        }
        int least = IntStream.of(offsets).filter(offset -> offset < 0).sum();
        double[][] ways = ways(offsets, mostTaken, least, (int) sums);
        int tied = ranks.length - offsets.length;
        long leastRankSum = (long) size * commonest + least;
        double p = 0;
        for (int taken = Math.max(0, size - tied); taken <= mostTaken; taken++) {
            double extreme = 0;
            for (int sum = 0; sum < sums; sum++) {
                extreme += Math.abs(leastRankSum + sum - mean) >= distance ? ways[taken][sum] : 0;
            }
            p += Math.exp(Math.log(extreme)
                    + CombinatoricsUtils.binomialCoefficientLog(tied, size - taken)
                    - CombinatoricsUtils.binomialCoefficientLog(ranks.length, size));
        }
        return OptionalDouble.of(Math.min(1, new BigDecimal(p).round(DIGITS).doubleValue()));
    }

    /** Values that tie share the mean of their ranks, which is whole when doubled. */
    static int[] doubledRanks(double[] values) {
        return DoubleStream.of(new NaturalRanking().apply(values))
                .mapToInt(rank -> (int) (2 * rank))
                .toArray();
    }

    private static int commonest(int[] ranks) {
        Map<Integer, Integer> counts = new TreeMap<>();
        IntStream.of(ranks).forEach(rank -> counts.merge(rank, 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** In how many ways so many of the numbers give each sum, from the least up. */
    private static double[][] ways(int[] numbers, int mostTaken, int least, int sums) {
        double[][] ways = new double[mostTaken + 1][sums];
        ways[0][-least] = 1;
        for (int number : numbers) {
            for (int taken = mostTaken; taken > 0; taken--) {
                for (int sum = Math.max(0, number); sum < Math.min(sums, sums + number); sum++) {
                    ways[taken][sum] += ways[taken - 1][sum - number];
                }
            }
        }
        return ways;
    }
}
