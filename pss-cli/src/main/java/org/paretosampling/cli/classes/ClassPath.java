package org.paretosampling.cli.classes;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The folders and jars that {@code --classpath} names. */
public final class ClassPath {
    private ClassPath() {}

    public static ClassLoader loader(String classpath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classpath.split(File.pathSeparator, -1)) {
            Path place = Path.of(entry.endsWith("*") ? entry.substring(0, entry.length() - 1) : entry);
            require(Files.exists(place), "--classpath names %s, which does not exist", entry);
            if (entry.endsWith("*")) {
                try (Stream<Path> files = Files.list(place)) {
                    for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .toList()) {
                        urls.add(jar.toUri().toURL());
                    }
                }
            } else if (!entry.isEmpty()) {
                urls.add(place.toUri().toURL());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassPath.class.getClassLoader());
    }
}
