package org.paretosampling.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example runs from an empty folder, and every Java snippet in the docs is part of an example. */
class ExamplesTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("pss.checkout", ".."));
    private static final Path SOURCES = CHECKOUT.resolve("examples/src/main/java/org/paretosampling/examples");

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().matches(".*(?<!package-info)\\.(java|md)"))
                    .sorted()
                    .toList();
        }
    }

    static List<String> examples() throws IOException {
        List<String> names = new ArrayList<>();
        for (String folder : List.of("core", "moea", "jmetal")) {
            filesIn(SOURCES.resolve(folder))
                    .forEach(file -> names.add(
                            folder + "." + file.getFileName().toString().replace(".java", "")));
        }
        return names;
    }

    /** The other framework's jars come first, so both orders are tried. */
    @ParameterizedTest
    @MethodSource("examples")
    void runs(String name, @TempDir Path folder) throws Exception {
        List<String> classPath =
                Arrays.asList(System.getProperty("java.class.path").split(File.pathSeparator));
        if (name.startsWith("moea")) {
            Collections.reverse(classPath);
        }
        Path output = folder.resolve("output");
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        "org.paretosampling.examples." + name)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        example.waitFor(2, TimeUnit.MINUTES);

        assertThat(output).content().isNotBlank().doesNotContain("Exception");
        assertThat(example.destroyForcibly().waitFor()).isZero();
    }

    @Test
    void theDocsQuoteTheExamplesAndLinkToWhatExists() throws IOException {
        StringBuilder code = new StringBuilder();
        for (String name : examples()) {
            code.append(Files.readString(SOURCES.resolve(name.replace('.', '/') + ".java"))
                    .replaceAll("\\s", ""));
        }
        List<Path> pages = new ArrayList<>(filesIn(CHECKOUT.resolve("docs")));
        pages.add(CHECKOUT.resolve("README.md"));
        List<String> snippets = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            Pattern.compile("(?s)```java(.*?)```")
                    .matcher(text)
                    .results()
                    .forEach(match -> snippets.add(match.group(1)));
            Pattern.compile("]\\((?!http)([^)#]+)")
                    .matcher(text)
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
        }

        assertThat(snippets).isNotEmpty().allMatch(snippet -> code.indexOf(snippet.replaceAll("\\s", "")) >= 0);
    }
}
