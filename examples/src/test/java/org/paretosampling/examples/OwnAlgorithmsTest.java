package org.paretosampling.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two algorithms of docs/your-algorithm.md run in a study. */
class OwnAlgorithmsTest {
    @ParameterizedTest
    @CsvSource({"moea, MoeaClimber", "jmetal, JMetalClimber"})
    @Tag("slow")
    void climbsAndTakesItsSetting(String framework, String example, @TempDir Path folder) throws Exception {
        String name = "org.paretosampling.examples.algorithm." + example;
        Path output = folder.resolve("output");
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.paretosampling.cli.Main",
                        "compare",
                        "--framework=" + framework,
                        "--problem=Sphere_3",
                        "--algorithms=" + name + ":rate=0," + name,
                        "--evaluations=500",
                        "--runs=5")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        command.waitFor(2, TimeUnit.MINUTES);

        assertThat(command.destroyForcibly().waitFor()).isZero();
        assertThat(Files.readAllLines(output))
                .noneMatch(line -> line.contains("arning"))
                .filteredOn(line -> line.startsWith("| " + name))
                .satisfiesExactly(
                        first -> assertThat(first).contains("| 500 ").doesNotContain("rate=0"),
                        second -> assertThat(second).contains("| 500 ", "rate=0", "differs"));
    }
}
