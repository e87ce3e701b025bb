package org.paretosampling.cli;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.cli.study.Bbob;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.cli.study.Suites;

/** The measures of one objective, on runs whose every value is set in advance. */
class RunningTimesTest {
    private static final AtomicInteger RUNS = new AtomicInteger();

    @TempDir
    Path folder;

    /**
     * Maximises to 50 with four variables. Run 0 is 5 short from call 3, and exact from call 41. Run 1 is 5 short from call
     * 7. Run 2 is exact but infeasible. Run 3 is exact, but throws at call 12.
     */
    static final class Scripted extends AbstractProblem {
        private int run;
        private int call;

        Scripted() {
            super(4, 1, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            if (++call == 1) {
                run = RUNS.getAndIncrement();
            }
            if (run == 3 && call == 12) {
                throw new IllegalStateException("no licence");
            }
            double gap = run > 1 || (run == 0 && call >= 41) ? 0 : call >= (run == 0 ? 3 : 7) ? 5 : 500;
            solution.setObjectiveValue(0, 50 - gap);
            solution.setConstraintValue(0, run == 2 ? 1 : 0);
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(4, 1, 1);
            for (int j = 0; j < 4; j++) {
                solution.setVariable(j, new RealVariable(0, 1));
            }
            solution.setObjective(0, new Maximize());
            return solution;
        }
    }

    @BeforeEach
    void reset() {
        RUNS.set(0);
    }

    private Ended compare(int runs) throws IOException {
        Files.writeString(folder.resolve("best.csv"), "50\n");
        return Ended.pss(
                "compare --algorithms Random --evaluations 400 --reference-front DIR/best.csv --out DIR --runs " + runs
                        + " --problem " + Scripted.class.getName(),
                folder);
    }

    private CsvRows csv(String name) throws IOException {
        return CsvRows.in(folder.resolve(name));
    }

    private double[] ert(double target) throws IOException {
        return csv("ert.csv").where("target", target).numbers("ert");
    }

    @Test
    void runsWithoutSuccessCountWithAllTheirEvaluations() throws IOException {
        assertThat(compare(4).code()).isOne();

        assertThat(csv("ert.csv").rows()).hasSize(51);
        assertThat(ert(10)).containsExactly((3 + 7 + 400 + 12) / 2.0);
        assertThat(ert(1e-8)).containsExactly(41 + 400 + 400 + 12);

        // Seven targets are above 5. Calls 3, 7 and 41 are 0.75, 1.75 and 10.25 for each variable.
        CsvRows curve = csv("ecdf-per-variable.csv");
        assertThat(curve.where("evaluations_per_variable", 0.25).numbers("share"))
                .containsExactly(0);
        assertThat(curve.where("evaluations_per_variable", 1.0).numbers("share"))
                .containsExactly(7 / 204.0);
        assertThat(curve.where("evaluations_per_variable", 10.0).numbers("share"))
                .containsExactly(14 / 204.0);
        assertThat(curve.where("evaluations_per_variable", 100.0).numbers("share"))
                .containsExactly(58 / 204.0);
        assertThat(csv("ecdf.csv").where("evaluations", 4).numbers("share")).containsExactly(7 / 204.0);

        CsvRows saes = csv("saes.csv");
        assertThat(saes.header()).containsExactly("Algorithm", "Instance", "MetricName", "ExecutionId", "MetricValue");
        assertThat(saes.where("MetricName", "Maximum").numbers("MetricValue"))
                .containsExactly(50, 45, NEGATIVE_INFINITY, NEGATIVE_INFINITY);
        assertThat(folder.resolve("saes-metrics.csv")).hasContent("MetricName,Maximize\nMaximum,True\nError,False");

        CsvRows ioh = csv("iohanalyzer.csv").where("dimension", 4);
        assertThat(ioh.header()).containsExactly("evaluations", "value", "function", "algorithm", "dimension", "run");
        assertThat(ioh.numbers("run")).containsExactly(1, 1, 1, 1, 2, 2, 2, 3, 4);
        assertThat(ioh.numbers("evaluations")).containsExactly(1, 3, 41, 400, 1, 7, 400, 400, 12);
        assertThat(ioh.numbers("value")).containsExactly(500, 5, 0, 0, 500, 5, 5, POSITIVE_INFINITY, POSITIVE_INFINITY);

        assertThat(folder.resolve("tables/means.tex")).content().contains("2.5", "(3.5)", "2~of~4");
    }

    @Test
    void oneOldRunRoundsTheCountsOfAll() throws IOException {
        compare(1);
        Path run = folder.resolve("runs/p1-a1-r1.txt");
        Files.writeString(
                run, Files.readString(run).replace("pss-run 3", "pss-run 2").replaceAll("improved.*\n", ""));
        compare(2);

        assertThat(ert(10)).containsExactly((4 + 8) / 2.0);
        assertThat(csv("ert.csv").texts("exact")).containsOnly("false");
        assertThat(folder.resolve("report.html")).content().contains("rounded up");
    }

    @Test
    void aTargetThatNoRunReachesHasNoTime() throws IOException {
        RUNS.set(1);
        compare(1);
        assertThat(ert(1)).containsExactly(NaN);
        assertThat(folder.resolve("report.html")).content().contains("never<br>0/1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MOEA", "JMETAL"})
    void theBbobSuiteTakesItsOptimaAtItsMinimizers(Framework framework) {
        List<String> names = Suites.expand("bbob_2", framework);
        assertThat(names).hasSize(10);
        for (int function : Bbob.FUNCTIONS) {
            Subject problem = framework.load(
                    names.get(Bbob.FUNCTIONS.indexOf(function)), getClass().getClassLoader());
            assertThat(problem.verdictsAt(List.of(Bbob.minimizer(function, 1, 2)))
                            .get(0)
                            .objectives()[0])
                    .isCloseTo(problem.facts().optimum().orElseThrow(), within(1e-9));
        }
    }
}
