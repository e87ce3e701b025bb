package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretosampling.moea.ReleasedCheckpointsTest.values;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/**
 * Release 1.1.0 wrote these files early in a run of 1,200 evaluations, and with them what it held then and how it ended.
 * They must open in every later release, so never rewrite them or change the problems. On Mixed1, APSS was in the middle
 * of a descent, also as the first stage of the parallel APSS+PSS. On Generous, it had begun to search a far smaller box.
 */
class ReleasedVersion2Test {
    static final int BUDGET = 1200;

    @TempDir
    Path folder;

    private static final class Plain extends AbstractProblem {
        private final List<Variable> variables;
        private final ToDoubleFunction<Solution> cost;

        Plain(List<Variable> variables, ToDoubleFunction<Solution> cost) {
            super(variables.size(), 1);
            this.variables = variables;
            this.cost = cost;
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValue(0, cost.applyAsDouble(solution));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(numberOfVariables, 1);
            IntStream.range(0, numberOfVariables)
                    .forEach(j -> solution.setVariable(j, variables.get(j).copy()));
            return solution;
        }
    }

    private static double chain(double[] x) {
        return IntStream.range(1, x.length)
                .mapToDouble(j -> j * Math.abs(x[j] - 0.5 * x[j - 1] - 1) + Math.abs(x[j - 1] - 0.3))
                .sum();
    }

    private static double chain(int[] x) {
        return chain(IntStream.of(x).asDoubleStream().toArray());
    }

    static Problem problem(String name) {
        return switch (name) {
            case "Mixed1" -> new ReleasedCheckpointsTest.Mixed(1);
            case "Mixed2" -> new ReleasedCheckpointsTest.Mixed(2);
            case "Order" ->
                new Plain(
                        List.of(new Permutation(12), new BinaryVariable(8)),
                        each -> chain(Permutation.getPermutation(each.getVariable(0)))
                                + ((BinaryVariable) each.getVariable(1)).cardinality());
            case "Integers" ->
                new Plain(
                        Collections.nCopies(6, new BinaryIntegerVariable(-40, 40)),
                        each -> chain(BinaryIntegerVariable.getInt(each)));
            default ->
                new Plain(
                        Collections.nCopies(5, new RealVariable(-1e9, 1e9)), each -> chain(RealVariable.getReal(each)));
        };
    }

    static Algorithm open(String name, String problem, Path file) {
        String scheme = name.equals("APSS+PSS") ? "parallel" : "sequential";
        Algorithm algorithm = Counted.algorithm(
                name, problem(problem), "seed=1", "maxEvaluations=" + BUDGET, "archiveSize=8", "scheme=" + scheme);
        algorithm.addExtension(new CheckpointExtension(file.toFile(), Frequency.ofEvaluations(BUDGET)));
        return algorithm;
    }

    private static double leastCost(Algorithm algorithm) {
        return algorithm.getResult().asList().stream()
                .mapToDouble(each -> each.getObjectiveValue(0))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, Mixed1, true",
        "PSS, Mixed2, true",
        "PSS+Levy, Mixed1, true",
        "PSS+GA, Mixed1, false",
        "PSS+APSS, Mixed1, false",
        "APSS+PSS, Mixed1, false",
        "APSS, Mixed1, false",
        "APSS, Mixed2, false",
        "APSS, Order, false",
        "APSS, Integers, false",
        "APSS, Generous, false"
    })
    void opensWithItsCountAndBestPointsAndGoesOn(String name, String problem, boolean bitForBit) throws IOException {
        String key = name + "-" + problem;
        Path file = folder.resolve("run.state");
        Properties released = new Properties();
        try (InputStream checkpoint = getClass().getResourceAsStream("/version2/" + key + ".checkpoint");
                InputStream results = getClass().getResourceAsStream("/version2/results.properties")) {
            Files.copy(checkpoint, file);
            released.load(results);
        }

        Algorithm resumed = open(name, problem, file);
        assertThat(resumed.getNumberOfEvaluations()).hasToString(released.getProperty(key + ".evaluations"));
        assertThat(values(resumed)).isEqualTo(released.getProperty(key + ".saved"));
        double saved = leastCost(resumed);

        resumed.run(BUDGET - resumed.getNumberOfEvaluations());
        assertThat(resumed.getNumberOfEvaluations()).isEqualTo(BUDGET);
        assertThat(leastCost(resumed)).isLessThan(saved);
        if (bitForBit) {
            assertThat(values(resumed)).isEqualTo(released.getProperty(key + ".end"));
        }
        assertThat(values(open(name, problem, file)))
                .as("saved again in today's format")
                .isEqualTo(values(resumed));
    }
}
