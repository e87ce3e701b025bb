package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

class MeansTableTest {
    private static final AtomicInteger CALLS = new AtomicInteger();

    /** Run r, from 0 to 6, of each of five algorithms gives its level plus r. The last algorithm is feasible only once. */
    static final class Levels extends AbstractProblem {
        private static final double[] LEVELS = {10, 20, 0, 10.5, 90};

        Levels() {
            super(1, 1, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            int call = CALLS.getAndIncrement();
            int run = call / 5;
            solution.setObjectiveValue(0, LEVELS[call % 5] + run);
            solution.setConstraintValue(0, call % 5 == 4 && run > 0 ? 1 : 0);
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, 1, 1);
            solution.setVariable(0, new RealVariable(0, 1));
            solution.setObjective(0, new Maximize());
            return solution;
        }
    }

    @Test
    void theHighestMeanOfAMaximumIsBoldAndMarksAreAgainstTheFirst(@TempDir Path folder) throws IOException {
        CALLS.set(0);
        Ended.pss(
                "compare --algorithms PSS,Random,GA,DE,ES --evaluations 1 --runs 7 --out DIR --problem "
                        + Levels.class.getName(),
                folder);

        assertThat(Files.readString(folder.resolve("report.html")).replace('\u00a0', ' '))
                .contains(
                        "<td>13<br>(2.2)</td><td><b>23<br>(2.2) +</b></td><td>3<br>(2.2) \u2212</td>"
                                + "<td>13.5<br>(2.2) \u2248</td><td>90 \u2248<br>1 of 7</td>",
                        "<td></td><td>1 / 0 / 0</td><td>0 / 0 / 1</td><td>0 / 1 / 0</td>");
        assertThat(folder.resolve("tables/means.tex"))
                .content()
                .contains("\\bfseries\\boldmath 23", "(2.2)~+", "(2.2)~$-$", "(2.2)~$\\approx$");
    }
}
