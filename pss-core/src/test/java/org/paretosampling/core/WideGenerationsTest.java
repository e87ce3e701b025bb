package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretosampling.core.Trial.squares;

import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** APSS with many workers, whose user counts rounds and not evaluations. */
class WideGenerationsTest {
    private static final SearchSpace BALL = SearchSpace.box(6, -5, 5).withConstraints(1);

    private static double[] ball(double[] x) {
        return new double[] {squares(6, i -> x[i] - 1 - 0.2 * i), squares(6, i -> x[i]) - 1};
    }

    private static double[] rosenbrock(double[] x) {
        return new double[] {100 * squares(7, i -> x[i + 1] - x[i] * x[i]) + squares(7, i -> 1 - x[i])};
    }

    private static Trial run(
            SearchSpace space, int workers, int rounds, long seed, UnaryOperator<double[]> simulation) {
        Optimizer search = Apss.builder(space)
                .populationSize(workers)
                .budget((long) workers * rounds)
                .seed(seed)
                .build();
        return Trial.of(search, space, rounds, simulation);
    }

    @Test
    @Tag("slow")
    void tenRoundsAlwaysEndInsideACurvedConstraint() {
        for (int seed = 1; seed <= 40; seed++) {
            assertThat(run(BALL, 32, 10, seed, WideGenerationsTest::ball).best())
                    .isBetween(7.6634, 7.67);
        }
    }

    @Test
    void descentsAloneFindFeasiblePointsBeforeTheyConverge() {
        SearchSpace space = SearchSpace.box(61, -5, 5).withConstraints(1); // too many variables for the surrogate
        Trial trial =
                run(space, 128, 14, 1, x -> new double[] {squares(61, i -> x[i] - 1), squares(61, i -> x[i]) - 1});
        assertThat(trial.best()).isLessThan(1.05 * Math.pow(Math.sqrt(61) - 1, 2));
    }

    @Test
    @Tag("slow")
    void manyWorkersCrossACurvedValleyInFewRounds() {
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(run(SearchSpace.box(8, -5, 5), 512, 60, seed, WideGenerationsTest::rosenbrock)
                            .best())
                    .isLessThan(0.01);
        }
    }

    @Property(tries = 10, seed = "1")
    void everyGenerationButTheLastIsAWholeNumberOfBatches(
            @ForAll @IntRange(min = 2, max = 300) int workers, @ForAll long seed) {
        int budget = 5 * workers + 1;
        Optimizer search = Apss.builder(SearchSpace.box(8, -5, 5))
                .populationSize(workers)
                .budget(budget)
                .seed(seed)
                .build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            assertThat(batch.size() % workers == 0 || search.evaluations() + batch.size() == budget)
                    .isTrue();
            for (int k = 0; k < batch.size(); k++) {
                batch.set(k, rosenbrock(batch.variables(k)), new double[0]);
            }
            search.tell(batch);
        }
        assertThat(search.evaluations()).isEqualTo(budget);
    }
}
