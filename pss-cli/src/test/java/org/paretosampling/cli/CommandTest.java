package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.cli.contender.Release;
import org.paretosampling.product.Jvm;

class CommandTest {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static final AtomicInteger FAILING_CALL = new AtomicInteger();

    @TempDir
    Path folder;

    /** A user's problem: maximised, and able to fail once. */
    static final class Hill extends AbstractProblem {
        Hill() {
            super(2, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            if (CALLS.incrementAndGet() == FAILING_CALL.get()) {
                throw new IllegalStateException("<script>no licence</script>");
            }
            double[] x = RealVariable.getReal(solution);
            solution.setObjectiveValue(0, 5 - Math.hypot(x[0] - 0.3, x[1] - 0.6));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(2, 1);
            solution.setVariable(0, new RealVariable(0, 1));
            solution.setVariable(1, new RealVariable(0, 1));
            solution.setObjective(0, new Maximize());
            return solution;
        }
    }

    @BeforeEach
    void reset() {
        CALLS.set(0);
        FAILING_CALL.set(0);
    }

    private Ended pss(String line) {
        return Ended.pss(line.replace("HILL", Hill.class.getName()), folder);
    }

    @Test
    void theReadmesComparison() throws IOException {
        String shown =
                StringUtils.substringBetween(Files.readString(Jvm.CHECKOUT.resolve("README.md")), "$ ./pss ", "```");
        // A JVM may round its cosines another way, so only the order is held.
        UnaryOperator<String> names = text -> text.lines()
                .filter(line -> line.startsWith("| "))
                .map(line -> line.split(" ", -1)[1])
                .toList()
                .toString();
        String printed = pss(shown.lines().findFirst().orElseThrow()).out();
        assertThat(printed).contains("Rastrigin_10_shift1: best value", "15/15", "(p = ");
        assertThat(names.apply(printed)).isEqualTo(names.apply(shown));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--problem ConcreteBeam,Kursawe --algorithms PSS,GA,APSS+NSGA-II",
                "--problem Trid --algorithms DE,SA,CMA-ES,OMOPSO,woa,PFA,MPSFHS,PSS+Spiral",
                "--framework jmetal --problem ThreeBarTruss,Sphere --algorithms PSS,DE,GA,CMA-ES,PSO,PSS+DE,PFA,PSS+WOA -P stage2.populationSize=9",
                "--framework jmetal --problem ZDT1,ZDT5 --algorithms APSS,NSGA-II"
            })
    @Tag("slow")
    void aSeedRepeatsAStudyInAnyLocaleOnAnyThreads(String study) throws IOException {
        Ended serial = pss("compare " + study + " --evaluations 333 --runs 3 --seed 8 --threads 1 --out DIR/a");
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(pss("compare " + study + " --evaluations 333 --runs 3 --seed 8 --threads 4 --out DIR/b")
                            .code())
                    .isZero();
        } finally {
            Locale.setDefault(usual);
        }

