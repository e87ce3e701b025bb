package org.paretosampling.cli.classes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the JDK's sources of random numbers that no seed of a study can reach. */
public final class UnseededCalls {
    private static final Map<String, String> SOURCES = Map.of(
            "java/lang/Math.random()D", "Math.random()",
            "java/util/Random.<init>()V", "new Random()",
            "java/util/SplittableRandom.<init>()V", "new SplittableRandom()",
            "java/security/SecureRandom.<init>()V", "new SecureRandom()",
            "java/util/Collections.shuffle(Ljava/util/List;)V", "Collections.shuffle(list)",
            "java/util/concurrent/ThreadLocalRandom.current()Ljava/util/concurrent/ThreadLocalRandom;",
                    "ThreadLocalRandom");

    private UnseededCalls() {}

    /** Those in the class and in its helpers from the same package. A library's classes may have them for other ends. */
    public static SortedSet<String> in(Class<?> type) {
        List<String> calls = new ArrayList<>();
        try {
            for (Map.Entry<String, byte[]> file : ClassFiles.usedBy(type).entrySet()) {
                if (file.getKey().endsWith(".class")
                        && folderOf(file.getKey()).equals(folderOf(ClassFiles.nameOf(type)))) {
                    calls.addAll(new ClassFile(file.getValue()).calls());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the classes of " + type.getName() + ": " + e, e);
        }
        if (calls.contains("java/util/Random.setSeed(J)V")) {
            calls.removeIf("java/util/Random.<init>()V"::equals);
        }
        SortedSet<String> found = new TreeSet<>();
        SOURCES.forEach((call, source) -> {
            if (calls.contains(call)) {
                found.add(source);
            }
        });
        return found;
    }

    private static String folderOf(String file) {
        return file.substring(0, file.lastIndexOf('/') + 1);
    }
}
