package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretosampling.jmetal.Counted.best;
import static org.paretosampling.jmetal.Counted.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.MultiThreadedEvaluation;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.cf.CF10;
import org.uma.jmetal.problem.multiobjective.fda.FDA2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.comparator.constraintcomparator.impl.NumberOfViolatedConstraintsComparator;
import org.uma.jmetal.util.comparator.constraintcomparator.impl.OverallConstraintViolationDegreeComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/** Feasibility and violation are what jMetal says of the evaluated solution. */
class FrameworksWordTest {
    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    @TempDir
    Path folder;

    enum Style {
        ARRAY,
        COUNT,
        BOTH_ATTRIBUTES,
        DEGREE,
        ARRAY_OVERRULED,
        NAN_WHEN_MET
    }

    /** The first variable must reach the bound. */
    private static DoubleProblem stated(Style style, double bound, int objectives, boolean savesSimulations) {
        boolean array = EnumSet.of(Style.ARRAY, Style.ARRAY_OVERRULED, Style.NAN_WHEN_MET)
                .contains(style);
        return Counted.cube(2, objectives, array ? 1 : 0, solution -> {
            double slack = solution.variables().get(0) - bound;
            if (array) {
                solution.constraints()[0] = style == Style.ARRAY_OVERRULED
                        ? -slack
                        : style == Style.NAN_WHEN_MET && slack >= 0 ? Double.NaN : slack;
            }
            if (EnumSet.of(Style.COUNT, Style.BOTH_ATTRIBUTES, Style.ARRAY_OVERRULED)
                    .contains(style)) {
                ConstraintHandling.numberOfViolatedConstraints(solution, slack < 0 ? 1 : 0);
            }
            if (style == Style.BOTH_ATTRIBUTES || style == Style.DEGREE) {
                ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, slack));
            }
            Arrays.fill(solution.objectives(), 1 - solution.variables().get(1));
            Counted.sum(solution);
            if (savesSimulations && slack < 0) {
                Arrays.fill(solution.objectives(), Double.NaN);
            }
            return solution;
        });
    }

    private static Comparator<DoubleSolution> comparator(Style style) {
        return new DominanceWithConstraintsComparator<>(
                style == Style.COUNT || style == Style.ARRAY_OVERRULED
                        ? new NumberOfViolatedConstraintsComparator<DoubleSolution>()
                        : new OverallConstraintViolationDegreeComparator<DoubleSolution>());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+NSGA-II"})
    @Tag("slow")
    void noEvaluatedSolutionBeatsTheResultEvenAfterAResume(String name) {
        for (int seed = 0; seed < 24; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Style style = Style.values()[seed % Style.values().length];
            double bound = random.nextDouble(0.3, 1.2);
            Counted<DoubleSolution> counted =
                    new Counted<>(stated(style, bound, 1 + random.nextInt(2), bound < 0.8 && random.nextBoolean()));
            var builder = counted.builder(name)
                    .setSeed(seed)
                    .setArchiveSize(400)
                    .setCheckpoint(folder.resolve("run" + seed), 1000);
            run(builder.setMaxEvaluations(250).build());
            run(builder.setMaxEvaluations(400).build());
            List<DoubleSolution> result = run(builder.build());

            assertThat(counted.seen).hasSize(400);
            assertThat(result)
                    .as("seed %d", seed)
                    .isNotEmpty()
                    .allMatch(ours -> counted.seen.stream()
                            .noneMatch(other -> comparator(style).compare(other, ours) < 0))
                    .allMatch(ours -> ours.attributes()
                            .equals(counted.seen.get(counted.seen.indexOf(ours)).attributes()));
        }
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void theOptimumIsFeasibleInEveryStyle(Style style) {
        assertThat(best(run(new PSSBuilder<>(stated(style, 0.5, 1, false))
                        .setMaxEvaluations(5000)
                        .setSeed(1)
                        .build())))
                .isBetween(0.5, 0.505);
    }

    @Test
    void stockCf10EndsFeasible() {
        assertCf10EndsFeasible(false);
    }

    @Test
    @Tag("slow")
    void stockCf10EndsFeasibleWithModels() {
        assertCf10EndsFeasible(true);
    }

    private static void assertCf10EndsFeasible(boolean models) {
        assertThat(run(new APSSBuilder<>(new CF10())
                        .setModels(models)
                        .setMaxEvaluations(2000)
                        .setSeed(1)
                        .build()))
                .allMatch(ConstraintHandling::isFeasible);
    }

    @Test
    void aConstraintAwareStageSeesTheAttributes() {
        List<NSGAII<DoubleSolution>> stages = new ArrayList<>();
        run(new HybridBuilder<>(stated(Style.BOTH_ATTRIBUTES, 0.9, 2, false), "PSS")
                .addStage("aware", stage -> {
                    stages.add(
                            0,
                            new NSGAIIBuilder<>(
                                            stage.problem(),
                                            new SBXCrossover(0.9, 20),
                                            new PolynomialMutation(0.5, 20),
                                            50)
                                    .setDominanceComparator(new DominanceWithConstraintsComparator<>())
                                    .setMaxEvaluations(stage.maxEvaluations())
                                    .build());
                    return stages.get(0);
                })
                .setMaxEvaluations(3000)
                .setSeed(1)
                .build());

        assertThat(stages.get(0).getPopulation())
                .hasSize(50)
                .allMatch(solution -> solution.variables().get(0) >= 0.9);
    }

    @Test
    void aReturnedCopyGivesItsValueOrIsRefused() {
        DoubleProblem copying = Counted.cube(2, 1, 0, solution -> Counted.sum(SolutionCodec.copy(solution)));
        for (Evaluation<DoubleSolution> stock :
                List.of(new SequentialEvaluation<>(copying), new MultiThreadedEvaluation<>(2, copying))) {
            DoubleSolution found = run(new PSSBuilder<>(copying)
                            .setEvaluation(stock)
                            .setMaxEvaluations(90)
                            .build())
                    .get(0);
            assertThat(found.objectives()[0])
                    .isEqualTo(found.variables().get(0) + found.variables().get(1));
        }

        assertThatThrownBy(new PSSBuilder<>(copying)
                        .setEvaluation(new SequentialEvaluation<>(copying) {})
                        .build()::run)
                .hasMessageContaining("returns a copy");
        DoubleProblem flat = Counted.cube(2, 1, 0, solution -> {
            solution.objectives()[0] = 0;
            return solution;
        });
        assertThat(best(run(new PSSBuilder<>(flat)
                        .setEvaluation(new SequentialEvaluation<>(flat) {})
                        .setMaxEvaluations(90)
                        .build())))
                .isZero();
    }

    @Test
    void aDynamicProblemMayChangeBeforeTheRunButNotDuringIt() {
        FDA2 problem = new FDA2();
        problem.update(10);
        PSSBuilder<DoubleSolution> builder = new PSSBuilder<>(problem).setMaxEvaluations(300);
        assertThat(run(builder.build())).isNotEmpty();
        assertThat(problem.hasChanged()).isTrue();

        assertThatThrownBy(builder.addObserver((source, status) -> problem.update(50))
                        .build()::run)
                .hasMessageContainingAll("dynamic problem", "stale");
    }

    @Test
    void whatAnObserverDoesToSolutionsChangesNothing() {
        PSSBuilder<DoubleSolution> builder =
                new PSSBuilder<>(new ZDT1(4)).setMaxEvaluations(600).setSeed(1);
        List<DoubleSolution> plain = run(builder.build());
        builder.addObserver((source, status) -> ((List<?>) status.get("POPULATION"))
                .forEach(solution -> ((DoubleSolution) solution).variables().set(0, 0.5)));

        assertThat(run(builder.build())).isEqualTo(plain);
    }
}
