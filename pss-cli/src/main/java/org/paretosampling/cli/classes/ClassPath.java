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
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.terminal.PathNames;

/** The folders and jars that {@code --classpath} names. */
public final class ClassPath {
    private ClassPath() {}

    /** Lets this thread, and MOEA Framework's search for providers, see the user's classes. */
    public static ClassLoader install(String classpath) throws IOException {
        ClassLoader classes = loader(classpath);
        Thread.currentThread().setContextClassLoader(classes);
        if (!classpath.isEmpty()) {
            Providers.reload();
        }
        return classes;
    }

    private static ClassLoader loader(String classpath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : StringUtils.split(classpath, File.pathSeparator)) {
            Path place = PathNames.of(entry.endsWith("*") ? entry.substring(0, entry.length() - 1) : entry);
            require(Files.exists(place), "--classpath names %s, which does not exist", entry);
            if (entry.endsWith("*")) {
                try (Stream<Path> files = Files.list(place)) {
                    for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .toList()) {
                        urls.add(PathNames.of(jar.toString()).toUri().toURL());
                    }
                }
            } else {
                urls.add(place.toUri().toURL());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassPath.class.getClassLoader());
    }
}
