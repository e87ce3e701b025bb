package org.paretosampling.moea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.hybrid.HybridSearch;
import org.paretosampling.core.internal.hybrid.Shares;
import org.paretosampling.core.internal.hybrid.Stage;
import org.paretosampling.moea.internal.hybrid.StageRecipe;
import org.paretosampling.moea.internal.hybrid.Stages;
import org.paretosampling.moea.internal.property.PropertyReader;
import org.paretosampling.moea.internal.run.RunPlanner;

/**
 * Algorithms in sequence or in turns, on one exact budget. Get one by a name such as {@code PSS+CMA-ES}, or from a
 * {@link HybridBuilder}. The property {@code stage2.x} goes to the second stage alone; a plain {@code x} goes to every
 * stage that has no value of its own.
 */
public final class Hybrid extends AbstractSearchAlgorithm {
    private static final int LIVE_POPULATION_SIZE = 30;

    /** Out of the instrumenter's reach, as {@link #search} is. */
    private final Optional<Stages> stages;

    private final List<Solution> startsOfStages = new ArrayList<>();
    private Scheme scheme = Scheme.SEQUENTIAL;
    private double[] givenSplit = {};

    Hybrid(Problem problem, List<StageRecipe> recipes, TypedProperties properties) {
        super(problem);
        this.stages = Optional.of(new Stages(recipes, new StageRecipe.Setting(problem, codec, this::ownStage)));
        applyConfiguration(properties);
    }

    private Stages stages() {
        return stages.orElseThrow();
    }

    public Scheme getScheme() {
        return scheme;
    }

    /** The stages' shares of the budget. */
    public double[] getSplit() {
        return Shares.split(givenSplit, scheme, names());
    }

    @Override
    public String getName() {
        return String.join("+", names());
    }

    private List<String> names() {
        return stages().list().stream().map(Stage::name).toList();
    }

    @Override
    Search newSearch(long seed) {
        return new HybridSearch(
                problem.getName(), space(), rules(), stages().list(), scheme, getSplit(), getArchiveSize(), seed);
    }

    @Override
    List<Solution> startPoints() {
        return Stream.concat(super.startPoints().stream(), startsOfStages.stream())
                .toList();
    }

    @Override
    int livePopulationSize() {
        return LIVE_POPULATION_SIZE;
    }

    @Override
    public void applyConfiguration(TypedProperties properties) {
        assertNotInitialized();
        super.applyConfiguration(properties);
        PropertyReader reader = new PropertyReader(properties);
        reader.readBoolean("noisy", noisy -> Settings.requireNoisyFits("a hybrid", noisy));
        reader.readText("scheme", name -> scheme = Scheme.named(name));
        reader.read(
                "split",
                "shares separated by commas, such as 0.3,0.7",
                Hybrid::parseSplit,
                split -> givenSplit = split);
        startsOfStages.clear();
        stages().configure(properties);
        Shares.split(givenSplit, scheme, names());
    }

    /** One of our methods runs on the hybrid's own engine, so what belongs to a whole run cannot be set on it. */
    private Optional<Stage> ownStage(Algorithm algorithm) {
        if (!(algorithm instanceof AbstractSampler sampler)) {
            return Optional.empty();
        }
        sampler.getExtensions()
                .forEach(extension -> Checks.require(
                        extension instanceof RunPlanner,
                        "its extension %s would never run; add it to the hybrid",
                        extension.getClass().getName()));
        Checks.require(!sampler.safeguards().isAsynchronous(), "setAsync holds for all stages; call it on the hybrid");
        if (sampler.getSeed().isPresent()
                || sampler.getMaxEvaluations().isPresent()
                || sampler.safeguards().areSet()) {
            Warnings.warn("seed, maxEvaluations, tolerateFailures, evaluationTimeout and journal of the stage "
                    + sampler.getName() + " are not used; set them on the hybrid");
        }
        Checks.require(
                IntStream.range(0, space().variables().size())
                        .allMatch(i -> (!sampler.space().isLogScale(i) || space().isLogScale(i))
                                && (!sampler.space().isUnordered(i) || space().isUnordered(i))),
                "logScale and unordered hold for all stages; set them on the hybrid");
        Checks.require(sampler.rules().isEmpty(), "rules hold for all stages; add them to the hybrid");
        startsOfStages.addAll(sampler.startPoints());
        return Optional.of(new Stage.Own(sampler.settings()));
    }

    private static double[] parseSplit(String text) {
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties properties = stages().properties();
        properties.addAll(super.getConfiguration());
        properties.setString("scheme", scheme.toString());
        properties.setDoubleArray("split", getSplit());
        return properties;
    }
}
