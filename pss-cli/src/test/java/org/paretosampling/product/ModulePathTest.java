package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A modular application that requires one of our libraries and nothing else. */
class ModulePathTest {
    private static final String NEEDED = "pss-core|pss-problems|moea-pss|moeaframework|jspecify|jcommon|jfreechart|jna"
            + "|commons-(rng-.*|math3|cli|io|text|lang3)|ejml-.*";
    private static final String MODULE_PATH = Jvm.CLASS_PATH.stream()
            .filter(entry -> entry.matches(".*[/\\\\](" + NEEDED + ")(-[^/\\\\]*\\.jar|.target.classes)"))
            .collect(Collectors.joining(File.pathSeparator));

    @TempDir
    Path folder;

    /** What the compiler says; nothing if all is well. */
    private String compile(String module, String body) throws IOException {
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"), "module app { requires org.paretosampling." + module + "; }");
        Path main = Files.writeString(
                folder.resolve("Main.java"),
                "package app; import org.paretosampling.core.*;"
                        + " public class Main { public static void main(String[] a) throws Exception {" + body + "} }");
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        String[] arguments = {"-p", MODULE_PATH, "-cp", "", "-d", folder + "/app", descriptor + "", main + ""};
        ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments);
        return said.toString(StandardCharsets.UTF_8);
    }

    private String run(String module, String body) throws Exception {
        assertThat(compile(module, body)).isEmpty();
        Jvm app =
                Jvm.run(folder, List.of("none"), "-p", MODULE_PATH + File.pathSeparator + "app", "-m", "app/app.Main");
        assertThat(app.exitCode()).as(app.output()).isZero();
        return app.output().strip();
    }

    @Test
    void theCore() throws Exception {
        assertThat(run("core", """
                var search = Apss.builder(SearchSpace.box(3, -5, 5)).sampling(Sampling.SOBOL).budget(2000).build();
                System.out.println(search.minimize(x -> x[0] * x[0] + x[1] * x[1]).objective() < 1e-6);
                """)).isEqualTo("true");
    }

    @Test
    void theProblems() throws Exception {
        assertThat(run("problems", """
                var sphere = org.paretosampling.problems.Problems.named("Sphere_2_shift1");
                System.out.println(Pss.builder(sphere.space()).build().minimize(sphere::objective).isFeasible());
                """)).isEqualTo("true");
    }

    @Test
    @Tag("slow")
    void moeaFrameworkByNameInstrumentedAndResumed() throws Exception {
        assertThat(run("moea", """
                var problems = org.moeaframework.core.spi.ProblemFactory.getInstance();
                for (String name : new String[] {"APSS", "PSS+DE", "PSS+DE"}) {
                    var algorithm = org.moeaframework.core.spi.AlgorithmFactory.getInstance()
                            .getAlgorithm(name, problems.getProblem("Sphere_3"));
                    algorithm.addExtension(new org.moeaframework.algorithm.extension.CheckpointExtension(
                            new java.io.File(name), org.moeaframework.algorithm.extension.Frequency.ofIterations(1)));
                    algorithm.run(200);
                    new org.moeaframework.analysis.runtime.Instrumenter()
                            .withReferenceSet(problems.getReferenceSet("ZDT1"))
                            .attachPopulationSizeCollector()
                            .instrument(algorithm);
                    algorithm.getResult().display();
                    System.out.println("made " + algorithm.getNumberOfEvaluations());
                }
                """)).contains("Obj1", "made 200").endsWith("made 400");
    }

    @ParameterizedTest
    @ValueSource(strings = {"core.internal.engine.Engine", "moea.internal.run.RunPlanner"})
    void internalIsOutOfSight(String type) throws IOException {
        assertThat(compile("moea", "org.paretosampling." + type + " hidden;")).contains("is not visible");
    }
}
