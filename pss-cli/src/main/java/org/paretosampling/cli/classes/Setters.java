package org.paretosampling.cli.classes;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.Property;

/** The settings of a user's algorithm that are plain setters, as {@code setStepSize(double)} is for stepSize. */
public final class Setters {
    private Setters() {}

    static void apply(Object algorithm, Supplies supplies) throws ReflectiveOperationException {
        for (Method setter : of(algorithm)) {
            Optional<Object> value = supplies.valueOf(keyOf(setter), setter.getParameterTypes()[0]);
            if (value.isPresent()) {
                setter.setAccessible(true);
                setter.invoke(algorithm, value.get());
            }
        }
    }

    static List<String> keysOf(Object algorithm) {
        return of(algorithm).stream()
                .map(Setters::keyOf)
                .filter(Supplies::isSetting)
                .toList();
    }

    /** The value of each setting that also has a getter. */
    public static Map<String, String> valuesIn(Object algorithm) {
        Map<String, String> values = new TreeMap<>();
        keysOf(algorithm).forEach(key -> read(algorithm, key).ifPresent(value -> values.put(key, value)));
        return values;
    }

    private static Optional<String> read(Object algorithm, String key) {
        List<String> getters = List.of("get" + StringUtils.capitalize(key), "is" + StringUtils.capitalize(key), key);
        for (Method method : algorithm.getClass().getMethods()) {
            if (method.getParameterCount() == 0 && getters.contains(method.getName())) {
                try {
                    method.setAccessible(true);
                    return Optional.of(Objects.toString(method.invoke(algorithm)));
                } catch (ReflectiveOperationException e) {
                    return Optional.empty(); // some values are known only once the algorithm runs
                }
            }
        }
        return Optional.empty();
    }

    private static List<Method> of(Object algorithm) {
        return Arrays.stream(algorithm.getClass().getMethods())
                .filter(method -> method.getName().matches("set\\p{Lu}.*")
                        && method.getParameterCount() == 1
                        && Supplies.isPlain(method.getParameterTypes()[0])
                        && !Modifier.isStatic(method.getModifiers())
                        && ClassFiles.isUsers(method.getDeclaringClass())
                        && !isProperty(method, algorithm)
                        && !isCounter(method))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    /** MOEA Framework applies and reports these itself, but knows nothing of the run's seed. */
    private static boolean isProperty(Method setter, Object algorithm) {
        return algorithm instanceof Configurable
                && Supplies.isSetting(keyOf(setter))
                && MethodUtils.getAnnotation(setter, Property.class, true, false) != null;
    }

    /** In jMetal's algorithms, setEvaluations sets the count so far, and not the budget. */
    private static boolean isCounter(Method setter) {
        return Supplies.isBudget(keyOf(setter)) && !setter.getName().matches("setMax.*|.*Budget");
    }

    private static String keyOf(Method setter) {
        String name = setter.getName().substring("set".length());
        return StringUtils.isAllUpperCase(name) ? name : StringUtils.uncapitalize(name);
    }
}
