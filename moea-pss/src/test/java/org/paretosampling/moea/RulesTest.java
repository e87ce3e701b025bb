package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.variable.RealVariable;
import org.paretosampling.core.Limit;

class RulesTest {
    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    /** Without the rules, the optimum of the first objective is at 0. */
    private static Counted problem(int objectives) {
        return Counted.cube(
                3,
                objectives,
                0,
                (x, solution) -> solution.setObjectiveValues(Arrays.copyOf(
                        new double[] {x[0] * x[0] + x[1] * x[1] + x[2] * x[2], 1 - x[2]}, objectives)));
    }

    private static AbstractSearchAlgorithm ruled(String name, Counted problem, String... properties) {
        AbstractSearchAlgorithm algorithm = Counted.algorithm(name, problem, properties);
        algorithm.setSeed(1);
        algorithm.addRule("total", x -> x[0] + x[1] + x[2], Limit.between(1, 1.000001));
        algorithm.addRule("order", x -> x[0] - x[1], Limit.atLeast(0.2));
        return algorithm;
    }

    private static boolean isAllowed(Solution solution) {
        double[] x = RealVariable.getReal(solution);
        return x[0] + x[1] + x[2] >= 1 && x[0] + x[1] + x[2] <= 1.000001 && x[0] - x[1] >= 0.2;
    }

    @ParameterizedTest
    @CsvSource({"PSS,1", "WOA,1", "DE+SQP,1", "PSS+CMA-ES,1", "GA+Levy,1", "NSGA-II+PSS,2", "PSS+SMPSO+MOEA/D,2"})
    void noStageCallsTheProblemWithADesignThatBreaksARule(String name, int objectives) {
        Counted problem = problem(objectives);
        AbstractSearchAlgorithm algorithm = ruled(name, problem);

        algorithm.run(600);

        assertThat(problem.seen).hasSize(600).allMatch(RulesTest::isAllowed);
        assertThat(algorithm.getResult()).isNotEmpty().allMatch(RulesTest::isAllowed);
        assertThat(problem.least()).isBetween(0.3533, 0.36);
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }

    @Test
    void aJournalResumesARunWithRules(@TempDir Path folder) {
        Counted unbroken = problem(1);
        ruled("APSS", unbroken, "maxEvaluations=60").run(60);
        String[] properties = {"maxEvaluations=60", "journal=" + folder.resolve("run.csv")};
        Counted broken = problem(1);

        ruled("APSS", broken, properties).run(25);
        ruled("APSS", broken, properties).run(60);

        assertThat(broken.seen.stream().map(Counted::variables))
                .containsExactlyElementsOf(
                        unbroken.seen.stream().map(Counted::variables).toList());
    }

    @Test
    void rowsThatBreakANewRuleCountButCannotWin(@TempDir Path folder) {
        String journal = "journal=" + folder.resolve("run.csv");
        Counted.algorithm("PSS", problem(1), journal, "seed=1").run(60);
        Counted problem = problem(1);
        AbstractSearchAlgorithm algorithm = ruled("PSS", problem, journal);

        algorithm.run(90);

        assertThat(problem.seen).hasSize(30).allMatch(RulesTest::isAllowed);
        assertThat(algorithm.getResult()).hasSize(1).allMatch(RulesTest::isAllowed);
        assertThat(warnings.all).anyMatch(warning -> warning.contains("The 60 that break a rule"));
    }

    @Test
    void immigrantsThatBreakARuleNeitherWinNorAreEvaluated() {
        Counted problem = problem(1);
        AbstractSearchAlgorithm algorithm = ruled("PSS", problem);
        algorithm.step();
        Solution evaluated = origin(problem);
        evaluated.setObjectiveValue(0, 0);

        algorithm.getPopulation().addAll(List.of(evaluated, origin(problem)));
        algorithm.step();

        assertThat(problem.seen).allMatch(RulesTest::isAllowed);
        assertThat(algorithm.getResult()).allMatch(RulesTest::isAllowed);
    }

    private static Solution origin(Counted problem) {
        Solution solution = problem.newSolution();
        RealVariable.setReal(solution, new double[3]);
        return solution;
    }

    @Test
    void badRulesAndStartPointsAreRefusedBeforeAnyCall() {
        Counted problem = problem(1);
        AbstractSearchAlgorithm started = ruled("APSS", problem);
        started.setInitialization(new InjectedInitialization(problem, origin(problem)));
        AbstractSearchAlgorithm impossible = ruled("DE+PSS", problem);
        impossible.addRule("second", x -> x[1], Limit.atLeast(0.5));
        HybridBuilder staged = new HybridBuilder(problem).addStage("DE").addStage(inner -> {
            PSS stage = new PSS(inner);
            stage.addRule("first", x -> x[0], Limit.atMost(0.5));
            return stage;
        });

        assertThatIllegalArgumentException().isThrownBy(() -> started.run(10)).withMessageContaining("'order' is 0.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> impossible.run(10))
                .withMessageContainingAll("'total'", "'order'", "'second'");
        assertThatIllegalArgumentException().isThrownBy(staged::build).withMessageContaining("add them to the hybrid");
        assertThat(problem.seen).isEmpty();
    }
}
