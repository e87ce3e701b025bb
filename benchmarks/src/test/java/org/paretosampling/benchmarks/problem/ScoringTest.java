package org.paretosampling.benchmarks.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.TypedProperties;

class ScoringTest {
    private static final Design LINE =
            Design.of("line", 1, x -> x[0]).from(0).to(2).atMostZero(x -> 1 - x[0]);

    @Test
    void theTrueFrontHasTheWholeHypervolume() {
        Front wfg4 = KnownFronts.UNSEEN.stream()
                .filter(front -> front.name().equals("WFG4_2"))
                .findFirst()
                .orElseThrow();
        List<double[]> ellipse = IntStream.rangeClosed(0, 500)
                .mapToObj(k -> new double[] {2 * Math.sin(k * Math.PI / 1000), 4 * Math.cos(k * Math.PI / 1000)})
                .toList();
        assertThat(wfg4.share(ellipse)).isBetween(0.998, 1.0);
        assertThat(wfg4.share(List.of(new double[] {1, 2}, new double[] {3, 0})))
                .isCloseTo(0.36 / wfg4.whole(), within(1e-12));
    }

    @Test
    void anAlgorithmThatOvershootsIsScoredOnItsBudget() {
        RecordedTask counting =
                new RecordedTask(KnownFronts.TWELVE.get(4).task().problems(), List::size);
        assertThat(counting.run("NSGA-II", TypedProperties.of("populationSize", "20"), 30, 1))
                .isEqualTo(30);
    }

    @Test
    void roundedOutputsAreScoredByTheBestExactFeasibleValue() {
        Task task = Roughness.FOUR_DIGITS.task(LINE);
        assertThat(task.objective().applyAsDouble(new double[] {1.0003})).isEqualTo(1);
        assertThat(task.objective().applyAsDouble(new double[] {0.5})).isEqualTo(0.5);
        assertThat(task.score().applyAsDouble(new double[] {1.5})).isEqualTo(18.0 / 21);
    }

    @Test
    void aJaggedCallMovesOnePointAlwaysAlike() {
        double[] x = {1.5};
        assertThat(Roughness.JAGGED.task(LINE).objective().applyAsDouble(x))
                .isEqualTo(Roughness.JAGGED.task(LINE).objective().applyAsDouble(x))
                .isNotEqualTo(1.5)
                .isCloseTo(1.5, within(0.002));
    }

    @Test
    void stepsSpanTheRange() {
        assertThat(Roughness.STEPPED.task(LINE).objective().applyAsDouble(new double[] {150}))
                .isEqualTo(1.5);
    }
}
