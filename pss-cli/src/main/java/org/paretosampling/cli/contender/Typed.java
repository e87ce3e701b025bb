package org.paretosampling.cli.contender;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;

/** Reads algorithms and properties as people type them. */
public final class Typed {
    private static final Map<String, String> ALIASES =
            Map.of("alpha", "acceptanceProbability", "beta", "populationSize", "population", "populationSize");
    private static final Pattern LIST = Pattern.compile("(?i).*:(split|logScale|unordered)=[^:]*");

    private Typed() {}

    /** Splits at commas, but not at one between two properties, in a list of numbers, or for a decimal point. */
    public static List<String> labels(List<String> words) {
        List<String> labels = new ArrayList<>();
        for (String piece : names(words)) {
            String last = labels.isEmpty() ? "" : labels.get(labels.size() - 1);
            boolean number = piece.matches("[\\d.]+(:.*)?");
            if (last.contains(":") && piece.matches("[^:]*=.*")) {
                labels.set(labels.size() - 1, last + ":" + piece);
            } else if (last.contains("=") && number) {
                boolean listed = LIST.matcher(last).matches() && !last.matches("(?i).*:split=(.*,)?0");
                require(
                        listed || last.matches(".*[=,]0"),
                        "'%s,%s' has a comma in a number; write %s.%s or %s%s",
                        last,
                        piece,
                        last,
                        piece,
                        last,
                        piece);
                labels.set(labels.size() - 1, last + (listed ? "," : ".") + piece);
            } else {
                labels.add(piece);
            }
        }
        return labels;
    }

    /** Splits at commas, with or without spaces around them. */
    public static List<String> names(List<String> words) {
        return words.stream()
                .flatMap(word -> Stream.of(word.split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /**
     * The contenders, each with the properties that are meant for it. One that is meant for all must be known to some
     * algorithm, and any other to its own.
     *
     * @param known the properties that a contender knows, or a refusal if it cannot be built
     */
    public static List<Contender> contenders(
            List<String> labels, Map<String, String> properties, Function<Contender, Set<String>> known) {
        List<String> names =
                labels.stream().map(label -> Contender.parse(label).name()).toList();
        Map<String, String> forAll = new LinkedHashMap<>();
        properties.forEach((key, value) -> {
            if (names.stream().noneMatch(name -> isFor(name, key))) {
                forAll.put(key, value);
            }
        });
        List<Set<String>> knowns = new ArrayList<>();
        Set<String> knownToAny = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String label : labels) {
            Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            keys.addAll(known.apply(
                    Contender.parse(label, addressedTo(Contender.parse(label).name(), properties))
                            .withDefaults(forAll)));
            knowns.add(keys);
            knownToAny.addAll(keys);
        }
        List<Contender> contenders = new ArrayList<>();
        for (int a = 0; a < labels.size(); a++) {
            String name = names.get(a);
            Set<String> keys = knowns.get(a);
            Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            forAll.forEach((key, value) -> own.put(spelling(key, "", knownToAny), value));
            addressedTo(name, properties)
                    .forEach((key, value) -> own.put(Checks.naming(name, () -> spelling(key, name, keys)), value));
            Contender.parse(labels.get(a))
                    .properties()
                    .forEach((key, value) -> own.put(Checks.naming(name, () -> spelling(key, name, keys)), value));
            contenders.add(Contender.parse(name, own).labelled(labels.get(a)));
        }
        return contenders;
    }

    private static boolean isFor(String name, String key) {
        return key.regionMatches(true, 0, name + ".", 0, name.length() + 1);
    }

    private static Map<String, String> addressedTo(String name, Map<String, String> properties) {
        return properties.entrySet().stream()
                .filter(property -> isFor(name, property.getKey()))
                .collect(Collectors.toMap(
                        property -> property.getKey().substring(name.length() + 1),
                        property -> property.getValue(),
                        (one, later) -> later));
    }

    /** The known key that is meant. DE's own keys begin with "de.", which also looks like an address. */
    private static String spelling(String key, String name, Set<String> known) {
        String last = key.substring(key.lastIndexOf('.') + 1);
        String aliased = key.substring(0, key.length() - last.length())
                + ALIASES.getOrDefault(last.toLowerCase(Locale.ROOT), last);
        return Stream.of(key, name.toLowerCase(Locale.ROOT) + "." + key, aliased)
                .filter(known::contains)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown("property", key, known)));
    }
}
