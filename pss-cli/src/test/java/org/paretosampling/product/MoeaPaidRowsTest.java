package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

class MoeaPaidRowsTest extends PaidRowsTest {
    private final class Squares extends AbstractProblem {
        Squares() {
            super(2, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            double[] x = RealVariable.getReal(solution);
            solution.setObjectiveValue(0, cost(x[0], x[1]));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(2, 1);
            IntStream.range(0, 2).forEach(j -> solution.setVariable(j, new RealVariable(lower, upper)));
            return solution;
        }
    }

    /** Minimises x above a limit. It rounds x, and may set a second constraint of its own, so that rows have notes. */
    private final class Rounding extends AbstractProblem {
        private final double least;
        private final boolean setsItsOwn;

        Rounding(double least, boolean setsItsOwn) {
            super(1, 1, 2);
            this.least = least;
            this.setsItsOwn = setsItsOwn;
        }

        @Override
        public void evaluate(Solution solution) {
            calls++;
            double x = Math.rint(10 * RealVariable.getReal(solution.getVariable(0))) / 10;
            RealVariable.setReal(solution.getVariable(0), x);
            solution.setObjectiveValue(0, x);
            solution.setConstraintValues(new double[] {x, 0});
            if (setsItsOwn) {
                solution.setConstraint(1, LessThanOrEqual.to(4).withValue(x));
            }
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, 1, 2);
            solution.setVariable(0, new RealVariable(0, 5));
            solution.setConstraint(0, GreaterThanOrEqual.to(least));
            return solution;
        }
    }

    @Override
    void seedTheFramework(long value) {
        PRNG.setSeed(value);
    }

    private Algorithm algorithm(String name, Problem problem) {
        TypedProperties properties = new TypedProperties();
        if (seed != null) {
            properties.setLong("seed", seed);
        }
        if (journal != null) {
            properties.setString("journal", journal.toString());
        }
        Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
        algorithm.addExtension(new Extension() {
            @Override
            public void onStep(Algorithm stepped) {
                afterGeneration.accept(stepped.getNumberOfEvaluations());
            }
        });
        if (checkpoint != null) {
            algorithm.addExtension(new CheckpointExtension(checkpoint.toFile(), Frequency.ofEvaluations(100)));
        }
        return algorithm;
    }

    @Override
    Result run(String name, int budget) {
        Algorithm algorithm = algorithm(name, new Squares());
        algorithm.run(budget - algorithm.getNumberOfEvaluations());
        if (algorithm.getResult().isEmpty()) {
            return new Result(algorithm.getNumberOfEvaluations(), Double.NaN, Double.NaN);
        }
        Solution best = algorithm.getResult().get(0);
        return new Result(algorithm.getNumberOfEvaluations(), RealVariable.getReal(best)[0], best.getObjectiveValue(0));
    }

    @ParameterizedTest
    @CsvSource({"PSS, 2, 3, false", "PSS, 2, 3, true", "PSS, 3, 2, true", "PSS+DE, 2, 3, true"})
    void rowsWithNotesAreJudgedByThePresentLimits(String name, double before, double now, boolean setsItsOwn) {
        algorithm(name, new Rounding(before, setsItsOwn)).run(100);
        Algorithm later = algorithm(name, new Rounding(now, setsItsOwn));
        later.run(200);
        Solution best = later.getResult().get(0);
        assertThat(RealVariable.getReal(best)).containsExactly(now);
        assertThat(best.isFeasible()).isTrue();
        assertThat(((GreaterThanOrEqual) best.getConstraint(0)).getThreshold()).isEqualTo(now);
        assertThat(calls).isEqualTo(200);
    }

    @Test
    void aCheckpointFromOtherLimitsIsRefused() {
        checkpoint = folder.resolve("state");
        algorithm("PSS", new Rounding(2, false)).run(60);
        assertThatThrownBy(() -> algorithm("PSS", new Rounding(3, false)))
                .hasMessageContainingAll("state", "constraint 0 has other limits");
    }

    @Test
    void aRunThatWasLeftBetweenStepsBlocksNoOtherAndCannotWriteAfterIt() throws IOException {
        Algorithm left = algorithm("PSS", new Squares());
        left.step();
        run("PSS", 90);
        assertThatThrownBy(left::step).hasMessageContainingAll("another run has written", "run.csv");
        assertThat(Files.readAllLines(journal)).hasSize(91);
        assertThat(calls).isEqualTo(90);
    }
}
