package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * Release 1.0.0 wrote these files after 410 of 1,200 evaluations, and with them what it held then and how it ended.
 * They must open in every later release, so never rewrite them or change the problem.
 */
class ReleasedCheckpointsTest {
    @TempDir
    Path folder;

    static final class Mixed extends AbstractProblem {
        Mixed(int objectives) {
            super(6, objectives, 2);
        }

        @Override
        public void evaluate(Solution solution) {
            double[] x = RealVariable.getReal(solution, 0, 3);
            int count = BinaryIntegerVariable.getInt(solution.getVariable(3));
            int ones = ((BinaryVariable) solution.getVariable(4)).cardinality();
            int first = ((Permutation) solution.getVariable(5)).get(0);
            double slant = x[0] - x[1] + x[2];
            solution.setObjectiveValue(0, x[0] * x[0] + x[1] * x[1] + 50 * slant * slant + count + ones + first);
            if (numberOfObjectives > 1) {
                solution.setObjectiveValue(1, x[0] + count);
            }
            solution.setConstraintValue(0, x[0] + x[1] + 0.1 * count);
            solution.setConstraintValue(1, x[2]);
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(6, numberOfObjectives, 2);
            for (int j = 0; j < 3; j++) {
                solution.setVariable(j, new RealVariable(-4, 5));
            }
            solution.setVariable(3, new BinaryIntegerVariable(1, 9));
            solution.setVariable(4, new BinaryVariable(3));
            solution.setVariable(5, new Permutation(3));
            if (numberOfObjectives > 1) {
                solution.setObjective(1, new Maximize());
            }
            solution.setConstraint(0, GreaterThanOrEqual.to(2));
            solution.setConstraint(1, Between.values(-1, 0.25));
            return solution;
        }
    }

    static Algorithm open(String name, int objectives, Path file) {
        Algorithm algorithm = Counted.algorithm(name, new Mixed(objectives), "seed=1", "maxEvaluations=1200");
        algorithm.addExtension(new CheckpointExtension(file.toFile(), Frequency.ofEvaluations(1200)));
        return algorithm;
    }

    /** As bits, since JDKs print some doubles differently. */
    static String values(Algorithm algorithm) {
        return algorithm.getResult().asList().stream()
                .flatMap(solution -> List.of(solution.getObjectiveValues(), solution.getConstraintValues()).stream())
                .flatMapToDouble(Arrays::stream)
                .mapToObj(Double::toHexString)
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, 1, true",
        "PSS, 2, true",
        "Levy, 1, true",
        "PSS+Levy, 1, true",
        "PSS+GA, 1, false",
        "APSS, 1, false",
        "APSS, 2, false",
        "PSS+APSS, 1, false"
    })
    void opensWithItsCountAndBestPointsAndGoesOn(String name, int objectives, boolean bitForBit) throws IOException {
        String key = name + "-" + objectives;
        Properties released = new Properties();
        try (InputStream checkpoint = getClass().getResourceAsStream("/version1/" + key + ".checkpoint");
                InputStream results = getClass().getResourceAsStream("/version1/results.properties")) {
            Files.copy(checkpoint, folder.resolve("run.state"));
            released.load(results);
        }

        Algorithm resumed = open(name, objectives, folder.resolve("run.state"));
        assertThat(resumed.getNumberOfEvaluations()).isEqualTo(410);
        assertThat(values(resumed)).isEqualTo(released.getProperty(key + ".saved"));

        resumed.run(790);
        assertThat(values(resumed)).isNotEqualTo(released.getProperty(key + ".saved"));
        if (bitForBit) {
            assertThat(values(resumed)).isEqualTo(released.getProperty(key + ".end"));
        }
        assertThat(values(open(name, objectives, folder.resolve("run.state"))))
                .as("saved again in today's format")
                .isEqualTo(values(resumed));
    }
}
