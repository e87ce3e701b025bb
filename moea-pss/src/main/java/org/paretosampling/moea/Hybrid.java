package org.paretosampling.moea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.hybrid.HybridSearch;
import org.paretosampling.core.internal.hybrid.Shares;
import org.paretosampling.core.internal.hybrid.Stage;
import org.paretosampling.moea.internal.hybrid.StageRecipe;
import org.paretosampling.moea.internal.property.PropertyReader;

/**
 * Algorithms in sequence or in turns, on one exact budget. Get one by a name such as {@code PSS+CMA-ES}, or from a
 * {@link HybridBuilder}. The property {@code stage2.x} goes to the second stage alone; a plain {@code x} goes to every
 * stage that has no value of its own.
 */
public final class Hybrid extends AbstractSearchAlgorithm {
    private static final Pattern STAGE_KEY = Pattern.compile("stage(\\d{1,9})\\.(.+)", Pattern.CASE_INSENSITIVE);
    private static final Set<String> OWN_KEYS =
            Set.of("algorithm", "problem", "scheme", "split", "seed", "maxevaluations", "toleratefailures");
    private static final int LIVE_POPULATION_SIZE = 30;

    private final List<StageRecipe> recipes;
    private final Map<String, String> forStages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private List<Stage> stages = List.of();
    private Scheme scheme = Scheme.SEQUENTIAL;
    private double[] givenSplit = {};

    Hybrid(Problem problem, List<StageRecipe> recipes, TypedProperties properties) {
        super(problem);
        this.recipes = List.copyOf(recipes);
        applyConfiguration(properties);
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
        return stages.stream().map(Stage::name).toList();
    }

    @Override
    Search newSearch(long seed) {
        return new HybridSearch(problem.getName(), codec.space(), stages, scheme, getSplit(), getArchiveSize(), seed);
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
        reader.readText("scheme", name -> scheme = Scheme.named(name));
        reader.read(
                "split",
                "shares separated by commas, such as 0.3,0.7",
                Hybrid::parseSplit,
                split -> givenSplit = split);
        properties.keySet().stream()
                .filter(key -> !isOwn(key))
                .forEach(key -> forStages.put(key, properties.getString(key)));
        List<Stage> resolved = new ArrayList<>();
        for (int i = 0; i < recipes.size(); i++) {
            resolved.add(
                    recipes.get(i).resolve(i, problem, codec, propertiesOf(0), propertiesOf(i + 1), Hybrid::ownStage));
        }
        stages = resolved;
        Shares.split(givenSplit, scheme, names());
    }

    private static Optional<Stage> ownStage(Algorithm algorithm) {
        return algorithm instanceof AbstractSampler sampler
                ? Optional.of(new Stage.Own(sampler.settings()))
                : Optional.empty();
    }

    private static double[] parseSplit(String text) {
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static boolean isOwn(String key) {
        return OWN_KEYS.contains(key.toLowerCase(Locale.ROOT));
    }

    /** The properties for the stage of this number, or for 0 those without a prefix. */
    private TypedProperties propertiesOf(int number) {
        TypedProperties selected = new TypedProperties();
        for (String key : forStages.keySet()) {
            Matcher prefixed = STAGE_KEY.matcher(key);
            if (prefixed.matches()) {
                int stage = Integer.parseInt(prefixed.group(1));
                String name = prefixed.group(2);
                Checks.range("the stage in " + key, stage, 1, recipes.size());
                Checks.require(
                        !isOwn(name) || name.equalsIgnoreCase("algorithm"),
                        "%s cannot be set for one stage; set %s for the hybrid, and split for the shares",
                        key,
                        name);
                if (stage == number) {
                    selected.setString(name, forStages.get(key));
                }
            } else if (number == 0) {
                selected.setString(key, forStages.get(key));
            }
        }
        return selected;
    }

    @Override
    public TypedProperties getConfiguration() {
        TypedProperties properties = new TypedProperties();
        forStages.forEach(properties::setString);
        properties.addAll(super.getConfiguration());
        properties.setString("scheme", scheme.toString());
        properties.setDoubleArray("split", getSplit());
        return properties;
    }
}
