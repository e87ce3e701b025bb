package org.paretosampling.core.internal.engine;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.paretosampling.core.Sampling;
import org.paretosampling.core.internal.check.Checks;

/** The checked settings of one method. */
public record Settings(
        Strategy.Factory method, int populationSize, double acceptanceProbability, Sampling sampling, int archiveSize)
        implements Serializable {
    public static final int DEFAULT_ARCHIVE_SIZE = 100;

    public Settings {
        Checks.range("populationSize", populationSize, 1, Checks.MAX_POPULATION);
        Checks.alpha(acceptanceProbability);
        checkArchiveSize(archiveSize);
    }

    public static int checkArchiveSize(int size) {
        Checks.range("archiveSize", size, 1, Checks.MAX_ARCHIVE);
        return size;
    }

    public Settings withPopulationSize(int size) {
        return new Settings(method, size, acceptanceProbability, sampling, archiveSize);
    }

    public Settings withAcceptanceProbability(double alpha) {
        return new Settings(method, populationSize, alpha, sampling, archiveSize);
    }

    public Settings withSampling(Sampling design) {
        return new Settings(method, populationSize, acceptanceProbability, design, archiveSize);
    }

    public Settings withArchiveSize(int size) {
        return new Settings(method, populationSize, acceptanceProbability, sampling, size);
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
                + sampling + ", archiveSize " + archiveSize;
    }
}
