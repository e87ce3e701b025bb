package org.paretosampling.moea.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.hybrid.Stage;

/** A hybrid's stages, and the properties that go to each. */
public final class Stages {
    private static final Pattern STAGE_KEY = Pattern.compile("stage(\\d{1,9})\\.(.+)", Pattern.CASE_INSENSITIVE);
    private static final Set<String> OWN_KEYS = Set.of(
            "algorithm",
            "problem",
            "scheme",
            "split",
            "seed",
            "maxevaluations",
            "toleratefailures",
            "evaluationtimeout",
            "journal",
            "logscale",
            "unordered");

    private final List<StageRecipe> recipes;
    private final StageRecipe.Setting setting;
    private final TypedProperties properties = new TypedProperties();
    private List<Stage> resolved = List.of();

    public Stages(List<StageRecipe> recipes, StageRecipe.Setting setting) {
        this.recipes = List.copyOf(recipes);
        this.setting = setting;
    }

    public List<Stage> list() {
        return resolved;
    }

    /** The properties that some stage has read. */
    public TypedProperties properties() {
        return StageRecipe.copyOf(properties);
    }

    /** Builds the stages anew. Of the given properties, only those that a stage reads count as accessed. */
    public void configure(TypedProperties given) {
        properties.addAll(given);
        List.copyOf(properties.keySet()).stream().filter(Stages::isOwn).forEach(properties::remove);
        Set<String> read = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < recipes.size(); i++) {
            stages.add(recipes.get(i).resolve(i, setting, propertiesOf(0), propertiesOf(i + 1), read));
        }
        resolved = stages;
        for (String key : List.copyOf(properties.keySet())) {
            if (read.contains(key) || STAGE_KEY.matcher(key).matches()) {
                given.contains(key); // marks it as accessed
            } else {
                properties.remove(key);
            }
        }
    }

    /** Whether the key is the hybrid's own, and no stage's. */
    public static boolean isOwn(String key) {
        return OWN_KEYS.contains(key.toLowerCase(Locale.ROOT));
    }

    /** The properties for the stage of this number, or for 0 those without a prefix. */
    private TypedProperties propertiesOf(int number) {
        TypedProperties selected = new TypedProperties();
        for (String key : properties.keySet()) {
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
                    selected.setString(name, properties.getString(key));
                }
            } else if (number == 0) {
                selected.setString(key, properties.getString(key));
            }
        }
        return selected;
    }
}
