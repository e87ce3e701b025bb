package org.paretosampling.moea.internal.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.paretosampling.core.internal.check.Checks;

/** The names and property keys of the framework's own algorithms. */
public final class Vocabulary {
    /** The diagnostic tool's list lacks these. */
    private static final List<String> SHORT_NAMES = List.of("DE", "GA", "ES", "SA");

    private static final List<String> POPULATION_KEYS = List.of("populationSize", "swarmSize", "lambda");

    private Vocabulary() {}

    /** The names to list, and to suggest for a misspelt one. */
    public static Set<String> algorithms() {
        Set<String> names = new TreeSet<>(AlgorithmFactory.getInstance().getAllDiagnosticToolAlgorithms());
        names.addAll(SHORT_NAMES);
        return names;
    }

    /** The stages in a name such as {@code PSS+(1+1)-ES}. A '+' in brackets, or in a registered name, joins none. */
    public static List<String> stagesOf(String name) {
        Set<String> registered = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (AlgorithmProvider provider : AlgorithmFactory.getInstance()) {
            if (provider instanceof RegisteredAlgorithmProvider register) {
                registered.addAll(register.getRegisteredAlgorithms());
            }
        }
        List<String> parts = List.of(name.split("\\+(?![^()]*\\))", -1));
        List<String> stages = new ArrayList<>();
        int from = 0;
        while (from < parts.size()) {
            int to = parts.size();
            while (to > from + 1
                    && !registered.contains(
                            String.join("+", parts.subList(from, to)).strip())) {
                to--;
            }
            stages.add(String.join("+", parts.subList(from, to)).strip());
            from = to;
        }
        return stages;
    }

    /** Refuses a population that is too large for so many variables, under whichever key it is given. */
    public static void checkPopulation(TypedProperties properties, int dimension) {
        PropertyReader reader = new PropertyReader(properties);
        POPULATION_KEYS.stream()
                .filter(properties::contains)
                .forEach(key -> reader.readInt(key, size -> Checks.population(key, size, dimension)));
    }
}
