package org.paretosampling.core.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.rule.Rules;

/** Asynchronous runs on a simulated clock, with call times that are log-normal. */
class NoWorkerWaitsTest {
    private static final SearchSpace BOX = SearchSpace.box(5, -5, 5);

    private static final class Scattered implements Workers {
        private record Due(double time, Candidate candidate) {}

        final List<List<Double>> called = new ArrayList<>();
        private final PriorityQueue<Due> due = new PriorityQueue<>(Comparator.comparingDouble(Due::time));
        private final Random random = new Random(1);
        private final int count;
        private final Consumer<Candidate> problem;
        private double now;

        /** The workers' idle time up to the start of the latest call. */
        double idle;

        private double idleByNow;

        Scattered(int count, Consumer<Candidate> problem) {
            this.count = count;
            this.problem = problem;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public double now() {
            return now;
        }

        @Override
        public void start(Candidate candidate) {
            idle = idleByNow;
            called.add(Arrays.stream(candidate.values()).boxed().toList());
            due.add(new Due(now + Math.exp(random.nextGaussian()), candidate));
        }

        @Override
        public @Nullable Ended await(double until) {
            double next = Math.max(now, Math.min(until, due.element().time()));
            idleByNow += (count - due.size()) * (next - now);
            now = next;
            if (due.element().time() > now) {
                return null;
            }
            Candidate candidate = due.remove().candidate();
            problem.accept(candidate);
            return new Ended(candidate, null);
        }
    }

    private static double bowl(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(j -> (j + 1) * (x[j] - 1) * (x[j] - 1))
                .sum();
    }

    private static Engine apss(SearchSpace space, boolean models) {
        return new Engine("", space, Method.APSS.defaults(space).withModels(models), 1);
    }

    /** Checks what holds for every run: the budget is exact, and no worker waits while any of it is left. */
    private static Scattered run(Engine engine, int count, int budget, Consumer<Candidate> problem) {
        Scattered workers = new Scattered(count, problem);
        Dispatcher dispatcher = new Dispatcher(engine, workers, new Failures(false), () -> {});
        long before = engine.evaluations();
        while (engine.evaluations() < budget) {
            engine.planUpTo(budget);
            dispatcher.step(budget - engine.evaluations());
        }
        assertThat(workers.called).hasSize((int) (budget - before)).doesNotHaveDuplicates();
        assertThat(workers.idle).isZero();
        return workers;
    }

    @ParameterizedTest
    @CsvSource({"1, 1500", "8, 2000", "100, 8000"})
    void regionsConvergeOnOutcomesThatComeLate(int workers, int budget) {
        Engine engine = apss(BOX, false);
        run(engine, workers, budget, candidate -> candidate.set(bowl(candidate.values())));
        assertThat(engine.archive().best().objective()).isLessThan(1e-5);
    }

    @Test
    void theModelsFindAnOptimumOnAConstraint() {
        Engine engine = apss(SearchSpace.box(3, -5, 5).withConstraints(Limit.atMost(1)), true);
        run(engine, 8, 80, candidate -> {
            double[] x = candidate.values();
            candidate.set(
                    new double[] {Arrays.stream(x).sum()},
                    new double[] {Arrays.stream(x).map(v -> v * v).sum()});
        });
        assertThat(engine.archive().best().isFeasible()).isTrue();
        assertThat(engine.archive().best().objective()).isCloseTo(-Math.sqrt(3), within(1e-3));
    }

    @Test
    void pssKeepsItsWorkersBusy() {
        Engine engine = new Engine("", BOX, Method.PSS.defaults(BOX), 1);
        run(engine, 64, 3000, candidate -> candidate.set(bowl(candidate.values())));
        assertThat(engine.archive().best().objective()).isLessThan(0.01);
    }

    @Test
    void aWalkSortsAPermutation() {
        Engine engine = apss(SearchSpace.of(Variable.permutation(10)), true);
        run(
                engine,
                8,
                1500,
                candidate -> candidate.set(IntStream.range(0, 10)
                        .mapToDouble(j -> Math.abs(candidate.values()[j] - j))
                        .sum()));
        assertThat(engine.archive().best().objective()).isZero();
    }

    @Test
    void aZoomReachesAnOptimumInBoundsThatAreFarTooWide() {
        Engine engine = apss(SearchSpace.box(2, -1e18, 1e18), false);
        run(engine, 8, 5000, candidate -> candidate.set(bowl(candidate.values())));
        assertThat(engine.archive().best().objective()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({"true, 50", "false, 1000"})
    void aFrontIsCovered(boolean models, int budget) {
        Engine engine = apss(SearchSpace.box(2, 0, 1).withGoals(Goal.MINIMIZE, Goal.MINIMIZE), models);
        run(engine, 8, budget, candidate -> {
            double[] x = candidate.values();
            candidate.set(new double[] {x[0], 1 - x[0] + x[1]}, new double[0]);
        });
        assertThat(engine.archive().result().stream()
                        .filter(point -> point.values()[1] < 0.01)
                        .map(point -> Math.min(4, (int) (5 * point.values()[0])))
                        .distinct())
                .hasSize(5);
    }

    @Test
    void noCallBreaksARule() {
        Rules rising = Rules.NONE.with("rising", x -> x[1] - x[0], Limit.atLeast(2));
        Engine engine = new Engine("", BOX, rising, Method.APSS.defaults(BOX).withModels(false), 1);
        assertThat(run(engine, 8, 500, candidate -> candidate.set(bowl(candidate.values()))).called)
                .allMatch(x -> x.get(1) - x.get(0) >= 2);
    }

    @Test
    void aCheckpointWithCallsInFlightGoesOnWithOrWithoutWaiting() {
        Engine engine = apss(BOX, false);
        Consumer<Candidate> problem = candidate -> candidate.set(bowl(candidate.values()));
        Dispatcher dispatcher = new Dispatcher(engine, new Scattered(8, problem), new Failures(false), () -> {});
        engine.plan(1500);
        while (engine.evaluations() < 300) {
            dispatcher.step(Long.MAX_VALUE);
        }
        Engine asynchronous = apss(BOX, false);
        Engine waiting = apss(BOX, false);
        Stream.of(asynchronous, waiting).forEach(each -> StateFile.fromBytes(StateFile.toBytes(engine), each));

        run(asynchronous, 3, 1500, problem);
        while (waiting.evaluations() < 1500) {
            waiting.step(generation -> generation.forEach(problem), 1500);
        }
        assertThat(List.of(asynchronous, waiting))
                .allMatch(each -> each.archive().best().objective() < 1e-5);
    }
}
