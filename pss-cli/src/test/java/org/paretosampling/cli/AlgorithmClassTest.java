package org.paretosampling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Filter;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.OperatorFactory;
import org.moeaframework.core.spi.ProblemFactory;

/** Studies of the users' algorithms in src/test/resources/algorithms, which are named by their classes. */
class AlgorithmClassTest {
    private static final String CALLS = "pss.test.calls";

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private final Filter filter = Main.WARNINGS.getFilter();
    private final List<String> warnings = new ArrayList<>();

    private static String source(String name) throws IOException {
        return IOUtils.resourceToString("/algorithms/" + name + ".java", UTF_8);
    }

    @BeforeAll
    static void compile() throws IOException {
        Javac.compile(classes, "Moea", source("Moea"), "-g");
        Javac.compile(classes, "Metal", source("Metal"), "-g");
    }

    @BeforeEach
    void listen() {
        Main.WARNINGS.setFilter(warning -> !warnings.add(warning.getMessage()));
    }

    @AfterEach
    void forgetTheClasses() {
        Main.WARNINGS.setFilter(filter);
        System.clearProperty(CALLS);
        Thread.currentThread().setContextClassLoader(loader);
        AlgorithmFactory.setInstance(new AlgorithmFactory());
        OperatorFactory.setInstance(new OperatorFactory());
        ProblemFactory.setInstance(new ProblemFactory());
    }

    /** Runs on the counting problem of the framework whose class is named first. */
    private Ended compare(Path classpath, String algorithms, String flags) {
        String problem = algorithms.matches("(PSS\\+)?Moea.*") ? "Moea$Counted" : "Metal$Counted --framework jmetal";
        return Ended.pss(
                "compare --classpath " + classpath + " --problem " + problem + " --evaluations 100 --algorithms "
                        + algorithms + " " + flags,
                folder);
    }

    private Ended compare(String algorithms, String flags) {
        return compare(classes, algorithms, flags);
    }

