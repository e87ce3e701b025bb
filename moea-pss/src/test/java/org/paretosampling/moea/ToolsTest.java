package org.paretosampling.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.moea.Counted.algorithm;
import static org.paretosampling.moea.Counted.best;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.single.SimulatedAnnealing;
import org.moeaframework.analysis.IndicatorStatistics;
import org.moeaframework.analysis.parameter.Parameter;
import org.moeaframework.analysis.parameter.ParameterSet;
import org.moeaframework.analysis.tools.EndOfRunEvaluator;
import org.moeaframework.analysis.tools.RuntimeEvaluator;
import org.moeaframework.analysis.tools.Solve;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.internal.problem.PaperProblem;

/** Our algorithms, problems and indicators inside the framework's own runners. */
class ToolsTest {
    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+Levy"})
    void theToolsGiveWhatAPlainRunGives(String name) throws Exception {
        Algorithm plain = algorithm(name, Counted.named("Schwefel_4"), "seed=5");
        plain.run(600);
        String value = Double.toString(best(plain));
        Files.writeString(folder.resolve("parameters"), "maxEvaluations int 300 900\nseed int 1 9\n");
        Files.writeString(folder.resolve("samples"), "600 5\n");
        String shared = "--problem Schwefel_4 --algorithm " + name;
        String sampled = shared + " --parameterFile " + file("parameters") + " --input " + file("samples");

        Solve.main((shared + " --numberOfEvaluations 600 --properties seed=5 --runtimeFrequency 1 --output "
                        + file("solve"))
                .split(" "));
        EndOfRunEvaluator.main((sampled + " --output " + file("end")).split(" "));
        RuntimeEvaluator.main((sampled + " --frequency 1 --output " + file("run_%d")).split(" "));

        assertThat(folder.resolve("solve")).content().contains(value);
        assertThat(folder.resolve("end")).content().contains(value);
        assertThat(folder.resolve("run_1")).content().contains(value);
    }

    @Test
    void samplesFeedIndicatorStatisticsOnOneObjective() {
        Problem problem = ProblemFactory.getInstance().getProblem("Trid_6");
        IndicatorStatistics statistics = new IndicatorStatistics(BestValue.error(-50));
        for (String name : new String[] {"APSS", "Random"}) {
            new ParameterSet(Parameter.named("seed").asLong().range(1, 9))
                    .enumerate()
                    .evaluateAll(sample -> {
                        PRNG.setSeed(sample.getLong("seed"));
                        Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, sample, problem);
                        algorithm.run(2000);
                        return algorithm.getResult();
                    })
                    .values()
                    .forEach(result -> statistics.add(name, result));
        }

        assertThat(statistics.getMedian("APSS")).isCloseTo(0, within(1e-8));
        assertThat(statistics.getMedian("Random")).isGreaterThan(1);
        assertThat(statistics.getStatisticallySimilar(0.05)).isEmpty();
    }

    @Test
    void bestValueKnowsDirectionAndFeasibility() {
        Solution solution = new Solution(0, 1, 1);
        solution.setObjective(0, new Maximize());
        solution.setObjectiveValue(0, 7);
        solution.setConstraintValue(0, 0);
        NondominatedPopulation result = new NondominatedPopulation(List.of(solution));

        assertThat(BestValue.raw().evaluate(result)).isEqualTo(7);
        assertThat(BestValue.error(10).evaluate(result)).isEqualTo(3);
        solution.setConstraintValue(0, 1);
        assertThat(BestValue.raw().evaluate(result)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(BestValue.error(10).evaluate(result)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void theTraceEndsWithTheLastEvaluationAndNeverRises() {
        Counted problem = Counted.named("Schwefel");
        for (Algorithm algorithm : new Algorithm[] {new PSS(problem), new SimulatedAnnealing(problem)}) {
            ConvergenceTrace trace = new ConvergenceTrace();
            algorithm.addExtension(trace);
            algorithm.run(4000);
            ConvergenceTrace.Entry last =
                    trace.getEntries().get(trace.getEntries().size() - 1);

            assertThat(last.evaluations()).isEqualTo(algorithm.getNumberOfEvaluations());
            assertThat(last.bestValue()).isLessThanOrEqualTo(best(algorithm));
            assertThat(trace.getEntries().stream()
                            .map(entry -> -entry.bestValue())
                            .toList())
                    .isSorted();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "schwefel_30",
                "Trid",
                "Ackley_5_shift3",
                "CantileverBeam",
                "GearTrain",
                "ThreeBarTruss",
                "ConcreteBeam"
            })
    void aReferenceSetHoldsTheProblemsOptimum(String name) {
        Solution optimum = ProblemFactory.getInstance().getReferenceSet(name).get(0);
        Solution again = optimum.copy();
        ProblemFactory.getInstance().getProblem(name).evaluate(again);

        assertThat(again.getObjectiveValue(0)).isCloseTo(optimum.getObjectiveValue(0), within(1e-9));
        assertThat(again.getSumOfConstraintViolations()).isLessThan(1e-12);
    }

    @Test
    void theFrameworksOwnNamesKeepTheirMeaning() {
        assertThat(ProblemFactory.getInstance()
                        .getProblem("Schwefel")
                        .getClass()
                        .getName())
                .startsWith("org.moeaframework");
        assertThat(ProblemFactory.getInstance().getProblem("Schwefel_2")).isInstanceOf(PaperProblem.class);
    }
}
