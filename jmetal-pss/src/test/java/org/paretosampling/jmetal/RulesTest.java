package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.Limit;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class RulesTest {
    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    /** Without the rules, the optimum of the first objective is at 0. */
    private static Counted<DoubleSolution> problem(int objectives) {
        return new Counted<>(Counted.cube(3, objectives, 0, solution -> {
            solution.objectives()[objectives - 1] = 1 - solution.variables().get(2);
            solution.objectives()[0] =
                    solution.variables().stream().mapToDouble(x -> x * x).sum();
            return solution;
        }));
    }

    private static AbstractSearchBuilder<DoubleSolution, ?> ruled(String name, Counted<DoubleSolution> counted) {
        return counted.builder(name)
                .setSeed(1)
                .addRule("total", x -> x[0] + x[1] + x[2], Limit.between(1, 1.000001))
                .addRule("order", x -> x[0] - x[1], Limit.atLeast(0.2));
    }

    private static boolean isAllowed(DoubleSolution solution) {
        List<Double> x = solution.variables();
        double total = x.get(0) + x.get(1) + x.get(2);
        return total >= 1 && total <= 1.000001 && x.get(0) - x.get(1) >= 0.2;
    }

    @ParameterizedTest
    @CsvSource({"PSS,1", "DE+SQP,1", "PSS+CMA-ES,1", "GA+PSO,1", "NSGA-II+PSS,2", "PSS+SMPSO+MOEA/D,2"})
    void noStageCallsTheProblemWithADesignThatBreaksARule(String name, int objectives) {
        Counted<DoubleSolution> counted = problem(objectives);

        List<DoubleSolution> result =
                Counted.run(ruled(name, counted).setMaxEvaluations(600).build());

        assertThat(counted.seen).hasSize(600).allMatch(RulesTest::isAllowed);
        assertThat(result).isNotEmpty().allMatch(RulesTest::isAllowed);
        assertThat(counted.least()).isBetween(0.3533, 0.36);
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }

    @Test
    void aCheckpointAndAJournalGoOnUnderTheSameRules(@TempDir Path folder) {
        Counted<DoubleSolution> counted = problem(1);
        AbstractSearchBuilder<DoubleSolution, ?> builder =
                ruled("APSS", counted).setCheckpoint(folder.resolve("state")).setJournal(folder.resolve("run.csv"));

        builder.setMaxEvaluations(20).build().run();
        List<DoubleSolution> result = Counted.run(builder.setMaxEvaluations(50).build());

        assertThat(counted.seen).hasSize(50).allMatch(RulesTest::isAllowed);
        assertThat(Counted.best(result)).isBetween(0.3533, 0.3534);
    }

    @Test
    void badRulesAndStartPointsAreRefusedByTheBuilder() {
        Counted<DoubleSolution> counted = problem(1);
        DoubleSolution origin = counted.problem.createSolution();
        Collections.fill(origin.variables(), 0.0);
        PSSBuilder<DoubleSolution> stage =
                new PSSBuilder<>(counted.problem).addRule("first", x -> x[0], Limit.atMost(0.5));

        assertThatIllegalArgumentException()
                .isThrownBy(ruled("APSS", counted).setInitialSolutions(List.of(origin))::build)
                .withMessageContaining("'order' is 0.0");
        assertThatIllegalArgumentException()
                .isThrownBy(ruled("DE+PSS", counted).addRule("second", x -> x[1], Limit.atLeast(0.5))::build)
                .withMessageContainingAll("'total'", "'order'", "'second'");
        assertThatIllegalArgumentException()
                .isThrownBy(new HybridBuilder<>(counted.problem, "DE").addStage(stage)::build)
                .withMessageContaining("add them to the hybrid");
    }
}
