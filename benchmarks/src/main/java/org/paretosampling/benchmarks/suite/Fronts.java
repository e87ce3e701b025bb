package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemFactory;
import org.paretosampling.benchmarks.run.Algorithms;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.study.Bridge;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.jmetal.internal.peer.ThreadRandom;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/** Several objectives: a result's hypervolume over that of the reference set, as the median of five seeds. */
public final class Fronts {
    static final int BUDGET = 10_000;
    public static final List<String> STANDARD = List.of(
            "ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6", "DTLZ1_3", "DTLZ2_3", "DTLZ7_3", "WFG1_2", "WFG4_2", "WFG9_2",
            "UF1", "UF2", "UF4", "UF7");
    public static final List<String> CONSTRAINED =
            List.of("Binh2", "Srinivas", "Tanaka", "Osyczka2", "CF1", "CF2", "CF4", "CF6");

    /** Problems that played no part in choosing APSS's settings. */
    public static final List<String> UNSEEN =
            List.of("DTLZ5_3", "DTLZ6_3", "WFG4_3", "WFG6_3", "LZ1", "LZ3", "LZ5", "LZ9", "Fonseca2", "Viennet");

    public static final List<String> BIASED = List.of("WFG1_2", "WFG1_3");

    private static final String JMETAL_NSGAII = "jMetal NSGA-II";
    private static final List<String> ALGORITHMS =
            List.of("APSS", "PSS", "NSGA-II", "SMPSO", "MOEA/D", "GDE3", "GDE3:populationSize=40", JMETAL_NSGAII);
    private static final int SEEDS = 5;

    private Fronts() {}

    public static String table(String title, List<String> problems, int firstSeed) {
        List<List<Double>> scores = ALGORITHMS.stream()
                .map(algorithm ->
                        scores(algorithm, problems, firstSeed, SEEDS, (name, seed) -> run(algorithm, name, seed))
                                .stream()
                                .map(Sample::median)
                                .toList())
                .toList();
        Table table =
                new Table(Stream.concat(Stream.of(title), ALGORITHMS.stream()).toList());
        int ahead = 0;
        for (int p = 0; p < problems.size(); p++) {
            int row = p;
            table.add(Stream.concat(
                            Stream.of(problems.get(p)), scores.stream().map(column -> Table.score(column.get(row))))
                    .toArray());
            ahead += scores.get(0).get(p)
                            > scores.get(ALGORITHMS.indexOf("NSGA-II")).get(p)
                    ? 1
                    : 0;
        }
        table.add(Stream.concat(
                        Stream.of("Mean"),
                        scores.stream()
                                .map(column -> Table.score(Sample.of(column).mean())))
                .toArray());
        return table + "\nAPSS is ahead of NSGA-II on " + ahead + " of " + problems.size() + ".\n";
    }

    static List<Sample> scores(
            String label,
            List<String> problems,
            int firstSeed,
            int seeds,
            BiFunction<String, Integer, NondominatedPopulation> run) {
        List<Sample> scores = new ArrayList<>();
        for (String name : problems) {
            NondominatedPopulation reference = ProblemFactory.getInstance().getReferenceSet(name);
            Hypervolume hypervolume =
                    new Hypervolume(ProblemFactory.getInstance().getProblem(name), reference);
            List<NondominatedPopulation> results =
                    Jobs.run(label + ": " + name, seeds, k -> run.apply(name, firstSeed + k));
            double whole = hypervolume.evaluate(reference);
            scores.add(new Sample(results.stream().mapToDouble(result -> hypervolume.evaluate(result) / whole)));
        }
        return scores;
    }

    private static NondominatedPopulation run(String algorithmName, String name, long seed) {
        if (algorithmName.equals(JMETAL_NSGAII)) {
            return ThreadRandom.withSeed(seed, () -> runInJMetal(new Bridge(name)));
        }
        PRNG.setSeed(seed);
        Algorithm algorithm =
                Algorithms.named(algorithmName, ProblemFactory.getInstance().getProblem(name));
        algorithm.run(BUDGET);
        return algorithm.getResult();
    }

    /** The classic NSGA-II, which unlike the component one honours constraints. */
    private static NondominatedPopulation runInJMetal(Bridge problem) {
        NSGAII<DoubleSolution> algorithm = new NSGAIIBuilder<>(
                        problem,
                        new SBXCrossover(0.9, 20),
                        new PolynomialMutation(1.0 / problem.numberOfVariables(), 20),
                        100)
                .setDominanceComparator(new DominanceWithConstraintsComparator<>())
                .setMaxEvaluations(BUDGET)
                .build();
        algorithm.run();
        return new NondominatedPopulation(algorithm.result().stream()
                .map(solution -> problem.evaluated(Bridge.variables(solution)))
                .toList());
    }
}
