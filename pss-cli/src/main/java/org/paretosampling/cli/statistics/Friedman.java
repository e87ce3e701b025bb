package org.paretosampling.cli.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Friedman's test of k algorithms on N problems, with Nemenyi's test for each pair, as Demšar (2006) describes them. */
public final class Friedman {
    private static final GaussIntegrator INTEGRAL = new GaussIntegratorFactory().legendre(200, -15, 9);

    private final int k;
    private final int problems;
    private final double[] meanRanks;
    private final double tieFactor;
    private final List<double[]> scores;

    /** Takes a row for each problem, in which a lower score is better. */
    public Friedman(List<double[]> scores) {
        List<double[]> ranks = scores.stream().map(new NaturalRanking()).toList();
        k = ranks.get(0).length;
        problems = ranks.size();
        meanRanks = IntStream.range(0, k)
                .mapToDouble(a -> ranks.stream().mapToDouble(row -> row[a]).sum() / problems)
                .toArray();
        tieFactor = ranks.stream().mapToDouble(Friedman::scatter).sum() / (problems * k * (k * k - 1) / 12.0);
        this.scores = scores;
    }

    private static double scatter(double[] ranks) {
        return Arrays.stream(ranks)
                .map(rank -> Math.pow(rank - (ranks.length + 1) / 2.0, 2))
                .sum();
    }

    public double meanRank(int algorithm) {
        return meanRanks[algorithm];
    }

    /** Corrected for ties, as R's and SciPy's are. */
    public double chiSquared() {
        return tieFactor > 0 ? 12.0 * problems / (k * (k + 1)) * scatter(meanRanks) / tieFactor : 0;
    }

    /** The p-value of the permutation test, which is known if the algorithms and problems are few. */
    public OptionalDouble exactP() {
        return RankShuffles.friedmanP(scores);
    }

    /** By the chi-squared distribution, which can overstate a difference on few problems. */
    public double p() {
        return k < 2 ? 1 : ChiSquaredDistribution.of(k - 1.0).survivalProbability(chiSquared());
    }

    /** Nemenyi's p-value, which is corrected for all pairs. */
    public double p(int one, int other) {
        return chanceOfRangeAbove(Math.abs(meanRanks[one] - meanRanks[other]) / unit());
    }

    /** Two mean ranks that are further apart than this differ at that significance. */
    public double criticalDifference(double significance) {
        return unit() * new BrentSolver(1e-7).solve(200, range -> chanceOfRangeAbove(range) - significance, 0, 20);
    }

    private double unit() {
        return Math.sqrt(k * (k + 1) / (12.0 * problems));
    }

    /** Of the range of k standard normal draws. The statistics library lacks this distribution. */
    private double chanceOfRangeAbove(double range) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double chance = INTEGRAL.integrate(least -> k
                * normal.density(least)
                * (Math.pow(normal.survivalProbability(least), k - 1.0)
                        - Math.pow(normal.probability(least, least + range), k - 1.0)));
        return Math.max(0, Math.min(1, chance));
    }
}
