package org.paretosampling.cli.classes;

import static org.paretosampling.core.internal.check.Checks.require;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;

/** A problem that is named by its class. Each run gets an instance of its own. */
public record ProblemClass<P>(Class<? extends P> type) implements Supplier<P> {
    public static final String HELPERS = ", helpers checksum ";

    public static <P> Optional<ProblemClass<P>> find(String name, Class<P> expected, ClassLoader classes) {
        Class<?> found;
        try {
            found = Class.forName(name, false, classes);
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        } catch (LinkageError e) {
            throw new IllegalArgumentException(
                    "cannot load " + name + ": " + e + "; check --classpath and the JDK that compiled it", e);
        }
        require(expected.isAssignableFrom(found), "%s is no %s; check --framework", name, expected.getName());
        return Optional.of(new ProblemClass<>(found.asSubclass(expected)));
    }

    @Override
    public P get() {
        try {
            Constructor<? extends P> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException | InstantiationException e) {
            throw new IllegalArgumentException(
                    type.getName() + " must be a concrete class with a constructor that takes no arguments", e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IllegalArgumentException(
                    "cannot create " + type.getName() + ": " + (e.getCause() != null ? e.getCause() : e), e);
        }
    }

    /** Tells an edited class, or one with an edited helper, from the one that a stored study ran. */
    public String checksum() {
        SortedMap<String, byte[]> files = ClassFiles.usedBy(type);
        byte[] own = Objects.requireNonNullElse(files.remove(ClassFiles.nameOf(type)), new byte[0]);
        return ", class checksum " + ClassFiles.checksum(List.of(own))
                + (files.isEmpty() ? "" : HELPERS + ClassFiles.checksum(files.values()));
    }
}
