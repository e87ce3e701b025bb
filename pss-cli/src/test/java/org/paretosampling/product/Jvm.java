package org.paretosampling.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How a new JVM ended. */
public record Jvm(int exitCode, String output) {
    public static final Path CHECKOUT = Path.of(System.getProperty("pss.checkout", ".."));
    public static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator));

    public static Jvm run(Path folder, List<String> classPath, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath)));
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile("pss", ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.waitFor(2, TimeUnit.MINUTES);
        Jvm ended = new Jvm(process.destroyForcibly().waitFor(), Files.readString(log));
        Files.delete(log);
        return ended;
    }
}
