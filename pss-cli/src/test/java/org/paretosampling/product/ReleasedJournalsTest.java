package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.AbstractSearchBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/**
 * Release 1.1.0 wrote these journals in runs that stopped after 40 of 150 evaluations. They must open in every later
 * release, so never rewrite them or change the problems. Some rows have notes, as the problems judge in their own way.
 */
class ReleasedJournalsTest {
    static final int ROWS = 40;
    static final int BUDGET = 150;

    @TempDir
    Path folder;

    int callsLeft = BUDGET - ROWS;

    private double cost(double[] x) {
        if (callsLeft-- == 0) {
            throw new IllegalStateException("no calls left");
        }
        return Arrays.stream(x)
                .map(v -> Math.abs(v - 1) + (v - x[0]) * (v - x[0]))
                .sum();
    }

    private final class ForMoea extends AbstractProblem {
        ForMoea() {
            super(3, 1, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            double[] x = RealVariable.getReal(solution);
            solution.setObjectiveValue(0, cost(x));
            solution.setConstraint(0, LessThanOrEqual.to(x[2] > 0 ? 1 : 0.5).withValue(x[0] + x[1]));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(3, 1, 1);
            IntStream.range(0, 3).forEach(j -> solution.setVariable(j, new RealVariable("=x," + j, -5, 5)));
            solution.setConstraint(0, LessThanOrEqual.to(1));
            return solution;
        }
    }

    private final class ForJMetal extends AbstractDoubleProblem {
        private static final long serialVersionUID = 1;

        ForJMetal() {
            name("ForJMetal");
            numberOfObjectives(1);
            variableBounds(Collections.nCopies(3, -5.0), Collections.nCopies(3, 5.0));
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            double[] x = solution.variables().stream().mapToDouble(v -> v).toArray();
            solution.objectives()[0] = cost(x);
            ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, 1 - x[0] - x[1]));
            ConstraintHandling.numberOfViolatedConstraints(solution, x[0] + x[1] > 1 ? 1 : 0);
            return solution;
        }
    }

    /** Runs with the journal, and returns the cost of the result, which must be feasible. */
    double run(String framework, String name, int budget, Path journal) {
        if (framework.equals("moea")) {
            TypedProperties properties = TypedProperties.of("journal", journal.toString());
            properties.setInt("seed", 1);
            Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, properties, new ForMoea());
            algorithm.run(budget);
            assertThat(algorithm.getResult().get(0).isFeasible()).isTrue();
            return algorithm.getResult().get(0).getObjectiveValue(0);
        }
        AbstractSearchBuilder<DoubleSolution, ?> builder =
                name.equals("PSS") ? new PSSBuilder<>(new ForJMetal()) : new APSSBuilder<>(new ForJMetal());
        var algorithm =
                builder.setJournal(journal).setSeed(1).setMaxEvaluations(budget).build();
        algorithm.run();
        assertThat(ConstraintHandling.isFeasible(algorithm.result().get(0))).isTrue();
        return algorithm.result().get(0).objectives()[0];
    }

    private Path copy(String key, String name) throws IOException {
        for (String ending : List.of(".csv", ".csv.about")) {
            try (InputStream stored = getClass().getResourceAsStream("/version2/journals/" + key + ending)) {
                Files.copy(stored, folder.resolve(name + ending));
            }
        }
        return folder.resolve(name + ".csv");
    }

    @ParameterizedTest
    @CsvSource({"moea, PSS", "moea, APSS", "jmetal, PSS", "jmetal, APSS"})
    void keepsItsRowsAndPaysOnlyForTheRest(String framework, String name) throws IOException {
        String key = framework + "-" + name;
        Properties released = new Properties();
        try (InputStream results = getClass().getResourceAsStream("/version2/journals/results.properties")) {
            released.load(results);
        }
        double saved = Double.parseDouble(released.getProperty(key + ".saved"));
        assertThat(run(framework, name, ROWS, copy(key, "read"))).isEqualTo(saved);
        assertThat(callsLeft).isEqualTo(BUDGET - ROWS);

        Path journal = copy(key, "run");
        List<String> rows = Files.readAllLines(journal);
        double end = run(framework, name, BUDGET, journal);

        assertThat(callsLeft).isZero();
        assertThat(Files.readAllLines(journal)).hasSize(1 + BUDGET).containsAll(rows);
        assertThat(end).isLessThan(saved);
        if (name.equals("PSS")) {
            assertThat(end).isEqualTo(Double.parseDouble(released.getProperty(key + ".end")));
        }
    }
}
