package org.paretosampling.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulesTest {
    private static final Pattern USE =
            Pattern.compile("org\\.(?:paretosampling\\.)?(core|problems|moea|jmetal|examples|moeaframework|uma)\\b");

    @ParameterizedTest
    @CsvSource({
        "pss-core, core",
        "pss-problems, core problems",
        "moea-pss, core problems moea moeaframework",
        "jmetal-pss, core problems jmetal uma"
    })
    void dependenciesPointOneWay(String module, String allowed) throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Jvm.CHECKOUT.resolve(module))) {
            for (Path file : files.filter(path -> path.toString().matches(".*[/\\\\]src[/\\\\].*\\.java")
                            || path.equals(Jvm.CHECKOUT.resolve(module).resolve("pom.xml")))
                    .toList()) {
                USE.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            }
        }

        assertThat(used).containsExactlyInAnyOrder(allowed.split(" "));
    }

    @Test
    void noGplLibraryAndNoIgniteComesAlong() {
        assertThat(Jvm.CLASS_PATH.stream()
                        .map(entry -> Path.of(entry).getFileName().toString()))
                .anyMatch(jar -> jar.startsWith("jmetal-core"))
                .noneMatch(jar -> jar.matches("(weka|smile|ignite|jmh|jfuzzylite|xchart).*"));
    }
}
