package org.paretosampling.cli.classes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ClassUtils;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.core.internal.check.Names;

/**
 * All that a study can hand to the constructor and the setters of a user's algorithm.
 *
 * @param problem the problem that counts the evaluations
 * @param solutions the class of that problem's solutions
 * @param parts objects of the framework, such as an evaluator, which go to parameters of their types
 * @param settings what the user typed; it notes each key that is looked for
 */
public record Supplies(
        Object problem, Class<?> solutions, int budget, long seed, List<Object> parts, TypedProperties settings) {
    private static final Pattern BUDGET = Pattern.compile(
            "(?i)(max(imum)?_?|total)?(numberOf|num)?(function)?(evaluations|evals?|n?fes?)|(eval(uation)?s?)?budget|eval(uation)?s?Limit");
    private static final Pattern SEED = Pattern.compile("(?i)(random)?seed");
    private static final List<Class<?>> PLAIN =
            List.of(Integer.class, Long.class, Double.class, Float.class, Boolean.class, String.class);

    /** Whether a value of this type can be typed on the command line. */
    static boolean isPlain(Class<?> type) {
        return type.isEnum() || PLAIN.contains(ClassUtils.primitiveToWrapper(type));
    }

    static boolean isBudget(String name) {
        return BUDGET.matcher(name).matches();
    }

    /** Whether the user gives the value of this name, and not the study. */
    static boolean isSetting(String name) {
        return !name.isEmpty() && !isBudget(name) && !SEED.matcher(name).matches();
    }

    /** The budget, the seed or a setting, as a plain type. */
    Optional<Object> valueOf(String name, Class<?> type) {
        if (name.isEmpty() || (isSetting(name) && !settings.contains(name))) {
            return Optional.empty();
        }
        long fittingSeed = ClassUtils.isAssignable(type, Integer.class) ? (int) seed : seed;
        String text = isSetting(name)
                ? settings.getString(name).strip()
                : String.valueOf(isBudget(name) ? budget : fittingSeed);
        try {
            return Optional.of(parse(name, text, ClassUtils.primitiveToWrapper(type)));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    name + " must be a number of type " + type.getSimpleName() + ", but is '" + text + "'", e);
        }
    }

    private static Object parse(String name, String text, Class<?> type) {
        if (type.isEnum()) {
            return Names.pick(name, text, List.of(type.getEnumConstants()));
        }
        return switch (type.getSimpleName()) {
            case "Integer" -> Integer.valueOf(text);
            case "Long" -> Long.valueOf(text);
            case "Double" -> Double.valueOf(text);
            case "Float" -> Float.valueOf(text);
            case "Boolean" -> Names.pick(name, text, List.of(true, false));
            default -> text;
        };
    }
}
