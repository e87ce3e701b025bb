package org.paretosampling.cli.classes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A constructor with the names of its parameters. */
record Signature(Constructor<?> constructor, List<Slot> slots) {
    /** A parameter. Its name is empty if the class was compiled with neither {@code -g} nor {@code -parameters}. */
    record Slot(Class<?> type, Type generic, String name) {
        @Override
        public String toString() {
            return (type.getSimpleName() + " " + name).strip();
        }
    }

    /** Those that are not private, in an order that is the same on every JVM. */
    static List<Signature> allOf(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + ClassFiles.nameOf(type))) {
            if (in == null) {
                throw new IOException("it has no class file");
            }
            ClassFile file = new ClassFile(in.readAllBytes());
            return Arrays.stream(type.getDeclaredConstructors())
                    .filter(each -> !Modifier.isPrivate(each.getModifiers()) && !each.isSynthetic())
                    .sorted(Comparator.comparing(Constructor::toString))
                    .map(each -> of(each, file))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + type.getName() + ": " + e, e);
        }
    }

    private static Signature of(Constructor<?> constructor, ClassFile file) {
        Map<Integer, String> variables =
                file.variablesOfConstructor(MethodType.methodType(void.class, constructor.getParameterTypes())
                        .toMethodDescriptorString());
        List<Slot> slots = new ArrayList<>();
        int place = 1; // the first variable is "this"
        for (Parameter parameter : constructor.getParameters()) {
            Class<?> type = parameter.getType();
            String name = parameter.isNamePresent() ? parameter.getName() : variables.getOrDefault(place, "");
            slots.add(new Slot(type, parameter.getParameterizedType(), name));
            place += type == long.class || type == double.class ? 2 : 1;
        }
        return new Signature(constructor, slots);
    }

    @Override
    public String toString() {
        return constructor.getDeclaringClass().getSimpleName()
                + slots.stream().map(Slot::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
