package org.paretosampling.core.internal.engine;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.legacy.Outline;

/**
 * The checked settings of one method.
 *
 * @param fullGenerations whether each generation must be a multiple of the population, as it must once a user sets that
 * @param models whether APSS may use the values of the objective and the constraints, and not only ranks
 * @param noisy whether the outputs vary between calls
 */
public record Settings(
        Strategy.Factory method,
        int populationSize,
        double acceptanceProbability,
        Sampling sampling,
        int archiveSize,
        boolean fullGenerations,
        boolean models,
        boolean noisy)
        implements Serializable {
    public static final int DEFAULT_ARCHIVE_SIZE = 100;

    public Settings {
        Checks.range("populationSize", populationSize, method.leastPopulation(), Checks.MAX_POPULATION);
        Checks.alpha(acceptanceProbability);
        checkArchiveSize(archiveSize);
        requireNoisyFits(method.toString(), noisy);
    }

    public static int checkArchiveSize(int size) {
        Checks.range("archiveSize", size, 1, Checks.MAX_ARCHIVE);
        return size;
    }

    /** Refuses noisy outputs for an algorithm of this name, unless it can estimate. */
    public static void requireNoisyFits(String algorithm, boolean noisy) {
        Checks.require(
                !noisy || algorithm.equals("APSS"),
                "noisy needs APSS on its own, but the algorithm is %s, which never repeats a call and would report its"
                        + " luckiest; use APSS, or leave noisy off",
                algorithm);
    }

    public Settings withPopulationSize(int size) {
        return new Settings(method, size, acceptanceProbability, sampling, archiveSize, true, models, noisy);
    }

    public Settings withAcceptanceProbability(double alpha) {
        return new Settings(method, populationSize, alpha, sampling, archiveSize, fullGenerations, models, noisy);
    }

    public Settings withSampling(Sampling design) {
        return new Settings(
                method, populationSize, acceptanceProbability, design, archiveSize, fullGenerations, models, noisy);
    }

    public Settings withArchiveSize(int size) {
        return new Settings(
                method, populationSize, acceptanceProbability, sampling, size, fullGenerations, models, noisy);
    }

    public Settings withFullGenerations(boolean full) {
        return new Settings(method, populationSize, acceptanceProbability, sampling, archiveSize, full, models, noisy);
    }

    public Settings withModels(boolean used) {
        return new Settings(
                method, populationSize, acceptanceProbability, sampling, archiveSize, fullGenerations, used, noisy);
    }

    public Settings withNoisy(boolean varying) {
        return new Settings(
                method, populationSize, acceptanceProbability, sampling, archiveSize, fullGenerations, models, varying);
    }

    /** The number that every generation must be a multiple of. */
    public int batch() {
        return fullGenerations ? populationSize : 1;
    }

    /** The size of the smallest generation that holds so many points. */
    public long wholeBatches(long points) {
        return (points + batch() - 1) / batch() * batch();
    }

    /** Refuses settings that are too large for a space of this many keys. */
    public Settings checkedFor(int keys) {
        Checks.population("populationSize", populationSize, keys);
        Checks.require(
                sampling != Sampling.SOBOL || keys <= Sobol.MAX_DIMENSION,
                "sampling Sobol takes at most %,d variables, but there are %,d; use LatinHypercube",
                Sobol.MAX_DIMENSION,
                keys);
        return this;
    }

    /** The text that a checkpoint must match. It is part of the state format. */
    public String describe() {
        // Not Double.toString, which differs between JDKs.
        String alpha = new BigDecimal(acceptanceProbability)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
        return method + " with populationSize " + populationSize + ", acceptanceProbability " + alpha + ", sampling "
                + sampling + ", archiveSize " + archiveSize + (noisy ? ", noisy" : "");
    }

    public Outline.Single outline() {
        return new Outline.Single(method.toString(), populationSize, sampling, fullGenerations, models);
    }

    /** Saves or checks the two settings that the description lacks. They change nothing for the paper's methods. */
    void requireSameManner(State state) {

        boolean matter = method.toString().equals("APSS") && models;
        boolean savedModels = state.sync(models);
        boolean savedFull = state.sync(fullGenerations);
        Checks.require(savedModels == models, "it was written with models %s", savedModels);
        Checks.require(
                !matter || savedFull == fullGenerations,
                "it was written with populationSize %s",
                savedFull ? "set" : "not set");
    }
}
