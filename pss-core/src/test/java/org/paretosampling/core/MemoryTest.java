package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretosampling.core.Trial.squares;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Memory;

/** APSS pays for no point twice, and units decide nothing. */
class MemoryTest {
    private static final Variable DIGIT = Variable.integer(0, 9);

    @Test
    void integersBesideARealAreNotRepeatedNorAreFailures() {
        double[] centre = {3.3, 4.3, 5.3, 0.4};
        assertThat(Trial.of(SearchSpace.of(DIGIT, DIGIT, DIGIT, Variable.real(0, 1)), 2000, 1, x ->
                                new double[] {x[0] == 3 ? Double.NaN : squares(4, i -> x[i] - centre[i])})
                        .repeats())
                .isZero();
    }

    @Test
    void aFrontOnTheBoundsIsNotRepeated() {
        SearchSpace space = SearchSpace.box(4, 0, 1).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
        Optimizer search =
                Apss.builder(space).models(false).budget(3000).seed(1).build();
        assertThat(Trial.of(search, space, 3000, x -> {
                            double g = 1 + 3 * (x[1] + x[2] + x[3]);
                            return new double[] {x[0], g * (1 - Math.sqrt(x[0] / g))};
                        })
                        .repeats())
                .isZero();
    }

    @Property(seed = "1", tries = 10)
    void aSmallSpaceIsUsedUpBeforeAnyRepeat(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 2) int objectives,
            @ForAll @IntRange(min = 1, max = 9) int batch) {
        SearchSpace space =
                Runs.withObjectives(SearchSpace.of(Collections.nCopies(2, Variable.integer(0, 5))), objectives);
        Optimizer search =
                Apss.builder(space).populationSize(batch).budget(50).seed(seed).build();
        List<double[]> asked = Runs.run(search, 50, Runs.objectives(objectives));
        assertThat(asked).hasSize(50);
        assertThat(new Trial(search, asked.subList(0, 36)).repeats()).isZero();
    }

    @Test
    void knowsTheLatestHundredThousandCallsButNotThoseGivenBack() {
        Encoding encoding = new Encoding(SearchSpace.box(1, 0, 1e6));
        Memory memory = new Memory(encoding, true);
        Candidate point = new Candidate(encoding);
        for (int k = 0; k < 130_000; k++) {
            point.place(new double[] {k});
            point.set(k);
            memory.take(point);
        }
        memory.forgetFailures(10);
        State saved = State.saving();
        saved.sections(memory.sections());
        Memory restored = new Memory(encoding, true);
        State.restoring(ByteBuffer.wrap(saved.bytes())).sections(restored.sections());
        for (Memory each : List.of(memory, restored)) {
            assertThat(IntStream.range(0, 130_000)
                            .filter(k -> each.has(new double[] {k}))
                            .toArray())
                    .isEqualTo(IntStream.range(30_000, 129_990).toArray());
            assertThat(each.points()).hasSize(990);
        }
    }

    /** At 0 the limits are missed by 10% and 0.13%. The plain sum of the violations is least at 1. */
    @Test
    void theLeastViolationIsRelativeToEachLimit() {
        SearchSpace space = SearchSpace.box(1, 0, 1).withConstraints(Limit.atMost(1), Limit.atLeast(800_000));
        Point least = Trial.of(space, 50, 1, x -> new double[] {1, 1.1 + 49 * x[0], 799_000 + 900 * x[0]})
                .search()
                .best();
        assertThat(least.variables()[0]).isLessThan(0.001);
    }

    @Test
    void theUnitsOfLimitsAtZeroChangeNoCall() {
        SearchSpace space = SearchSpace.box(3, -5, 5).withConstraints(2);
        Object[][] runs = IntStream.of(0, 40)
                .mapToObj(power -> Trial.of(space, 50, 1, x -> new double[] {
                            x[0], Math.scalb(Runs.sphere(x) - 0.1, power), Math.scalb(x[1] - x[2] + 0.2, -power)
                        })
                        .asked()
                        .toArray())
                .toArray(Object[][]::new);
        assertThat(runs[1]).isEqualTo(runs[0]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-160, 1, 1e160, 1e300})
    void aDescentTakesOutputsOfAnySize(double factor) {
        SearchSpace box = SearchSpace.box(5, -5, 5);
        assertThat(Trial.of(sqp(box), box, 300, x -> new double[] {factor * squares(5, i -> x[i] - 1)})
                                .best()
                        / factor)
                .isLessThan(1e-20);
        SearchSpace limited = box.withConstraints(1);
        assertThat(Trial.of(sqp(limited), limited, 300, x ->
                                new double[] {squares(5, i -> x[i]), factor * (5 - Trial.sum(5, i -> x[i]))})
                        .best())
                .isBetween(5 - 1e-9, 5 + 1e-9);
    }

    private static Optimizer sqp(SearchSpace space) {
        return new BudgetedOptimizer(new Engine("", space, Method.SQP.defaults(space), 1), 300, Target.NONE);
    }
}
