package org.paretosampling.moea.internal.property;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.check.Warnings;

/** Reads properties with messages that name them, and warns of misspelt ones, which the framework ignores. */
public record PropertyReader(TypedProperties properties) {

    /** Decimals are cut off, as the framework's sample generators write whole numbers with them. */
    public void readInt(String key, Consumer<Integer> setter) {
        read(key, "a whole number within the range of an int", text -> Math.toIntExact((long) finite(text)), setter);
    }

    public void readLong(String key, Consumer<Long> setter) {
        read(key, "a whole number", text -> text.contains(".") ? (long) finite(text) : Long.parseLong(text), setter);
    }

    public void readDouble(String key, Consumer<Double> setter) {
        read(key, "a number", Double::parseDouble, setter);
    }

    public void readBoolean(String key, Consumer<Boolean> setter) {
        readText(key, text -> setter.accept(Names.pick(key, text, List.of(true, false))));
    }

    public void readText(String key, Consumer<String> setter) {
        read(key, "text", text -> text, setter);
    }

    public <T> void read(String key, String expected, Function<String, T> parser, Consumer<T> setter) {
        if (!properties.contains(key)) {
            properties.keySet().stream()
                    .filter(given -> Names.isNearMiss(given, key))
                    .forEach(given ->
                            Warnings.warn("the property '" + given + "' is ignored; did you mean '" + key + "'?"));
            return;
        }
        String text = properties.getString(key).strip();
        T value;
        try {
            value = parser.apply(text);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException(key + " must be " + expected + ", but is '" + text + "'", e);
        }
        setter.accept(value);
    }

    private static double finite(String text) {
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(text);
        }
        return value;
    }
}