    private static int calls() {
        return System.getProperty(CALLS, "").length();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Moea.Overshoots",
                "Moea.Uncounted",
                "Moea.Swallows",
                "Moea.Parallel",
                "Moea.Distributed",
                "Moea.Eager",
                "Moea$Genetic:populationSize=14",
                "PSS+Moea.Genetic:stage2.populationSize=10",
                "Metal.Genetic",
                "Metal.Endless",
                "Metal.Wraps",
                "Metal.Swallows",
                "PSS+Metal.BySize:stage2.populationSize=500"
            })
    void spendsExactlyTheBudget(String algorithm) {
        Ended ended = compare(algorithm, "--runs 2");

        assertThat(ended.err()).isEmpty();
        assertThat(ended.out()).containsPattern("\\| 2/2 +\\| 100 ").doesNotContain("stopped by itself", "every seed");
        assertThat(calls()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "Moea.Once, 7",
        "Moea.Idles, 7",
        "Moea.Once:factor=1.5:size=20, 30",
        "Moea.BySetter -P size=12, 12",
        "Moea.BySetter -P Moea.BySetter.size=13, 13",
        "Moea.ByProperties, 50",
        "Moea.ByProperties:size=9, 9",
        "Moea.BySeed --seed 41, 41",
        "Moea.ByProperty --seed 41, 41",
        "Metal.BySmallSeed --seed 41, 41",
        "Metal.Half, 50",
        "Metal.BySize:populationSize=11, 11",
        "Metal.BySetter:more=3, 28",
        "Metal.BySeed --seed 41, 41",
        "Metal.ByParts, 21"
    })
    void getsTheBudgetTheSeedAndItsSettingsAndMayStopEarly(String algorithm, int evaluations) {
        Ended ended = compare(algorithm, "--runs 1");

        assertThat(ended.err()).isEmpty();
        assertThat(ended.out()).contains("stopped by itself after as few as " + evaluations + " of 100 evaluations");
        assertThat(calls()).isEqualTo(evaluations);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Moea.NoProblem         | NoProblem() takes no problem           | public NoProblem(Problem problem)
            Moea.NeedsSize         | add :populationSize=VALUE              | public NeedsSize(Problem problem)
            Moea.NeedsSphere       | must take an interface                 | public NeedsSphere(Problem problem)
            Moea.Base              | it is abstract                         | public Base(Problem problem)
            Moea.Counted           | it is not an algorithm                 | org.moeaframework.algorithm.Algorithm
            Moea.Once,Metal.Half   | add --framework jmetal                 | public Half(Problem problem)
            Moea.Once:size=3       | size would be ignored                  | needs a value for factor
            Moea.BySetter:size=1.5 | size must be a number of type int      | 1.5
            Moea.BySetter:sise=3   | unknown property 'sise'                | size
            Moea.Missing           | unknown algorithm 'Moea.Missing'       | --classpath
            Moea.Genetic:populationSize=many | cannot configure Moea$Genetic | many
            PSS,Moea.Once          | add --framework moea                   | public Once(Problem<S> problem, int maxEvaluations)
            Metal.ForBits          | takes a Problem<BinarySolution>        | takes a BinaryProblem
            Metal.BySize           | add :populationSize=VALUE              | public BySize(Problem<S> problem, int maxEvaluations)
            Metal.NeedsOperator    | takes a CrossoverOperator              | public NeedsOperator(Problem<S> problem, int
            Metal.Throws           | cannot create Metal$Throws             | no licence
            Metal.Half:size=3      | unknown property 'size'                | Metal.Half
            Metal.Missing          | unknown algorithm 'Metal.Missing'      | --classpath
            """)
    void isRefusedBeforeAnyEvaluation(String algorithms, String cause, String cure) {
        Ended ended = compare(algorithms, "--out DIR");

        assertThat(ended.code()).isEqualTo(2);
        assertThat(ended.err()).contains(cause, cure);
        assertThat(calls()).isZero();
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Moea.Overshoots,Moea.ByRandom,PSS+Moea.Overshoots",
                "Metal.Genetic,Metal.Swarm,PSS+Metal.Genetic",
                "DE,StandardPSO2011,PSS+StandardPSO2011"
            })
    @Tag("slow")
    void repeatsOnAnyNumberOfThreads(String algorithms) {
        Ended alone = compare(algorithms, "--runs 4 --threads 1");

        assertThat(alone.code()).isZero();
        assertThat(compare(algorithms, "--runs 4 --threads 3")).isEqualTo(alone);
        assertThat(alone.out()).doesNotContain("every seed");
    }

    @ParameterizedTest
    @CsvSource({"Metal.Usurps, Metal$Counted", "PSS+Metal.Usurps, Metal$Counted", "Metal.Endless, Metal$UsurpingProblem"
    })
    void aConstructorThatReplacesJMetalsGeneratorChangesNoRun(String algorithm, String problem) {
        String study = "compare --framework jmetal --classpath " + classes + " --problem " + problem
                + " --evaluations 100 --runs 2 --algorithms Metal.Dawdles," + algorithm + " --threads ";
        Ended alone = Ended.pss(study + 1, folder);

        assertThat(alone.code()).isZero();
        assertThat(Ended.pss(study + 4, folder)).isEqualTo(alone);
        assertThat(warnings).noneMatch(warning -> warning.contains("generator"));
    }

    @Test
    void otherRunsInJMetalGoOnSideBySide() {
        compare("Metal.Meets", "--runs 2 --threads 2");

        assertThat(calls()).isEqualTo(200);
    }

    @Test
    void warnsIfJMetalsGeneratorIsReplacedDuringARun() {
        compare("Metal.UsurpsLate", "--runs 1");

        assertThat(warnings).anyMatch(warning -> warning.contains("replaces jMetal's random generator"));
    }

    @ParameterizedTest
    @CsvSource({"Moea.Genetic, NSGA-II", "Moea.Swarm, OMOPSO"})
    @Tag("slow")
    void aBareSubclassRunsAsItsParentDoes(String own, String parent) {
        String study = "compare --classpath " + classes + " --problem ZDT1 --evaluations 400 --runs 2 --algorithms ";

        assertThat(Ended.pss(study + own, folder).out().replace(own, "").replaceAll("[ -]", ""))
                .isEqualTo(Ended.pss(study + parent, folder)
                        .out()
                        .replace(parent, "")
                        .replaceAll("[ -]", ""))
                .contains("|2/2|400|");
    }

    @Test
    void notesThatItGetsNoPenaltyInJMetal() {
        assertThat(compare("Metal.Endless", "--runs 1").out()).doesNotContain("penalty");
        assertThat(compare("Metal.Endless", "--runs 1 --problem ThreeBarTruss").out())
                .contains("Metal.Endless got no penalty");
    }

    @Test
    void warnsOfWhatSpoilsTheComparison() {
        assertThat(compare("Moea.OwnSeed", "--runs 2").out()).contains("gave the same result for every seed");
        assertThat(compare("Metal.Outside,Metal.Unseeded,DE", "--runs 1").out()).containsPattern("Outside .*\\| 0/1 ");
        assertThat(warnings)
                .anyMatch(warning -> warning.startsWith("Metal.Outside evaluates points outside the bounds"))
                .anyMatch(warning -> warning.startsWith("Metal$Unseeded or a helper of it uses Math.random()"))
                .anyMatch(warning -> warning.startsWith("DE is the name of a built-in algorithm"));
    }

    @Test
    @Tag("slow")
    void guessesOnlyTheBudgetWhereParametersHaveNoNames(@TempDir Path bare) throws IOException {
        Javac.compile(bare, "Metal", source("Metal"));
        Javac.compile(bare, "Moea", source("Moea"));

        assertThat(compare(bare, "Metal.Half", "--runs 1").out()).contains("as few as 50 of 100");
        assertThat(warnings)
                .anyMatch(warning -> warning.startsWith("the int in Half(DoubleProblem, int) is taken for"));
        assertThat(compare(bare, "Metal.BySeed", "--runs 1").err()).contains("use javac -g");
        assertThat(compare(bare, "Moea.NeedsSize", "--runs 1").err()).contains("use javac -g");
    }

    @ParameterizedTest
    @CsvSource({"Moea, Moea.BySetter, size, 7", "Metal, Metal.BySize:populationSize=7, populationSize, 7"})
    @Tag("slow")
    void resumesAndNeverPoolsRunsAcrossAnEdit(String file, String algorithm, String key, int size, @TempDir Path edited)
            throws IOException {
        String study = "compare --framework " + (file.equals("Moea") ? "moea" : "jmetal")
                + " --problem Sphere_3 --evaluations 100 --out DIR --classpath ";
        Javac.compile(edited, file, source(file).replace("\"Mine\"", "\"Edited\""), "-g");
        Ended.pss(study + classes + " --runs 2 --algorithms " + algorithm, folder);

        assertThat(Files.readString(folder.resolve("settings.csv"))).contains("," + key + "," + size);
        assertThat(Ended.pss(study + classes + " --runs 3 --algorithms PSS", folder)
                        .err())
                .contains("Found 2 saved runs; 4 to go.");
        assertThat(Ended.pss(study + edited + " --runs 3 --algorithms PSS", folder)
                        .err())
                .contains("never pooled", "Found 6 saved runs; 3 to go.");
    }
}
