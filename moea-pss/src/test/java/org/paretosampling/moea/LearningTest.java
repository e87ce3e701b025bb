package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** APSS's memory and models, as the framework's users meet them. */
class LearningTest {
    /** The best points lie on the diagonal from 1 to 2. The constraint is 0 wherever it is met. */
    private static final class TwoBowls extends AbstractProblem {
        final List<double[]> asked = new ArrayList<>();

        TwoBowls() {
            super(5, 2, 1);
        }

        @Override
        public void evaluate(Solution solution) {
            double[] x = RealVariable.getReal(solution);
            asked.add(x);
            solution.setObjectiveValue(0, Arrays.stream(x).map(v -> v * v).sum());
            solution.setObjectiveValue(
                    1, Arrays.stream(x).map(v -> (v - 2) * (v - 2)).sum());
            solution.setConstraintValue(0, Math.min(0, Arrays.stream(x).sum() - 5));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(5, 2, 1);
            for (int j = 0; j < 5; j++) {
                solution.setVariable(j, new RealVariable(-5, 5));
            }
            return solution;
        }
    }

    @Test
    void aLaterStageLearnsFromTheCallsOfNsga2() {
        TwoBowls problem = new TwoBowls();
        Counted.algorithm("NSGA-II+APSS", problem, "seed=1", "split=0.9,0.1").run(100);
        // Alone, APSS would spend most of these ten calls on its first draws.
        assertThat(problem.asked.subList(90, 100))
                .filteredOn(x -> Arrays.stream(x).allMatch(v -> Math.abs(v - x[0]) < 0.1 && v > 0.9 && v < 2.1))
                .hasSizeGreaterThanOrEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"APSS", "PSS+APSS"})
    void theLeastViolationIsRelativeToEachLimit(String name) {
        Algorithm algorithm = Counted.algorithm(
                name,
                new AbstractProblem(1, 1, 2) {
                    @Override
                    public void evaluate(Solution solution) {
                        double x = RealVariable.getReal(solution.getVariable(0));
                        solution.setObjectiveValue(0, 1);
                        solution.setConstraintValues(new double[] {1.1 + 49 * x, 799_000 + 900 * x});
                    }

                    @Override
                    public Solution newSolution() {
                        Solution solution = new Solution(1, 1, 2);
                        solution.setVariable(0, new RealVariable(0, 1));
                        solution.setConstraint(0, LessThanOrEqual.to(1));
                        solution.setConstraint(1, GreaterThanOrEqual.to(800_000));
                        return solution;
                    }
                },
                "seed=1");
        algorithm.run(50);
        assertThat(RealVariable.getReal(algorithm.getResult().get(0).getVariable(0)))
                .isLessThan(0.001);
    }
}
