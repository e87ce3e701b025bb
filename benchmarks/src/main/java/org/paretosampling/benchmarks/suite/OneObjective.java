package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.study.Bridge;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.JMetalSubject;
import org.paretosampling.cli.study.Recorder;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.internal.hybrid.CmaStart;

/** Algorithms of both frameworks on {@link Targets}, each scored on its first so many evaluations. */
public final class OneObjective {
    private static final String JMETAL = "jMetal ";
    private static final String WELL_SET = "CMA-ES, well set";
    private static final String SMALL_DE = "DE:populationSize=15";

    private OneObjective() {}

    public static Table peers(int first) {
        return table(
                List.of(
                        "APSS",
                        "PSS",
                        Peer.CMA_ES.toString(),
                        WELL_SET,
                        SMALL_DE,
                        "DE",
                        "GA",
                        "SMPSO",
                        JMETAL + "CMA-ES",
                        JMETAL + "DE",
                        JMETAL + "StandardPSO2007"),
                standardCases(first));
    }

    static List<Targets> standardCases(int first) {
        return List.of(
                Targets.bbob(10, 100, first),
                Targets.bbob(10, 1000, first),
                Targets.bbob(40, 1000, first),
                Targets.separable(10, first),
                Targets.separable(40, first));
    }

    public static Table hybrids(int first) {
        return table(
                List.of(
                        "PSS",
                        "PSS+CMA-ES",
                        "CMA-ES",
                        WELL_SET,
                        "PSS+DE",
                        "DE",
                        "PSS+DE:stage2.populationSize=15",
                        SMALL_DE,
                        "PSS+SMPSO",
                        "SMPSO",
                        "PSS+Levy",
                        "Levy",
                        "PSS+Spiral",
                        "Spiral",
                        "PSS+WOA",
                        "WOA",
                        JMETAL + "PSS+CMA-ES",
                        JMETAL + "CMA-ES"),
                List.of(Targets.bbob(10, 1000, first)));
    }

    private static Table table(List<String> algorithms, List<Targets> cases) {
        Table table =
                new Table(Stream.concat(Stream.of("Algorithm"), cases.stream().map(Targets::title))
                        .toList());
        for (String algorithm : algorithms) {
            Stream<String> scores = cases.stream()
                    .map(targets -> algorithm.equals(Peer.CMA_ES.toString())
                            ? Case.of(targets, 1, 1).score(Peer.CMA_ES)
                            : score(algorithm, targets, (instance, seed) -> best(algorithm, targets, instance, seed)));
            table.add(Stream.concat(Stream.of(algorithm), scores).toArray());
        }
        return table;
    }

    /** The mean score, given the best value of a run from its instance and seed. */
    static String score(String label, Targets targets, BiFunction<Targets.Instance, Integer, Double> run) {
        List<Double> scores =
                Jobs.run(label + ": " + targets.title(), targets.instances().size(), k -> {
                    Targets.Instance instance = targets.instances().get(k);
                    return Targets.score(run.apply(instance, k + 1) - instance.optimum());
                });
        return Table.score(Sample.of(scores).mean());
    }

    private static double best(String algorithm, Targets targets, Targets.Instance instance, long seed) {
        Subject subject = algorithm.startsWith(JMETAL)
                ? new JMetalSubject<>(instance.name(), () -> new Bridge(instance.name()), List.of(), "")
                : Framework.MOEA.load(instance.name(), OneObjective.class.getClassLoader());
        String label = algorithm.equals(WELL_SET) ? wellSet(instance, targets.n()) : algorithm.replace(JMETAL, "");
        return new Recorder(subject.facts(), targets.budget(), false)
                .stoppingAt(instance.optimum() + Targets.FINEST / 2)
                .record(subject, Contender.parse(label), seed)
                .frontAt(targets.budget())
                .get(0)[0];
    }

    /** The recommended population, and a step of a fifth of the range. */
    private static String wellSet(Targets.Instance instance, int n) {
        var bounds = new Bridge(instance.name()).variableBounds().get(0);
        return "CMA-ES:lambda=" + CmaStart.usualLambda(n) + ":sigma="
                + (bounds.getUpperBound() - bounds.getLowerBound()) / 5;
    }
}
