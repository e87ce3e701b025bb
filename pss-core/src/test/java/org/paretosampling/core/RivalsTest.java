package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.method.Method;

class RivalsTest {
    private static final SearchSpace SPACE = SearchSpace.of(
                    Variable.real(-5, 9), Variable.integer(-3, 40), Variable.real(2, 2), Variable.real(1e-3, 1e3))
            .withLogScale(3)
            .withGoals(Goal.MAXIMIZE)
            .withConstraints(1);

    static Stream<Method> rivals() {
        return Stream.of(Method.values()).filter(Method::isRival);
    }

    private static Engine engine(Method method, int population, long seed) {
        return new Engine("", SPACE, method.defaults(SPACE).withPopulationSize(population), seed);
    }

    private static void runTo(Engine engine, int evaluations, List<String> asked) {
        asked.addAll(Runs.runTo(
                engine, evaluations, x -> x[0] - Math.abs(x[1] - 7) - Math.abs(Math.log(x[3])), x -> x[0] - 1));
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void budgetsAreExactPointsAreInTheSpaceAndCheckpointsResumeAnywhere(Method method) {
        Random random = new Random(1);
        for (int trial = 0; trial < 25; trial++) {
            int population = method.leastPopulation() + random.nextInt(12);
            int budget = 1 + random.nextInt(200);
            List<String> unbroken = new ArrayList<>();
            List<String> resumed = new ArrayList<>();
            Engine whole = engine(method, population, trial);
            Engine first = engine(method, population, trial);
            Engine second = engine(method, population, -1);
            whole.plan(budget);
            first.plan(budget);
            runTo(whole, budget, unbroken);
            runTo(first, random.nextInt(budget), resumed);
            StateFile.fromBytes(StateFile.toBytes(first), second);
            runTo(second, budget, resumed);
            assertThat(resumed).hasSize(budget).isEqualTo(unbroken);
        }
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void theyRankAsTheEngineDoes(Method method) {
        Engine engine = engine(method, 20, 1);
        engine.plan(6000);
        runTo(engine, 6000, new ArrayList<>());
        assertThat(engine.archive().best().isFeasible()).isTrue();
        assertThat(engine.archive().best().objective()).isBetween(method == Method.SPIRAL ? -2 : 0.5, 1.0);
    }

    @ParameterizedTest
    @MethodSource("rivals")
    void theyRefuseWhatTheyCannotDo(Method method) {
        assertThatThrownBy(() -> method.defaults(SPACE.withGoals(Goal.MINIMIZE, Goal.MINIMIZE)))
                .hasMessageContaining("one objective");
        assertThatThrownBy(() -> method.defaults(SearchSpace.of(Variable.permutation(5))))
                .hasMessageContaining("real and integer variables");
    }

    @Test
    void aLoneMothIsRefused() {
        assertThatThrownBy(() -> engine(Method.MFO, 1, 1)).hasMessageContainingAll("populationSize", "from 2");
    }

    @Test
    void mothsFlyToAPointThatWasHandedOver() {
        SearchSpace box = SearchSpace.box(10, -5, 5);
        Optimizer search = new BudgetedOptimizer(new Engine("", box, Method.MFO.defaults(box), 1), 6000, Target.NONE);
        double[] far = new double[10];
        Arrays.fill(far, -3);
        search.offer(far, new double[] {-1}); // better than any point of the sphere around 0.7

        List<double[]> asked = Runs.run(search, Runs::sphere);

        assertThat(asked.get(5970)).containsExactly(far, within(1e-3));
    }

    @Test
    void harmonySearchRefusesAVariableNarrowerThanItsGrid() {
        assertThatThrownBy(() -> Method.MPSFHS.defaults(SearchSpace.box(2, 0, 0.001)))
                .hasMessageContaining("grid of 0.01");
    }
}