        assertThat(serial.err()).isEmpty();
        for (String file :
                List.of("runs.csv", "summary.csv", "tests.csv", "convergence.csv", "solutions.csv", "report.html")) {
            assertThat(folder.resolve("b").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("a").resolve(file));
        }
        assertThat(Files.readAllLines(folder.resolve("a/runs.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.contains(",333,"));
        assertThat(Files.readString(folder.resolve("a/report.html")).replace("xmlns='http://www.w3.org/2000/svg'", ""))
                .contains("Convergence", "after 333")
                .doesNotContain("http", "NaN", "Infinity");
    }

    @Test
    void aFailedRunIsReportedAndOnlyItIsMadeAgain() {
        String study = "compare --problem HILL --algorithms PSS,Random --evaluations 250 --runs 5 --out DIR";
        FAILING_CALL.set(300);
        Ended broken = pss(study);

        assertThat(broken.code()).isEqualTo(1);
        assertThat(broken.err()).contains("Random on", "seed 1 failed", "no licence");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("&lt;script&gt;", "The region of PSS", "The samples of PSS")
                .doesNotContain("<script>");
        assertThat(CALLS).as("no overshoot, and nothing spent on pictures").hasValue(9 * 250 + 50);
        Ended resumed = pss(study);
        assertThat(resumed.out()).contains("higher is better").containsPattern("\\| PSS +\\| 4\\.99");
        assertThat(CALLS).hasValue(10 * 250 + 50);
    }

    @Test
    void otherSettingsAreNeverMixedInButMoreRunsAre() throws IOException {
        String study = "compare --problem HILL --algorithms PSS --evaluations 60 --out DIR ";
        pss(study + "--runs 2");
        String before = Files.readString(folder.resolve("runs.csv"));

        for (String change : List.of("--runs 2 --seed 2", "--runs 2 -P populationSize=5", "--runs 1")) {
            assertThat(pss(study + change).err()).contains("another --out");
        }
        assertThat(folder.resolve("runs.csv")).hasContent(before);
        assertThat(pss(study + "--runs 3").code()).isZero();
        assertThat(CALLS).hasValue(180);
        Files.writeString(folder.resolve("runs/p1-a1-r2.txt"), "pss-run 1\nspent\t60\t\n");
        assertThat(pss(study + "--runs 3").err()).contains("p1-a1-r2.txt", "truncated");
    }

    /** The fixture must open in every later release, so never rewrite it. */
    @Test
    void aVersion1StudyStillOpens() throws IOException {
        Files.createDirectories(folder.resolve("runs"));
        for (String name : List.of("study.txt", "runs/p1-a1-r1.txt")) {
            try (var stored = getClass().getResourceAsStream("/version1/" + name)) {
                Files.copy(stored, folder.resolve(name));
            }
        }
        Ended ended = pss("compare --problem Sphere_2 --algorithms PSS --evaluations 40 --runs 1 --out DIR");

        assertThat(ended.err()).contains("Found 1 saved runs; 0 to go");
        assertThat(ended.out())
                .isEqualTo(pss("compare --problem Sphere_2 --algorithms PSS --evaluations 40 --runs 1")
                                .out() + "Report: " + folder.resolve("report.html") + System.lineSeparator());
    }

    /** The columns of runs.csv that release 1.0.0 wrote. */
    private List<String> firstColumns() throws IOException {
        return Files.readAllLines(folder.resolve("runs.csv")).stream()
                .map(row -> String.join(",", Arrays.copyOf(row.split(",", -1), 7)))
                .toList();
    }

    private String copyStudyWithApss() throws IOException, URISyntaxException {
        FileUtils.copyDirectory(
                new File(getClass().getResource("/version1/with-apss").toURI()), folder.toFile());
        return "compare --problem ConcreteBeam --algorithms APSS,PSS,PSS+APSS --evaluations 60 --out DIR --runs ";
    }

    @Test
    void aVersion1StudyWithApssReportsAsItWasAndKeepsItsRuns() throws IOException, URISyntaxException {
        String study = copyStudyWithApss();
        String settings = Files.readString(folder.resolve("study.txt"));
        String runs = Files.readString(folder.resolve("runs.csv"));

        assertThat(pss(study + 2).err()).contains("Found 6 saved runs; 0 to go");
        assertThat(folder.resolve("study.txt")).hasContent(settings);
        assertThat(firstColumns()).isEqualTo(runs.lines().toList());
        assertThat(folder.resolve("report.html")).content().contains("release 1.0.0, APSS revision 1");

        assertThat(pss(study + 3).out())
                .contains("| APSS (1.0.0) ", "| PSS+APSS (1.0.0) ")
                .doesNotContain("| PSS (");
        assertThat(firstColumns().stream().map(row -> row.replace(" (1.0.0)", "")))
                .containsAll(runs.lines().toList())
                .hasSize(1 + 3 * 3 + 2 * 2);
    }

    @Test
    void runsOfTwoRevisionsAreNeverPooled() throws IOException {
        String study = "compare --problem HILL --algorithms APSS,PSS,DE --evaluations 60 --out DIR --runs ";
        pss(study + 2);
        Path file = folder.resolve("study.txt");
        assertThat(file).content().contains("series 2: algorithm 2, release " + Release.CURRENT + ", PSS revision 1");
        Files.writeString(
                file,
                Files.readString(file).replaceAll("release .*, APSS revision \\d+", "release 0.9, APSS revision 0"));

        assertThat(pss(study + 2).out()).doesNotContain("APSS (");
        assertThat(CALLS).hasValue(6 * 60);

        Ended more = pss(study + 3);
        assertThat(more.out())
                .containsPattern("APSS \\(0.9\\) .* 2/2")
                .containsPattern("APSS  .* 3/3")
                .containsPattern("PSS  .* 3/3");
        assertThat(CALLS).as("three of APSS, and one of each other").hasValue(11 * 60);
        assertThat(pss(study + 3).out()).isEqualTo(more.out());
        assertThat(CALLS).hasValue(11 * 60);
    }

    @Test
    @Tag("slow")
    void aUsersClassComesFromTheClasspathFlag() throws IOException {
        Path source = Files.writeString(
                folder.resolve("Mine.java"),
                "public class Mine extends org.uma.jmetal.problem.singleobjective.Sphere {}");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());

        assertThat(pss("compare --framework jmetal --classpath DIR --problem Mine --algorithms PSS --evaluations 50")
                        .out())
                .contains("Mine: best value");
        assertThat(pss("compare --classpath DIR --problem Mine --algorithms PSS")
                        .err())
                .contains("check --framework");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare --problem Shwefel --algorithms PSS                                    | did you mean 'Schwefel'
            compare --problem HILL --algorithms PSS,NSGA-IO                               | did you mean 'NSGA-II'
            compare --problem HILL --algorithms PSS,pss                                   | twice
            compare --problem HILL,GearTrain --algorithms PSS,DE                          | on GearTrain: DE
            compare --problem HILL --algorithms PSS --evaluations -1                      | --evaluations must be
            compare --problem HILL --algorithms PSS:acceptanceProbability=2               | from 0 to 1
            compare --problem HILL --algorithms PSS,DE -P populationSise=9                | did you mean 'populationSize'
            compare --problem HILL --algorithms PSS,DE -P DE.acceptanceProbability=0.5    | DE: unknown property
            compare --problem CEC2017_F21_10 --algorithms PSS                             | --cec-data
            compare --problem ZDT1 --algorithms DE --framework jmetal                     | one objective
            paper --table 6                                                               | --table must be one of
            paper --table 8                                                               | --cec-data
            """)
    void badInputIsRefusedBeforeAnyEvaluation(String line, String message) {
        Ended ended = pss(line);

        assertThat(ended.err()).contains(message);
        assertThat(ended.code()).isEqualTo(2);
        assertThat(CALLS).hasValue(0);
    }

    @Test
    void paperListAndHelp() {
        assertThat(pss("paper --table 3.1,2,7,10 --runs 1").out())
                .contains("Section 3.1", "WOA, quoted", "GearTrain", "Skipped Table(s) 7");
        assertThat(pss("paper --table 3.1,2 --runs 1 --rivals --shifted").out())
                .contains("Sphere_30_shift1", "WOA, median", "PSS against WOA");
        assertThat(pss("list").out()).contains("APSS", "StandardPSO2011", "ZDT1", "ConcreteBeam");
        assertThat(pss("compare --help").out()).contains("--threads");
    }

    /** Chooses its direction in evaluate, and sets its constraint only where that is violated. */
    static final class Late extends AbstractProblem {
        Late() {
            super(1, 1, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            double x = RealVariable.getReal(solution)[0];
            solution.setObjective(0, new Maximize().withValue(x));
            if (x > 0.5) {
                solution.setConstraintValue(0, x - 0.5);
            }
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, 1, 1);
            solution.setVariable(0, new RealVariable(0, 1));
            return solution;
        }
    }

    @Test
    void aStudyRanksAsTheFrameworkDoes() {
        assertThat(pss("compare --problem " + Late.class.getName() + " --algorithms APSS --evaluations 1000 --runs 2")
                        .out())
                .containsPattern("APSS +\\| -0.5 .* 2/2");
    }
}
