package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.OperatorFactory;
import org.moeaframework.core.spi.ProblemFactory;

/** A study never pools runs from before and after an edit of the user's providers. */
class EditedCodeTest {
    private static final String SOURCE = """
            import org.moeaframework.algorithm.single.*;
            import org.moeaframework.core.spi.*;

            public class Lab {
                public static class Mine extends RegisteredAlgorithmProvider {
                    public Mine() { register((properties, problem) -> Helper.make(problem), "Mine"); }
                }
                public static class Outer extends RegisteredAlgorithmProvider {
                    public Outer() {
                        register((properties, problem) -> AlgorithmFactory.getInstance().getAlgorithm("Mine", problem), "Outer");
                    }
                }
                public static class Operators extends RegisteredOperatorProvider {
                    public Operators() {
                        register("myop", (properties, problem) -> new org.moeaframework.core.operator.real.UM(Helper.rate()));
                    }
                }
                public static class Problems extends RegisteredProblemProvider {
                    public Problems() {
                        register("Bowl", () -> new org.moeaframework.problem.single.Sphere(Helper.rate() > 0 ? 2 : 3), null);
                    }
                }
            }
            class Other {
                public static class Steady extends RegisteredAlgorithmProvider {
                    public Steady() { register((properties, problem) -> new GeneticAlgorithm(problem), "Steady"); }
                }
            }
            class Helper {
                static org.moeaframework.algorithm.Algorithm make(org.moeaframework.problem.Problem problem) {
                    return new %s(problem);
                }
                static double rate() { return %s; }
            }
            """;

    private static final Map<String, String> SERVICES = Map.of(
            "AlgorithmProvider", "Lab$Mine\nLab$Outer\nOther$Steady",
            "OperatorProvider", "Lab$Operators",
            "ProblemProvider", "Lab$Problems");

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

    @BeforeAll
    static void compileBothVersions() throws IOException {
        compile("before", SOURCE.formatted("GeneticAlgorithm", 0.1));
        compile("after", SOURCE.formatted("DifferentialEvolution", 0.9));
    }

    private static void compile(String version, String source) throws IOException {
        Path services = Files.createDirectories(classes.resolve(version + "/META-INF/services"));
        for (Map.Entry<String, String> service : SERVICES.entrySet()) {
            Files.writeString(services.resolve("org.moeaframework.core.spi." + service.getKey()), service.getValue());
        }
        Javac.compile(classes.resolve(version), "Lab", source);
    }

    @AfterEach
    void forgetTheProviders() {
        Thread.currentThread().setContextClassLoader(loader);
        AlgorithmFactory.setInstance(new AlgorithmFactory());
        OperatorFactory.setInstance(new OperatorFactory());
        ProblemFactory.setInstance(new ProblemFactory());
    }

    private Ended compare(String version, String problem, String algorithms, int runs) {
        return Ended.pss(
                "compare --classpath " + classes.resolve(version) + " --problem " + problem + " --algorithms "
                        + algorithms + " --evaluations 120 --out DIR --runs " + runs,
                folder);
    }

    private void forgetChecksums() throws IOException {
        Path file = folder.resolve("study.txt");
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll(", (code|provider checksum) \\w+", "")
                        .replaceAll("release [^,\n]+", "release 1.1.0"));
    }

    @ParameterizedTest
    @CsvSource({
        "Sphere_3, Mine",
        "Sphere_3, PSS+Mine",
        "Sphere_3, Outer",
        "Sphere_3, GA:operator=sbx+myop",
        "Sphere_3, PSS+GA:stage2.operator=myop",
        "Schaffer, RSO:algorithm=Mine:instances=2"
    })
    @Tag("slow")
    void theOldRunsOfAnEditedAlgorithmGetALabelOfTheirOwn(String problem, String algorithm) {
        compare("before", problem, algorithm, 1);
        Ended more = compare("after", problem, algorithm, 2);

        assertThat(more.err()).contains("never pooled", "Found 1 saved runs; 2 to go");
        assertThat(more.out()).containsPattern(", code \\w+\\) .* 1/1").contains(" 2/2 ");
    }

    @Test
    void anEditIsRunWithoutMoreRunsAndLeavesOtherAlgorithmsAlone() {
        compare("before", "Sphere_3", "Mine,Steady,DE", 1);
        assertThat(compare("before", "Sphere_3", "Mine", 1).err()).contains("Found 3 saved runs; 0 to go");
        assertThat(compare("after", "Sphere_3", "Steady", 1).err()).contains("Found 3 saved runs; 1 to go");
        assertThat(compare("before", "Sphere_3", "Mine", 1).err()).contains("Found 4 saved runs; 0 to go");
    }

    @Test
    void runsFromBeforeChecksumsAreReportedButNeverAddedTo() throws IOException {
        compare("before", "Sphere_3", "Mine", 1);
        forgetChecksums();

        assertThat(compare("after", "Sphere_3", "Mine", 1).err()).contains("Found 1 saved runs; 0 to go");
        assertThat(compare("after", "Sphere_3", "Mine", 2).out())
                .containsPattern("Mine \\(1.1.0\\) .* 1/1")
                .containsPattern("Mine  .* 2/2");
    }

    @Test
    void anEditedProblemFromAProviderIsRefusedOnceItsChecksumIsKnown() throws IOException {
        compare("before", "Bowl", "PSS", 1);
        forgetChecksums();

        assertThat(compare("before", "Bowl", "PSS", 2).err()).contains("Found 1 saved runs; 1 to go");
        assertThat(compare("after", "Bowl", "PSS", 3).err()).contains("other settings", "provider checksum");
    }
}
