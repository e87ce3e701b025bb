package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

class NoisyTest {
    private static double cost(DoubleSolution solution) {
        return solution.variables().stream().mapToDouble(x -> x * x).sum();
    }

    private static double surplus(DoubleSolution solution) {
        return solution.variables().get(0) + solution.variables().get(1) - 1;
    }

    /** The best cost is 0.5. If it {@code counts}, it also stores jMetal's count of violated constraints. */
    private static Counted<DoubleSolution> problem(boolean counts) {
        Random random = new Random(1);
        return new Counted<>(Counted.cube(2, 1, 1, solution -> {
            solution.objectives()[0] = cost(solution) + 0.05 * random.nextGaussian();
            solution.constraints()[0] = surplus(solution) + 0.02 * random.nextGaussian();
            if (counts) {
                ConstraintHandling.numberOfViolatedConstraints(solution, solution.constraints()[0] < 0 ? 1 : 0);
            }
            return solution;
        }));
    }

    private static APSSBuilder<DoubleSolution> noisy(Counted<DoubleSolution> counted, int budget) {
        return new APSSBuilder<>(counted.problem).setNoisy(true).setSeed(1).setMaxEvaluations(budget);
    }

    private static double[] errors(DoubleSolution solution) {
        return (double[]) solution.attributes().get(APSSBuilder.STANDARD_ERRORS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theResultHoldsEstimatesAndTheirErrors(boolean counts) {
        Counted<DoubleSolution> counted = problem(counts);

        DoubleSolution best = Counted.run(noisy(counted, 400).build()).get(0);

        assertThat(counted.seen).hasSize(400);
        assertThat(ConstraintHandling.isFeasible(best)).isTrue();
        assertThat(surplus(best)).isPositive().isCloseTo(best.constraints()[0], within(3 * errors(best)[1]));
        assertThat(cost(best)).isLessThan(0.6).isCloseTo(best.objectives()[0], within(3 * errors(best)[0]));
        assertThat(best.attributes()).containsEntry(APSSBuilder.CALLS, 20);
    }

    @Test
    void anAsynchronousRunEstimatesToo() {
        Counted<DoubleSolution> counted = problem(false);
        ExecutorService pool = Executors.newFixedThreadPool(4);

        DoubleSolution best =
                Counted.run(noisy(counted, 400).setAsync(pool, 4).build()).get(0);

        pool.shutdown();
        assertThat(counted.seen).hasSize(400);
        assertThat(cost(best)).isCloseTo(best.objectives()[0], within(0.07));
        assertThat((Integer) best.attributes().get(APSSBuilder.CALLS)).isBetween(20, 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"journal", "checkpoint", "journal and checkpoint"})
    @Tag("slow")
    void aStoppedRunEndsLikeAnUnbrokenOne(String kept, @TempDir Path folder) {
        Counted<DoubleSolution> unbroken = problem(true);
        DoubleSolution expected = Counted.run(noisy(unbroken, 200).build()).get(0);
        Counted<DoubleSolution> broken = problem(true);
        APSSBuilder<DoubleSolution> builder = noisy(broken, 200);
        if (kept.contains("journal")) {
            builder.setJournal(folder.resolve("run.csv"));
        }
        if (kept.contains("checkpoint")) {
            builder.setCheckpoint(folder.resolve("state"), 50);
        }

        for (int stop : new int[] {9, 70, 165, 193}) {
            broken.onCall = number -> {
                if (broken.seen.size() == stop) {
                    throw new IllegalStateException("the power is off");
                }
            };
            assertThatThrownBy(builder.build()::run).hasMessage("the power is off");
        }
        broken.onCall = number -> {};
        DoubleSolution best = Counted.run(builder.build()).get(0);

        assertThat(designs(broken.seen)).isEqualTo(designs(unbroken.seen));
        assertThat(best.objectives()).isEqualTo(expected.objectives());
        assertThat(errors(best)).isEqualTo(errors(expected));
    }

    private static List<List<Double>> designs(List<DoubleSolution> solutions) {
        return solutions.stream().map(DoubleSolution::variables).toList();
    }

    @Test
    void aHybridRefusesANoisyStage() {
        Counted<DoubleSolution> counted = problem(false);
        HybridBuilder<DoubleSolution> hybrid =
                new HybridBuilder<>(counted.problem, "DE").addStage(new APSSBuilder<>(counted.problem).setNoisy(true));

        assertThatIllegalArgumentException().isThrownBy(hybrid::build).withMessageContainingAll("a hybrid", "use APSS");
    }
}
