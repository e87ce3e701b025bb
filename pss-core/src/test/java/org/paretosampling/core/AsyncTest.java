package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AsyncTest {
    private static final SearchSpace BOX = SearchSpace.box(3, -5, 5);

    private final ExecutorService pool = Executors.newFixedThreadPool(4);
    private final AtomicInteger calls = new AtomicInteger();

    @AfterEach
    void shutDown() {
        pool.shutdownNow();
    }

    private static double sphere(double[] x) {
        return Arrays.stream(x).map(v -> (v - 1) * (v - 1)).sum();
    }

    @Test
    void theRunGoesOnPastAStragglerAndKeepsItsResult() {
        Semaphore others = new Semaphore(0);
        AsyncOptimizer search = Apss.builder(BOX).budget(200).seed(1).buildAsync(4);
        List<Point> result = search.run(
                x -> {
                    if (calls.incrementAndGet() == 2) {
                        others.acquireUninterruptibly(199);
                        return new double[] {-1};
                    }
                    others.release();
                    return new double[] {sphere(x)};
                },
                pool);
        assertThat(result.get(0).objective()).isEqualTo(-1);
        assertThat(search.evaluations()).isEqualTo(200);
        assertThat(calls).hasValue(200);
    }

    @Test
    void anExceptionEndsTheRunAndKeepsTheResult() {
        AsyncOptimizer search = Pss.builder(BOX).budget(2000).buildAsync(4);
        assertThatThrownBy(() -> search.run(x -> new double[calls.incrementAndGet() == 50 ? 2 : 1], pool))
                .hasMessageContaining("0 constraint(s)");
        assertThat(search.result()).hasSize(1);
        assertThat(search.evaluations()).isEqualTo(calls.get() - 1).isLessThan(2000);
    }

    @Test
    void aTargetStopsAtTheFirstPointThatReachesIt() {
        List<Double> values = new ArrayList<>();
        Optimizer search = Pss.builder(BOX).seed(1).target(0.1).build();
        search.minimize(x -> {
            values.add(sphere(x));
            return sphere(x);
        });
        assertThat(search.isDone()).isTrue();
        assertThat(search.evaluations()).isEqualTo(values.size());
        assertThat(values.stream().filter(value -> value <= 0.1)).containsExactly(values.get(values.size() - 1));
    }

    @Test
    void aTargetHeedsTheDirectionAndTheConstraints() {
        AsyncOptimizer search = Apss.builder(BOX.withGoals(Goal.MAXIMIZE).withConstraints(Limit.atMost(-3)))
                .target(-3.01)
                .seed(1)
                .buildAsync(4);
        Point best = search.run(x -> new double[] {x[0], x[0]}, pool).get(0);
        assertThat(best.objective()).isBetween(-3.01, -3.0);
        assertThat(search.evaluations()).isLessThan(25_000);
        assertThatThrownBy(() -> Apss.builder(BOX.withGoals(Goal.MINIMIZE, Goal.MINIMIZE))
                        .target(1))
                .hasMessageContaining("one objective");
    }
}
