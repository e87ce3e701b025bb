package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.RVEA;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.algorithm.single.EvolutionStrategy;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.algorithm.single.SimulatedAnnealing;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.hybrid.Coroutine;

/** What a user puts into a stage is honoured or refused, and cannot hang the hybrid. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UsersStagesTest {
    @RegisterExtension
    final HeardWarnings warnings = new HeardWarnings();

    private final Counted problem = Counted.named("Sphere_3_shift1");

    private Hybrid after(String first, Function<Problem, ? extends Algorithm> stage) {
        return new HybridBuilder(problem).addStage(first).addStage(stage).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"GA", "SA", "PSS"})
    void aStagesStartPointIsEvaluatedAndLeftAsItWas(String name) {
        Solution start = problem.newSolution();
        RealVariable.setReal(start, new double[] {1, 2, 3});
        after("PSS", view -> {
                    Algorithm stage = AlgorithmFactory.getInstance().getAlgorithm(name, view);
                    Initialization given = new InjectedInitialization(view, start);
                    if (stage instanceof GeneticAlgorithm genetic) {
                        genetic.setInitialization(given);
                    } else if (stage instanceof SimulatedAnnealing annealing) {
                        annealing.setInitialization(given);
                    } else {
                        ((PSS) stage).setInitialization(given);
                    }
                    return stage;
                })
                .run(800);

        assertThat(RealVariable.getReal(start)).containsExactly(1, 2, 3);
        assertThat(start.getObjectiveValue(0)).isNaN();
        assertThat(problem.seen)
                .hasSize(800)
                .anyMatch(seen -> Counted.variables(seen).equals(Counted.variables(start)));
    }

    @Test
    void aCmaesStartsWhereItIsTold() {
        after(
                        "PSS",
                        view -> new CMAES(
                                view,
                                10,
                                null,
                                new NondominatedPopulation(),
                                new double[] {90, 90, 90},
                                false,
                                -1,
                                -1,
                                -1,
                                -1,
                                -1,
                                0.1,
                                -1))
                .run(400);

        assertThat(RealVariable.getReal(problem.seen.get(100))).containsExactly(new double[] {90, 90, 90}, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DE", "CMA-ES", "PSS"})
    void extensionsHearTheRealRunAloneOrAreRefused(String name) {
        List<String> heard = new ArrayList<>();
        Function<Problem, Algorithm> stage = view -> {
            Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, view);
            algorithm.addExtension(new Extension() {
                @Override
                public void onRun(Algorithm running, TerminationCondition condition) {
                    heard.add("run");
                }

                @Override
                public void onStep(Algorithm running) {
                    heard.add("step");
                }

                @Override
                public void onTerminate(Algorithm running) {
                    heard.add("end");
                }
            });
            return algorithm;
        };
        if (name.equals("PSS")) {
            assertThatThrownBy(() -> after("PSS", stage)).hasMessageContainingAll("stage 2", "extension");
            return;
        }
        Hybrid hybrid = after("PSS", stage);
        assertThat(heard).isEmpty();
        hybrid.run(1000);
        assertThat(heard).startsWith("run", "step").endsWith("step", "end");
    }

    @Test
    void aStageByConstructorLearnsItsBudget() {
        List<OMOPSO> swarms = new ArrayList<>();
        List<RVEA> others = new ArrayList<>();
        new HybridBuilder(Counted.named("DTLZ2_2"))
                .addStage(view -> swarms.add(new OMOPSO(view)) ? swarms.get(swarms.size() - 1) : null)
                .addStage(view -> others.add(new RVEA(view)) ? others.get(others.size() - 1) : null)
                .build()
                .run(4000);

        assertThat(swarms.get(1).getMaxIterations()).isEqualTo(12);
        assertThat(others.get(1).getMaxIterations()).isEqualTo(32);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aStageByConstructorThatDoesNotFitIsStillRefused() {
        assertThatThrownBy(() -> after("PSS", view -> {
                    DifferentialEvolution small = new DifferentialEvolution(view);
                    small.setInitialPopulationSize(2);
                    return small;
                }))
                .hasMessageContainingAll("stage 2", "does not fit");
    }

    @Test
    void aConstructorMayEvaluate() {
        after("PSS", view -> {
                    GeneticAlgorithm genetic = new GeneticAlgorithm(view);
                    genetic.step();
                    return genetic;
                })
                .run(700);

        assertThat(problem.seen).hasSize(700);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    @Tag("slow")
    void aStageThatHangsIsLeftBehind() {
        System.setProperty(Coroutine.PATIENCE_PROPERTY, "1");
        try {
            after("PSS", view -> new GeneticAlgorithm(view) {
                        @Override
                        public void iterate() {
                            while (!Thread.interrupted()) {
                                LockSupport.park();
                            }
                        }
                    })
                    .run(900);
        } finally {
            System.clearProperty(Coroutine.PATIENCE_PROPERTY);
        }

        assertThat(problem.seen).hasSize(900);
        assertThat(warnings.all).singleElement().asString().contains("stage 2", Coroutine.PATIENCE_PROPERTY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1+1)-ES", "Mu+Lambda"})
    void anotherProvidersNameMayHoldAPlus(String name) {
        AlgorithmFactory usual = AlgorithmFactory.getInstance();
        AlgorithmFactory factory = new AlgorithmFactory();
        factory.addProvider(new PSSProvider());
        factory.addProvider(new RegisteredAlgorithmProvider() {
            {
                register((properties, view) -> new EvolutionStrategy(view), name);
            }
        });
        AlgorithmFactory.setInstance(factory);
        try {
            assertThat(factory.getAlgorithm(name, problem)).isInstanceOf(EvolutionStrategy.class);
            assertThat(((Hybrid) factory.getAlgorithm("PSS+" + name, problem)).getSplit())
                    .hasSize(2);
        } finally {
            AlgorithmFactory.setInstance(usual);
        }
    }

    @Test
    void aMisspeltPropertyStaysUnaccessed() {
        TypedProperties properties = TypedProperties.of("de.crosoverRate", 0.5);
        Stream.of("de.stepSize", "acceptanceProbability", "stage2.de.crossoverRate")
                .forEach(key -> properties.setDouble(key, 0.5));
        AlgorithmFactory.getInstance().getAlgorithm("PSS+DE", properties, problem);

        assertThat(properties.getUnaccessedProperties()).containsExactly("de.crosoverRate");
    }

    @Test
    void theGeneratorNeedNotTakeASeed() {
        Random usual = PRNG.getRandom();
        PRNG.setRandom(ThreadLocalRandom.current());
        try {
            Counted.algorithm("PSS+GA", problem).run(500);
        } finally {
            PRNG.setRandom(usual);
        }

        assertThat(problem.seen).hasSize(500);
        assertThat(warnings.all).isEmpty();
    }
}
