package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.moea.Counted.algorithm;
import static org.paretosampling.moea.Counted.best;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.objective.AbstractObjective;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.objective.NormalizedObjective;
import org.moeaframework.core.objective.Objective;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.internal.solution.Verdicts;

/** Direction, feasibility and violation are what the framework says of the evaluated solution. */
class FrameworksWordTest {
    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    @TempDir
    Path folder;

    /** Prefers values near 0.7. */
    static final class Near extends AbstractObjective {
        private static final long serialVersionUID = 1;

        @Override
        public double getCanonicalValue() {
            return Math.abs(value - 0.7);
        }

        @Override
        public int compareTo(double other) {
            return Double.compare(getCanonicalValue(), Math.abs(other - 0.7));
        }

        @Override
        public NormalizedObjective normalize(double minimum, double maximum) {
            return new NormalizedObjective(name, getCanonicalValue());
        }

        @Override
        public double getIdealValue() {
            return 0.7;
        }

        @Override
        public Objective copy() {
            return new Near().withValue(value);
        }
    }

    private static final List<Supplier<Objective>> OBJECTIVES = List.of(Minimize::new, Maximize::new, Near::new);
    private static final List<Constraint> CONSTRAINTS = List.of(
            LessThan.value(0.4),
            LessThanOrEqual.to(0.4),
            GreaterThan.value(0.6),
            GreaterThanOrEqual.to(0.6),
            Equal.to(0.5, 0.05),
            NotEqual.to(0.5, 0.3),
            Between.values(0.2, 0.3),
            Outside.values(0.1, 0.8));

    /** Any kinds, stated early or in evaluate, with constraints and objectives that are sometimes left unset. */
    private static Counted generated(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Objective> objectives = random.ints(1 + random.nextInt(2), 0, 3)
                .mapToObj(i -> OBJECTIVES.get(i).get())
                .toList();
        List<Constraint> constraints =
                random.ints(random.nextInt(4), 0, 8).mapToObj(CONSTRAINTS::get).toList();
        boolean late = random.nextBoolean();
        boolean onlyIfViolated = random.nextBoolean();
        boolean savesSimulations = random.nextBoolean();
        Consumer<Solution> state = solution -> {
            IntStream.range(0, objectives.size())
                    .forEach(i -> solution.setObjective(i, objectives.get(i).copy()));
            IntStream.range(0, constraints.size())
                    .forEach(i -> solution.setConstraint(i, constraints.get(i).copy()));
        };
        Counted plain = Counted.cube(3, objectives.size(), constraints.size(), (x, solution) -> {});
        return new Counted(
                () -> {
                    Solution solution = plain.newSolution();
                    if (!late) {
                        state.accept(solution);
                    }
                    return solution;
                },
                solution -> {
                    double[] x = RealVariable.getReal(solution);
                    state.accept(solution);
                    for (int i = 0; i < constraints.size(); i++) {
                        if (!solution.getConstraint(i).withValue(x[i]).isViolation() && onlyIfViolated) {
                            solution.setConstraintValue(i, Double.NaN);
                        }
                    }
                    for (int i = 0; i < objectives.size() && (solution.isFeasible() || !savesSimulations); i++) {
                        solution.setObjectiveValue(i, x[0] + (i == 0 ? x[1] : -x[1]) + x[2] * x[2]);
                    }
                });
    }

