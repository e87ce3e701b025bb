package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Suites;
import org.paretosampling.product.Jvm;

/** What could make a study mislead, and what it gives for a paper. */
class FairStudyTest {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static volatile IntPredicate failing = call -> false;

    @TempDir
    Path folder;

    static final class Beam extends AbstractProblem {
        Beam() {
            super(2, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            if (failing.test(CALLS.incrementAndGet())) {
                throw new IllegalStateException("no licence");
            }
            solution.setObjectiveValue(
                    0,
                    1000 + 1e-3 * Arrays.stream(RealVariable.getReal(solution)).sum());
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(2, 1);
            solution.setVariable(0, new RealVariable("depth", 0, 1));
            solution.setVariable(1, new RealVariable("width", 0, 1));
            solution.setObjective(0, new Minimize("mass"));
            return solution;
        }
    }

    @BeforeEach
    void reset() {
        CALLS.set(0);
        failing = call -> false;
    }

    private Ended compare(String flags) {
        return Ended.pss("compare " + flags.replace("BEAM", Beam.class.getName()), folder);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    @Test
    void jMetalsOwnAlgorithmsGetAPenalty() throws IOException {
        String study =
                "--framework jmetal --problem ThreeBarTruss --algorithms GA,CMA-ES,StandardPSO2007 --evaluations 3000 --out DIR --runs ";
        assertThat(compare(study + 3).out()).contains("they got a penalty");
        assertThat(lines("summary.csv").stream().skip(1).map(row -> Double.parseDouble(row.split(",", -1)[5])))
                .hasSize(3)
                .allMatch(median -> median < 264.3);
        assertThat(lines("settings.csv")).contains("ThreeBarTruss,CMA-ES,sigma,0.3");

        Files.write(
                folder.resolve("study.txt"),
                lines("study.txt").stream()
                        .map(line -> line.replaceAll("release .*", "release 1.0.0"))
                        .toList());
        assertThat(compare(study + 3).out()).contains("ignored the constraints");
        assertThat(compare(study + 4).out())
                .containsPattern("GA \\(1.0.0\\) .* 3/3")
                .containsPattern("GA  .* 4/4");
    }

    @Test
    void anEditedHelperIsRefusedButAnotherClassIsNot() throws IOException {
        String study =
                "--framework jmetal --classpath DIR --problem Mine --algorithms PSS --evaluations 30 --runs 1 --out DIR/study";
        Javac.compile(folder, "Deep", "class Deep { static int size() { return 3; } }");
        Javac.compile(folder, "Helper", "class Helper { static int size() { return Deep.size(); } }");
        Javac.compile(
                folder,
                "Mine",
                "public class Mine extends org.uma.jmetal.problem.singleobjective.Sphere { public Mine() { super(Helper.size()); } }");
        compare(study);
        Javac.compile(folder, "Other", "class Other {}");
        assertThat(compare(study).code()).isZero();
        Javac.compile(folder, "Deep", "class Deep { static int size() { int n = 3; return n; } }");
        assertThat(compare(study).err()).contains("other settings", "helpers checksum");
    }

    @Test
    void failedRunsAreShownAndRankLast() throws IOException {
        failing = call -> call <= 4;
        Ended ended = compare("--problem BEAM --algorithms DE --evaluations 100 --runs 8 --out DIR");
        assertThat(ended.out()).containsPattern("DE +\\| none .* 4/8 +\\| 4 run");
        assertThat(lines("runs.csv"))
                .hasSize(9)
                .filteredOn(row -> row.contains("no licence"))
                .hasSize(4);
    }

    @Test
    void toleratedFailuresAreCounted() throws IOException {
        failing = call -> call % 10 == 0;
        String study = "--problem BEAM --algorithms PSS:tolerateFailures=true --evaluations 100 --runs 2 --out DIR";
        assertThat(compare(study).out()).containsPattern("0 run\\(s\\), 20 evaluation\\(s\\) +\\| 100 ");
        assertThat(compare(study).out()).contains("20 evaluation(s)");
    }

    @Test
    void roundingDecidesNoTest() {
        String study = "--problem ThreeBarTruss --algorithms SQP,PSS+CMA-ES --evaluations 5000 --runs 5";
        assertThat(compare(study).out())
                .contains("error from the optimum 263.8958434", "| tie ", "tolerance of 1e-08")
                .doesNotContain("differs", "263.9 ");
        assertThat(compare(study + " --tolerance 0").out()).doesNotContain("| tie ");
    }

    @Test
    void tooFewRunsAreCalledThat() {
        String study = "--problem Sphere_5 --algorithms APSS,PSS,DE,GA,Random --evaluations 200 --runs ";
        assertThat(compare(study + 5).out())
                .contains("too few to show a difference", "--runs 6")
                .doesNotContain("no clear difference");
        assertThat(compare(study + 6).out()).contains("differs").doesNotContain("too few");
    }

    @Test
    void namesAndDigitsAreKept() throws IOException {
        assertThat(compare("--problem BEAM --algorithms PSS,Random --evaluations 90 --runs 4 --out DIR")
                        .out())
                .contains("best mass")
                .containsPattern("1000\\.000\\d");
        assertThat(lines("solutions.csv").get(1)).contains("[depth=", " width=", ",mass");
        assertThat(folder.resolve("report.html")).content().contains(">depth<", ">Best mass<");
    }

    @Test
    @Tag("slow")
    void everyFigureStandsAloneAndShowsAll() throws Exception {
        String nine = "APSS,PSS,NSGA-II,GDE3,SMPSO,SPEA2,eMOEA,VEGA,Random";
        compare("--problem ThreeBarTruss,DTLZ2_5,ZDT1 --algorithms " + nine
                + " -P APSS.models=false --evaluations 120 --runs 2 --out DIR");
        try (Stream<Path> figures = Files.list(folder.resolve("figures"))) {
            for (Path figure : figures.toList()) {
                assertThat(DocumentBuilderFactory.newDefaultNSInstance()
                                .newDocumentBuilder()
                                .parse(figure.toFile())
                                .getDocumentElement()
                                .getNamespaceURI())
                        .isEqualTo("http://www.w3.org/2000/svg");
            }
        }
        for (String figure : List.of(
                "critical-difference",
                "targets-reached-on-threebartruss",
                "zdt1-convergence",
                "zdt1-after-120-evaluations")) {
            assertThat(folder.resolve("figures/" + figure + ".svg"))
                    .content()
                    .contains(Stream.of(nine.split(","))
                            .map(name -> ">" + name + "<")
                            .toList());
        }
        assertThat(folder.resolve("figures/threebartruss-samples.svg"))
                .content()
                .contains(">infeasible<");
        assertThat(folder.resolve("figures/dtlz2_5-the-front-of-gde3.svg"))
                .content()
                .contains("Objective 4", "Objective 5");
        assertThat(folder.resolve("tables/zdt1.tex")).content().contains("\\toprule", "IGD+");
        assertThat(lines("ranks.csv").stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                        .sum())
                .isCloseTo(45, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --algorithms DE,PSS -P de.crossoverRate=0.7                 | DE,de.crossoverRate,0.7
            --algorithms DE -P DE.de.crossoverRate=0.7                  | DE,de.crossoverRate,0.7
            --algorithms PSS, DE                                        | DE,populationSize,100
            --algorithms PSS,DE -P alpha=0.7                            | PSS,acceptanceProbability,0.7
            --algorithms PSS -P PSS.alpha=0,7                           | PSS,acceptanceProbability,0.7
            --algorithms PSS:acceptanceProbability=0,7,DE               | =0.7,acceptanceProbability,0.7
            --algorithms PSS:acceptanceProbability=0.7,populationSize=20 | =20,populationSize,20
            --algorithms PSS+DE:split=0.3,0.7,GA                        | split,"0.3,0.7"
            --algorithms PSS+DE                                         | PSS+DE,stage2.populationSize,100
            """)
    @Tag("slow")
    void whatPeopleTypeIsUnderstood(String flags, String setting) throws IOException {
        assertThat(compare("--problem Sphere_2 --evaluations 10 --runs 1 --out DIR " + flags)
                        .code())
                .isZero();
        assertThat(lines("settings.csv")).anyMatch(row -> row.endsWith(setting));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e4", "10,000", "10k"})
    void soAreCounts(String count) {
        assertThat(compare("--problem Sphere_2 --algorithms PSS --runs 1 --evaluations " + count)
                        .out())
                .contains("of 10000 evaluations");
    }

    @Test
    void whatIsInDoubtIsRefusedWithItsSpellings() {
        assertThat(compare("--problem Sphere_2 --algorithms PSS:populationSize=1,000")
                        .err())
                .contains("PSS:populationSize=1000");
        assertThat(compare("--problem Sphere_2 --algorithms PSS --evaluations 10.000")
                        .code())
                .isEqualTo(2);
    }

    @Test
    @Tag("slow")
    void aSavedStudyTakesMoreAndItsCommandRepeatsIt() throws IOException {
        String common = " --evaluations 50 --runs 2 --out DIR/a";
        compare("--problem BEAM --algorithms PSS:alpha=0.8,DE" + common);
        compare("--problem Sphere_2,BEAM --algorithms GA,DE,PSS:alpha=0.8" + common);
        assertThat(CALLS).hasValue(6 * 50);
        assertThat(compare("--problem Sphere_2 --algorithms WOA" + common).err())
                .contains("Found 12 saved runs; 4 to go");

        String command = StringUtils.substringBetween(
                Files.readString(folder.resolve("a/report.html")), "<pre>pss compare ", "</pre>");
        compare(command.replace("'", "") + " --out DIR/b");
        assertThat(folder.resolve("b/runs.csv")).hasSameTextualContentAs(folder.resolve("a/runs.csv"));
    }

    @Test
    @Tag("slow")
    void suitesStandForTheirProblems() throws IOException {
        compare("--problem paper,zdt,Sphere_30,designs --algorithms PSS --evaluations 10 --runs 1 --out DIR");
        assertThat(lines("runs.csv")).hasSize(1 + 16 + 5 + 4);
        assertThat(Suites.expand("cec2017_10", Framework.MOEA)).hasSize(10).endsWith("CEC2017_F30_10");
    }

    @Test
    @Tag("slow")
    void tooLittleMemoryGetsOneLineWithTheCure() throws Exception {
        Jvm ended = Jvm.run(
                folder,
                Jvm.CLASS_PATH,
                "-Xmx256m",
                Main.class.getName(),
                "compare",
                "--problem",
                "Sphere_1000000",
                "--algorithms",
                "PSS",
                "--runs",
                "1");
        assertThat(ended.output().lines()).singleElement().asString().contains("out of memory", "-Xmx");
    }
}
