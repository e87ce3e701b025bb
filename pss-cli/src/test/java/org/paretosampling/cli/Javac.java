package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.ArrayUtils;

/** Compiles a user's class into a folder. */
final class Javac {
    private Javac() {}

    static void compile(Path folder, String name, String source, String... flags) throws IOException {
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String[] arguments = ArrayUtils.addAll(flags, "-proc:none", "-cp", classPath, file.toString());
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }
}
