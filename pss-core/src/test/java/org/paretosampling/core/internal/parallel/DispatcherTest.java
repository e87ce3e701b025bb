package org.paretosampling.core.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;

/** The rule for a broken objective keeps the same calls whether or not the run waits for whole generations. */
class DispatcherTest {
    private static final SearchSpace BOX = SearchSpace.box(2, 0, 1);
    private static final int WORKERS = 8;

    /** Workers on a simulated clock, for which a slow call takes a thousand times as long as the others. */
    private static final class Clockwork implements Workers {
        private record Due(double time, Ended ended) {}

        private final PriorityQueue<Due> due = new PriorityQueue<>(Comparator.comparingDouble(Due::time));
        private final IntPredicate fails;
        private final IntPredicate isSlow;
        private double now;
        private int calls;

        Clockwork(IntPredicate fails, IntPredicate isSlow) {
            this.fails = fails;
            this.isSlow = isSlow;
        }

        @Override
        public int count() {
            return WORKERS;
        }

        @Override
        public double now() {
            return now;
        }

        @Override
        public void start(Candidate candidate) {
            calls++;
            if (!fails.test(calls)) {
                candidate.set(candidate.values()[0]);
            }
            due.add(new Due(
                    now + (isSlow.test(calls) ? 1000 : 1),
                    new Ended(candidate, fails.test(calls) ? new IllegalStateException("no licence") : null)));
        }

        @Override
        public @Nullable Ended await(double until) {
            now = Math.max(now, Math.min(until, due.element().time()));
            return due.element().time() <= now ? due.remove().ended() : null;
        }
    }

    private static String run(boolean asynchronous, int budget, IntPredicate fails, IntPredicate isSlow) {
        Clockwork workers = new Clockwork(fails, isSlow);
        Engine engine = new Engine("", BOX, Method.PSS.defaults(BOX).withPopulationSize(WORKERS), 1);
        Failures failures = new Failures(true);
        long[] refunded = {0};
        failures.onRefund(count -> refunded[0] = count);
        Dispatcher dispatcher = new Dispatcher(engine, workers, failures, () -> {});
        engine.plan(budget);
        try {
            while (engine.evaluations() < budget) {
                if (asynchronous) {
                    dispatcher.step(budget - engine.evaluations());
                } else {
                    engine.step(dispatcher, budget - engine.evaluations());
                }
                dispatcher.stopIfBroken(engine.evaluations() == budget);
            }
        } catch (IllegalStateException e) {
            assertThat(e).hasMessageContaining("no licence");
        }
        return workers.calls + " calls and " + refunded[0] + " given back";
    }

    @ParameterizedTest
    @CsvSource({
        "false, 400, 21, 5, 120 calls and 100 given back",
        "true, 400, 21, 5, 126 calls and 106 given back",
        "false, 200, 1, 7, 104 calls and 104 given back",
        "true, 200, 1, 7, 107 calls and 107 given back",
        "false, 40, 29, 5, 40 calls and 12 given back",
        "true, 40, 29, 5, 40 calls and 12 given back",
        "false, 40, 33, 5, 40 calls and 0 given back",
        "true, 40, 33, 5, 40 calls and 0 given back"
    })
    void aSlowFailureIsStillAFailure(boolean asynchronous, int budget, int firstFailure, int slowEvery, String end) {
        assertThat(run(asynchronous, budget, call -> call >= firstFailure, call -> call % slowEvery == 0))
                .isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aSlowSuccessIsStillASuccess(boolean asynchronous) {
        assertThat(run(asynchronous, 400, call -> call % 40 != 0, call -> call % 40 == 0))
                .isEqualTo("400 calls and 0 given back");
    }
}
