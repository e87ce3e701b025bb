package org.paretosampling.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.core.SearchSpace;

class PeerTest {
    @ParameterizedTest
    @EnumSource(Peer.class)
    void aPeerSpendsExactlyItsBudgetAndFindsAnOptimumOnABound(Peer peer) {
        AtomicInteger calls = new AtomicInteger();
        Task task = new Task(
                SearchSpace.box(2, 0, 10),
                x -> {
                    calls.incrementAndGet();
                    return x[0] + (x[1] - 3) * (x[1] - 3);
                },
                x -> new double[0],
                x -> x[0] + Math.abs(x[1] - 3));
        assertThat(peer.score(task, 1001, 0, 1)).isLessThan(0.01);
        assertThat(calls).hasValue(1001);
    }

    @Test
    @Tag("slow")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void cmaesRestartsWhenItsStepOverflows() {
        for (int seed = 1; seed <= 31; seed++) {
            assertThat(Peer.CMA_ES.score(Task.errorOn("ThreeBarTruss"), 15_000, 0, seed))
                    .isLessThan(0.01);
        }
    }
}
