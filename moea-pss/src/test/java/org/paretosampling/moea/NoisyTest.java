package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.ProblemWrapper;

class NoisyTest {
    private static double gain(double[] x) {
        return 1 - x[0] * x[0] - x[1] * x[1];
    }

    /** The gain is maximised, and the sum of the variables must be at least 1. The best gain is 0.5. */
    private static Counted reactor() {
        Random random = new Random(1);
        return new Counted(
                () -> {
                    Solution solution = new Solution(2, 1, 1);
                    IntStream.range(0, 2).forEach(j -> solution.setVariable(j, new RealVariable(0, 1)));
                    solution.setObjective(0, new Maximize());
                    solution.setConstraint(0, GreaterThanOrEqual.to(1));
                    return solution;
                },
                solution -> {
                    double[] x = RealVariable.getReal(solution);
                    solution.setObjectiveValue(0, gain(x) + 0.05 * random.nextGaussian());
                    solution.setConstraintValue(0, x[0] + x[1] + 0.02 * random.nextGaussian());
                });
    }

    private static double[] errors(Solution solution) {
        return (double[]) solution.getAttribute(APSS.STANDARD_ERRORS);
    }

    @Test
    void theResultHoldsEstimatesAndTheirErrors() {
        Counted problem = reactor();
        APSS apss = new APSS(problem);
        apss.setNoisy(true);
        apss.setSeed(1);

        apss.run(400);

        Solution best = apss.getResult().get(0);
        double[] x = RealVariable.getReal(best);
        assertThat(problem.seen).hasSize(400);
        assertThat(best.isFeasible()).isTrue();
        assertThat(x[0] + x[1]).isGreaterThan(1).isCloseTo(best.getConstraintValue(0), within(3 * errors(best)[1]));
        assertThat(gain(x)).isGreaterThan(0.4).isCloseTo(best.getObjectiveValue(0), within(3 * errors(best)[0]));
        assertThat(best.getAttribute(APSS.CALLS)).isEqualTo(20);
        assertThat(apss.getConfiguration().getBoolean("noisy")).isTrue();
    }

    @Test
    void aMeanThatHoldsItsLimitWithoutTheMarginIsNotFeasible() {
        int[] calls = {0};
        Counted problem = Counted.cube(1, 1, 1, (x, solution) -> {
            solution.setObjectiveValue(0, x[0]);
            solution.setConstraint(0, GreaterThanOrEqual.to(0).withValue(calls[0]++ % 2 == 0 ? -1 : 1.1));
        });
        AbstractSearchAlgorithm apss = Counted.algorithm("APSS", problem, "noisy=true", "seed=1", "populationSize=4");

        apss.run(144);

        assertThat(apss.getResult().get(0).getConstraintValue(0)).isCloseTo(0.05, within(1e-9));
        assertThat(apss.getResult().get(0).isFeasible()).isFalse();
    }

    @Test
    void aProblemMayChangeItsVariablesAtEveryCall() {
        Random random = new Random(1);
        Counted problem = Counted.cube(
                2,
                2,
                0,
                (x, solution) -> solution.setObjectiveValues(new double[] {
                    x[0] + 0.02 * random.nextGaussian(), 1 - x[0] + x[1] + 0.02 * random.nextGaussian()
                }));
        AbstractSearchAlgorithm apss =
                Counted.algorithm("APSS", new Halving(problem), "noisy=true", "seed=1", "models=false");

        apss.run(400);

        assertThat(apss.getResult()).hasSizeGreaterThan(5).allSatisfy(member -> {
            assertThat((Integer) member.getAttribute(APSS.CALLS)).isBetween(4, 5);
            assertThat(member.getObjectiveValue(0)).isCloseTo(RealVariable.getReal(member)[0], within(0.04));
        });
    }

    private static final class Halving extends ProblemWrapper {
        Halving(Counted problem) {
            super(problem);
        }

        @Override
        public void evaluate(Solution solution) {
            RealVariable.setReal(solution.getVariable(0), RealVariable.getReal(solution)[0] / 2);
            super.evaluate(solution);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"journal", "checkpoint", "journal and checkpoint"})
    @Tag("slow")
    void aStoppedRunEndsLikeAnUnbrokenOne(String kept, @TempDir Path folder) {
        Counted unbroken = reactor();
        AbstractSearchAlgorithm expected = stored(unbroken, "", folder);
        expected.run(200);
        Counted broken = reactor();
        AbstractSearchAlgorithm resumed = null;

        for (int stop : new int[] {9, 70, 165, 193, 200}) {
            broken.beforeEach = count -> {
                if (count == stop) {
                    throw new IllegalStateException("the power is off");
                }
            };
            resumed = stored(broken, kept, folder);
            AbstractSearchAlgorithm running = resumed;
            if (stop < 200) {
                assertThatThrownBy(() -> running.run(200 - running.getNumberOfEvaluations()))
                        .hasMessage("the power is off");
            } else {
                running.run(200 - running.getNumberOfEvaluations());
            }
        }

        assertThat(described(broken.seen)).isEqualTo(described(unbroken.seen));
        assertThat(described(resumed.getResult().asList()))
                .isEqualTo(described(expected.getResult().asList()));
    }

    private static AbstractSearchAlgorithm stored(Counted problem, String kept, Path folder) {
        AbstractSearchAlgorithm apss = Counted.algorithm("APSS", problem, "noisy=true", "seed=1", "maxEvaluations=200");
        if (kept.contains("journal")) {
            apss.setJournal(folder.resolve("run.csv"));
        }
        if (kept.contains("checkpoint")) {
            apss.addExtension(new CheckpointExtension(folder.resolve("state").toFile(), Frequency.ofEvaluations(50)));
        }
        return apss;
    }

    private static List<String> described(List<Solution> solutions) {
        return solutions.stream()
                .map(solution ->
                        Counted.variables(solution) + solution.getObjectiveValue(0) + Arrays.toString(errors(solution)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"PSS,noisy", "WOA,noisy", "SQP,noisy", "APSS+DE,noisy", "GA+DE,noisy", "PSS+APSS,stage2.noisy"})
    void whatCannotEstimateRefusesIt(String name, String key) {
        assertThatThrownBy(() -> Counted.algorithm(name, reactor(), key + "=true"))
                .hasMessageContaining("use APSS, or leave noisy off");
    }

    @Test
    void soDoesAHybridWhoseStageIsNoisy() {
        HybridBuilder builder = new HybridBuilder(reactor()).addStage("PSS").addStage(problem -> {
            APSS apss = new APSS(problem);
            apss.setNoisy(true);
            return apss;
        });

        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("a hybrid");
    }
}
