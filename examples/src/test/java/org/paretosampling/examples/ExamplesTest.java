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
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example runs from an empty folder, and every Java snippet in the docs is part of an example. */
class ExamplesTest {
    private static final String IMPORT = "import ([\\w.]+);";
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
    @Tag("slow")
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

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(filesIn(CHECKOUT.resolve("docs")));
        pages.add(CHECKOUT.resolve("README.md"));
        pages.add(CHECKOUT.resolve("examples/README.md"));
        return pages;
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksToWhatExists(Path page) throws IOException {
        assertThat(find("]\\((?!http)([^)#]+)", Files.readString(page)))
                .allMatch(link -> Files.exists(page.resolveSibling(link)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksToHeadingsThatExist(Path page) throws IOException {
        for (String link : find("]\\((?!http)([^)#]*#[^)]+)", Files.readString(page))) {
            String[] parts = link.split("#", 2);
            String text = Files.readString(parts[0].isEmpty() ? page : page.resolveSibling(parts[0]));

            assertThat(find("(?m)^#+ (.*)", text))
                    .as(link)
                    .map(heading -> heading.toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\d _-]", "")
                            .replace(' ', '-'))
                    .contains(parts[1]);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void quotesTheExamplesWithTheirImports(Path page) throws IOException {
        List<String> programs = new ArrayList<>();
        for (String name : examples()) {
            programs.add(Files.readString(SOURCES.resolve(name.replace('.', '/') + ".java")));
        }
        for (Path algorithm : filesIn(SOURCES.resolve("algorithm"))) {
            programs.add(Files.readString(algorithm));
        }
        for (String snippet : find("(?s)```java(.*?)```", Files.readString(page))) {
            String body = snippet.replaceAll(IMPORT, "");
            String program = programs.stream()
                    .filter(code -> code.replaceAll("\\s", "").contains(body.replaceAll("\\s", "")))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no example holds " + body));
            List<String> words = find("(\\w+)", body);

            assertThat(find(IMPORT, snippet))
                    .isEqualTo(find(IMPORT, program).stream()
                            .filter(type -> words.contains(type.substring(type.lastIndexOf('.') + 1)))
                            .toList());
        }
    }
}
