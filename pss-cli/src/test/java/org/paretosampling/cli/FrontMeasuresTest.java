package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.cli.study.ReferenceSets;
import org.uma.jmetal.qualityindicator.impl.InvertedGenerationalDistancePlus;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;

/** The hypervolume and IGD+, what they are measured against, and which of them a stored study keeps. */
class FrontMeasuresTest {
    @TempDir
    Path folder;

    /** Gives only the ends of a front: (0, 10), and (2e-12, 30). The second objective is maximised. */
    static final class Ends extends AbstractProblem {
        private int call;

        Ends() {
            super(1, 2);
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValues(call++ % 2 == 0 ? new double[] {0, 10} : new double[] {2e-12, 30});
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, 2);
            solution.setVariable(0, new RealVariable(0, 1));
            solution.setObjective(1, new Maximize());
            return solution;
        }
    }

    private Ended compare(String flags) {
        return Ended.pss("compare --out DIR/study " + flags, folder);
    }

    private Ended ends(String flags) {
        return compare("--algorithms Random --evaluations 4 --runs 1 --problem " + Ends.class.getName() + flags);
    }

    private CsvRows csv(String name) throws IOException {
        return CsvRows.in(folder.resolve("study/" + name));
    }

    @Test
    void aFrontsEndsCountInAnyUnitsAndDirections() throws IOException {
        double twoStrips = (2 * 0.1 * 1.1 - 0.1 * 0.1) / (1.1 * 1.1);
        assertThat(ends("").out()).contains("reference point is (2.2e-12, 8)", "joint front");
        assertThat(csv("runs.csv").numbers("value")[0]).isCloseTo(twoStrips, within(1e-12));

        Files.writeString(folder.resolve("front.txt"), "\uFEFFsize gain\r\n0 10\r\n1e-12\t25\r\n\r\n2e-12, 30\r\n");
        ends(" --reference-front DIR/front.txt");
        Files.delete(folder.resolve("front.txt"));

        assertThat(ends("").out()).contains("reference point is (2.2e-12, 8)", "the given reference front");
        assertThat(csv("runs.csv").numbers("value")[0]).isCloseTo(twoStrips, within(1e-12));
        assertThat(csv("runs.csv").numbers("igd_plus")[0]).isCloseTo(0.5 / 3, within(1e-12));
        assertThat(csv("summary.csv").texts("ideal_point")).containsExactly("(0, 30)");
    }

    @Test
    void aFrontWithTheWrongSignsIsNoticed() throws IOException {
        Files.writeString(folder.resolve("front.csv"), "0,-30\n2e-12,-10\n");
        assertThat(ends(" --reference-front DIR/front.csv").out()).contains("check its signs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1;1,0,2 | DIR/front | line 2: a point of ZDT1 needs 2",
                "NaN,1;1,0;0,1 | DIR/front | line 1",
                "0,1;0,1;2,2 | DIR/front | at least 2 different",
                "0,1;1,0 | ZDT2=DIR/front | did you mean 'ZDT1'",
                "0,1;1,0 | ZDT1=DIR/lost | there is no file",
                "0,1;1,0 | DIR | such as ZDT1.csv",
                "0,1;1,0 | DIR/front --problem ZDT2 | say whose front"
            })
    void aBadFrontIsRefusedBeforeAnyRun(String lines, String flag, String cause) throws IOException {
        Files.writeString(folder.resolve("front"), lines.replace(';', '\n'));
        Ended ended = compare("--problem ZDT1 --algorithms PSS --reference-front " + flag);
        assertThat(ended.code()).isEqualTo(2);
        assertThat(ended.err()).contains(cause);
        assertThat(folder.resolve("study")).doesNotExist();
    }

    /** The front of ZDT1 spans the unit square, so jMetal's indicators need no scaling but that of the box. */
    @Test
    void jMetalsOwnIndicatorsAgree() throws IOException {
        compare("--framework jmetal --problem ZDT1 --algorithms NSGA-II:populationSize=10 --evaluations 1500 --runs 1");
        double[] values = csv("solutions.csv").numbers("value");
        double[][] front = new double[values.length / 2][];
        Arrays.setAll(front, k -> new double[] {values[2 * k], values[2 * k + 1]});
        double[][] reference = ReferenceSets.of("ZDT1").toArray(double[][]::new);
        double[][] inside = Arrays.stream(front)
                .map(point -> new double[] {point[0] / 1.1, point[1] / 1.1})
                .filter(point -> point[1] < 1)
                .toArray(double[][]::new);

        CsvRows saes = csv("saes.csv");
        assertThat(saes.where("MetricName", "IGD+").numbers("MetricValue")[0])
                .isCloseTo(new InvertedGenerationalDistancePlus(reference).compute(front), within(1e-12));
        assertThat(saes.where("MetricName", "HV").numbers("MetricValue")[0])
                .isPositive()
                .isCloseTo(new PISAHypervolume(reference).compute(inside), within(1e-12));
    }

    @Test
    void aReleasedStudyKeepsItsMeasureUntilItIsRescored() throws IOException, URISyntaxException {
        FileUtils.copyDirectory(
                new File(getClass().getResource("/version2/study-jmetal").toURI()),
                folder.resolve("study").toFile());
        String study =
                "--framework jmetal --problem ZDT1 -P populationSize=10 --evaluations 40 --runs 2 --algorithms PSS";

        compare(study);
        assertThat(compare(study).out()).contains("began before release 1.2.0", "joint front");
        assertThat(csv("runs.csv").texts("igd_plus")).hasSize(6).containsOnly("");

        assertThat(compare(study + " --rescore").err()).contains("today's measures", "0 to go");
        assertThat(compare(study).out())
                .contains("reference point is (1.1, 1.1)")
                .doesNotContain("before release");
        assertThat(csv("runs.csv").texts("igd_plus")).hasSize(6).doesNotContain("");
    }
}
