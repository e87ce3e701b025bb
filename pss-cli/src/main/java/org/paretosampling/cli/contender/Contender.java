package org.paretosampling.cli.contender;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm's name and properties, under the label that the user typed, such as {@code PSS:populationSize=10}.
 *
 * @param code the checksum of the user's own code in it; empty if it has none
 * @param stored what made its runs, if they are in a study's folder
 */
public record Contender(
        String label,
        String name,
        SortedMap<String, String> properties,
        String code,
        @Nullable Origin stored) {

    public static Contender parse(String label) {
        return parse(label, Map.of());
    }

    /** Properties in the label overrule the given ones. */
    public static Contender parse(String label, Map<String, String> given) {
        String[] parts = label.split(":", -1);
        SortedMap<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.forEach((key, value) -> properties.put(
                key,
                value.matches("0,\\d+") && !key.matches("(?i)logScale|unordered") ? value.replace(',', '.') : value));
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            require(pair.length == 2, "'%s' in '%s' must have the form key=value", parts[i], label);
            properties.put(pair[0].strip(), pair[1].strip());
        }
        require(
                !properties.containsKey("seed") && !properties.containsKey("maxEvaluations"),
                "the command sets seed and maxEvaluations itself; use --seed and --evaluations");
        require(!properties.containsKey("journal"), "the command keeps its own files; use --out in place of journal");
        return new Contender(label, parts[0].strip(), properties, "", null);
    }

    /** With these properties too, where it has none of its own. */
    public Contender withDefaults(Map<String, String> defaults) {
        NavigableMap<String, String> all = new TreeMap<>(properties);
        defaults.forEach(all::putIfAbsent);
        return new Contender(label, name, all, code, stored);
    }

    /** One stage of this hybrid, with the plain properties and those that have its prefix. */
    public Contender stage(String stageName, String prefix) {
        NavigableMap<String, String> own = new TreeMap<>(properties);
        own.keySet().removeIf(key -> key.matches("(?i)stage\\d+\\..*"));
        properties.forEach((key, value) -> {
            if (key.regionMatches(true, 0, prefix, 0, prefix.length())) {
                own.put(key.substring(prefix.length()), value);
            }
        });
        return new Contender(stageName, stageName, own, "", null);
    }

    /** The names of all algorithms in it: its stages, and any that a property names, as RSO's {@code algorithm} does. */
    public List<String> parts() {
        Stream<String> inner = properties.entrySet().stream()
                .filter(property -> property.getKey().toLowerCase(Locale.ROOT).endsWith("algorithm"))
                .map(Map.Entry::getValue);
        return Stream.concat(Stream.of(name), inner)
                .flatMap(each -> Stream.of(each.split("\\+")))
                .map(String::strip)
                .toList();
    }

    /** The name with every property, as it can be typed. */
    public String spelledOut() {
        return name
                + properties.entrySet().stream().map(property -> ":" + property).collect(Collectors.joining());
    }

    public Origin origin() {
        return stored != null ? stored : Origin.current(this);
    }

    public Contender withCode(String checksum) {
        return new Contender(label, name, properties, checksum, stored);
    }

    Contender labelled(String typed) {
        return new Contender(typed, name, properties, code, stored);
    }

    public Contender as(String newLabel, Origin origin) {
        return new Contender(newLabel, name, properties, code, origin);
    }
}
