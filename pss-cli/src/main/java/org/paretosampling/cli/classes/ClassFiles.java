package org.paretosampling.cli.classes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.paretosampling.jmetal.PSSBuilder;
import org.paretosampling.moea.PSSProvider;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;

/** Finds the user's own classes and resources that a class names, however indirectly, without running any. */
final class ClassFiles {
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<>()]+)[;<]");

    /** A class from each jar that holds algorithms or providers of ours or of the frameworks. */
    private static final List<Class<?>> SHIPPED = List.of(
            AlgorithmFactory.class,
            PSSProvider.class,
            AbstractEvolutionaryAlgorithm.class,
            NSGAII.class,
            EvolutionaryAlgorithm.class,
            PSSBuilder.class,
            ClassFiles.class);

    private ClassFiles() {}

    /** By where it was loaded from, since people also put their classes into the frameworks' packages. */
    static boolean isUsers(Class<?> type) {
        return SHIPPED.stream().noneMatch(shipped -> Objects.equals(sourceOf(shipped), sourceOf(type)));
    }

    private static @Nullable CodeSource sourceOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource();
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    /** The content of each by its name, the class itself included. */
    static SortedMap<String, byte[]> usedBy(Class<?> type) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(nameOf(type)));
        try {
            while (!open.isEmpty()) {
                String name = open.pop();
                URL found = seen.add(name) ? find(name, type) : null;
                if (found != null) {
                    byte[] bytes = IOUtils.toByteArray(found);
                    files.put(name, bytes);
                    for (String text : name.endsWith(".class") ? new ClassFile(bytes).texts() : List.<String>of()) {
                        open.addAll(namesIn(text, name.substring(0, name.lastIndexOf('/') + 1)));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the classes of " + type.getName() + ": " + e, e);
        }
        return files;
    }

    static String checksum(Collection<byte[]> files) {
        CRC32 crc = new CRC32();
        files.forEach(crc::update);
        return Long.toHexString(crc.getValue());
    }

    /** What is on the command's own class path belongs to the user only if it lies beside the given class. */
    private static @Nullable URL find(String name, Class<?> type) {
        ClassLoader loader = Objects.requireNonNull(type.getClassLoader());
        if (loader instanceof URLClassLoader users) {
            return users.findResource(name);
        }
        String root = StringUtils.removeEnd(String.valueOf(loader.getResource(nameOf(type))), nameOf(type));
        URL found = loader.getResource(name);
        return found != null
                        && found.toString().startsWith(root)
                        && !name.startsWith("org/moeaframework")
                        && !name.startsWith("org/uma")
                ? found
                : null;
    }

    /** The text may name a class in any of the JVM's ways, or a resource. */
    private static List<String> namesIn(String text, String folder) {
        List<String> names = new ArrayList<>();
        IN_DESCRIPTOR.matcher(text).results().forEach(found -> names.add(found.group(1) + ".class"));
        if (text.matches("[\\p{L}\\d_$/-]+(\\.[\\p{L}\\d_$-]+)*")) {
            names.add(text.replace('.', '/') + ".class");
            if (text.contains(".")) {
                names.addAll(List.of(StringUtils.removeStart(text, "/"), folder + text));
            }
        }
        return names;
    }
}
