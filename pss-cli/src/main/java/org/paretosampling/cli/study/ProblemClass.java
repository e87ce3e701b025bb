package org.paretosampling.cli.study;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.problems.Problems;

/** A problem that is named by its class. Each run gets an instance of its own. */
record ProblemClass<P>(Class<? extends P> type) implements Supplier<P> {

    static <P> Optional<ProblemClass<P>> find(String name, Class<P> expected, ClassLoader classes) {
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

    static IllegalArgumentException unknown(String name, Collection<String> frameworksOwn) {
        List<String> known = new ArrayList<>(frameworksOwn);
        known.addAll(Problems.names());
        return new IllegalArgumentException(Names.unknown("problem", name, known)
                + " 'pss list' shows the names; for a class of your own, give its full name and --classpath");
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

    /** Tells an edited class from the one that a stored study ran. */
    String checksum() {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            CRC32 crc = new CRC32();
            crc.update(in == null ? new byte[0] : in.readAllBytes());
            return ", class checksum " + Long.toHexString(crc.getValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
