package org.paretosampling.core.internal.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.adaptive.Adaptive;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;

class RedrawsTest {
    @Test
    void theyStopOnceEveryValueIsTriedUntilTheBestPointChanges() {
        SearchSpace space = SearchSpace.of(Variable.integer(1, 49), Variable.integer(1, 7));
        List<Strategy.Context> contexts = new ArrayList<>();
        Engine engine = new Engine("", space, Method.APSS.defaults(space), 1, context -> {
            contexts.add(context);
            return Adaptive.strategy(context);
        });
        engine.plan(100);
        engine.step(generation -> generation.forEach(point -> point.set(offCentre(point))), 100);
        Strategy.Context context = contexts.get(0);
        Redraws redraws = new Redraws(context);

        Set<Double> tried = new HashSet<>();
        for (int k = 0; k < 300 && redraws.isReady(); k++) {
            Candidate point = new Candidate(context.encoding());
            redraws.draw(List.of(point));
            tried.add(context.encoding().decode(point.keys())[0]);
        }
        assertThat(redraws.isReady()).isFalse();
        assertThat(tried)
                .containsAll(
                        IntStream.rangeClosed(1, 49).asDoubleStream().boxed().toList());

        engine.step(generation -> generation.forEach(point -> point.set(-1)), 100);
        assertThat(redraws.isReady()).isTrue();
    }

    private static double offCentre(Candidate point) {
        return Math.abs(point.values()[0] - 25) + Math.abs(point.values()[1] - 4);
    }
}