    private Algorithm checkpointed(String name, Problem problem, long seed) {
        Algorithm algorithm = algorithm(name, problem, "seed=" + seed, "maxEvaluations=400", "archiveSize=400");
        algorithm.addExtension(
                new CheckpointExtension(folder.resolve("run" + seed).toFile(), Frequency.ofEvaluations(1000)));
        return algorithm;
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+NSGA-II", "GA+Levy"})
    @Tag("slow")
    void noEvaluatedSolutionBeatsTheResultEvenAfterAResume(String name) {
        for (long seed = 0; seed < 24; seed++) {
            Counted problem = generated(seed);
            checkpointed(name, problem, seed).run(250);
            checkpointed(name, problem, seed).run(150);
            NondominatedPopulation result = checkpointed(name, problem, seed).getResult();

            assertThat(problem.seen).hasSize(400);
            assertThat(result)
                    .as("seed %d", seed)
                    .isNotEmpty()
                    .allMatch(ours -> problem.seen.stream()
                            .noneMatch(other -> new ParetoDominanceComparator().compare(other, ours) < 0));
        }
        assertThat(warnings.all).noneMatch(warning -> warning.contains("failed"));
    }

    @Test
    void anUnsetConstraintIsMet() {
        Counted problem = Counted.cube(2, 1, 1, (x, solution) -> {
            solution.setObjectiveValue(0, x[0] + x[1]);
            if (x[0] < 0.5) {
                solution.setConstraintValue(0, 0.5 - x[0]);
            }
        });
        Algorithm pss = algorithm("PSS", problem, "seed=1");
        pss.run(5000);

        assertThat(BestValue.raw().evaluate(pss.getResult())).isCloseTo(0.5, within(0.005));
        assertThat(warnings.all).singleElement().asString().contains("constraint 0", "unset");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void anInfeasiblePointNeedsNoObjective(String name) {
        Algorithm algorithm = algorithm(
                name,
                Counted.cube(6, 1, 1, (x, solution) -> {
                    double sum = Arrays.stream(x).sum();
                    if (!solution.getConstraint(0)
                            .withValue(Math.max(0, 5.6 - sum))
                            .isViolation()) {
                        solution.setObjectiveValue(0, sum);
                    }
                }),
                "seed=1");
        algorithm.run(20_000);

        assertThat(best(algorithm)).isCloseTo(5.6, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"PSS, 1, 2", "PSS+DE, 1, 2", "APSS, 2, 0.7", "PSS+CMA-ES, 2, 0.7"})
    void evaluateMayChooseTheDirection(String name, int kind, double expected) {
        Algorithm algorithm = algorithm(
                name,
                Counted.cube(
                        2,
                        1,
                        0,
                        (x, solution) -> solution.setObjective(
                                0, OBJECTIVES.get(kind).get().withValue(x[0] + x[1]))),
                "seed=1");
        ConvergenceTrace trace = new ConvergenceTrace();
        algorithm.addExtension(trace);
        algorithm.run(3000);

        assertThat(BestValue.raw().evaluate(algorithm.getResult())).isCloseTo(expected, within(0.01));
        assertThat(BestValue.error(expected).evaluate(algorithm.getResult())).isBetween(0.0, 0.01);
        assertThat(trace.getEntries().get(trace.getEntries().size() - 1).bestValue())
                .isEqualTo(best(algorithm));
    }

    @Test
    void aDistanceIsAboveZeroExactlyWhereItsConstraintIsViolated() {
        for (Constraint constraint : CONSTRAINTS) {
            new SplittableRandom(1).doubles(100).forEach(value -> {
                Solution solution = new Solution(0, 1, 1);
                solution.setConstraint(0, constraint.copy().withValue(value));
                double[] sides = Verdicts.of(solution).distances();

                assertThat(Math.max(sides[0], sides[1]) > 0).isEqualTo(solution.violatesConstraints());
                assertThat(Double.isFinite(sides[0] + sides[1]))
                        .isEqualTo(constraint instanceof Equal || constraint instanceof Between);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 600", "true, 40"})
    void whatTheUserDoesToSolutionsChangesNothing(boolean models, int budget) {
        AbstractSearchAlgorithm plain = algorithm("APSS", Counted.named("ZDT1"), "seed=1", "models=" + models);
        AbstractSearchAlgorithm meddled = algorithm("APSS", Counted.named("ZDT1"), "seed=1", "models=" + models);
        meddled.addExtension(new Extension() {
            @Override
            public void onStep(Algorithm stepped) {
                Stream.of(meddled.getPopulation(), meddled.getResult())
                        .flatMap(all -> all.asList().stream())
                        .forEach(solution -> {
                            RealVariable.setReal(solution.getVariable(0), 0.5);
                            solution.setObjectiveValue(0, -1);
                        });
            }
        });
        plain.run(budget);
        meddled.run(budget);

        assertThat(Counted.result(meddled)).isEqualTo(Counted.result(plain));
    }

    @Test
    void anAttributeNeedNotBeSerialisable() {
        Algorithm algorithm = algorithm("PSS+GA", Counted.cube(1, 1, 0, (x, solution) -> {
            solution.setObjectiveValue(0, x[0]);
            solution.setAttribute("mesh", new ArrayList<>(List.of(new Object())));
        }));
        algorithm.run(200);

        assertThat(algorithm.getResult().get(0).hasAttribute("mesh")).isTrue();
    }
}
