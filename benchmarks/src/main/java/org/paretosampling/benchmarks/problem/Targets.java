package org.paretosampling.benchmarks.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.cli.study.Bbob;
import org.paretosampling.cli.study.Bridge;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.paretosampling.problems.Problems;

/** A set of runs on one objective, scored by the share of the 51 targets 10^2, 10^1.8, ..., 10^-8 that they reach. */
public record Targets(String title, int n, int budget, List<Instance> instances) {
    public static final double FINEST = 1e-8;

    public static final List<Integer> BBOB_FUNCTIONS = Bbob.FUNCTIONS;

    public record Instance(String name, double optimum) {
        public Task task() {
            Bridge problem = new Bridge(name);
            return Task.free(
                    new SolutionCodec<>(problem).space(),
                    optimum,
                    x -> problem.evaluated(x).getObjectiveValue(0));
        }
    }

    public static Instance instance(int function, int instance, int n) {
        return new Instance(Bbob.name(function, instance, n), Bbob.optimum(function, instance));
    }

    /** The ten BBOB functions of MOEA Framework, in five instances from the first. */
    public static Targets bbob(int n, int evaluationsPerVariable, int first) {
        List<Instance> instances = new ArrayList<>();
        for (int f : BBOB_FUNCTIONS) {
            IntStream.range(first, first + 5).forEach(i -> instances.add(instance(f, i, n)));
        }
        return new Targets(
                "BBOB, n = " + n + ", " + evaluationsPerVariable + " n", n, n * evaluationsPerVariable, instances);
    }

    /** Rastrigin and Schwefel, in five shifts from the first. */
    public static Targets separable(int n, int first) {
        List<Instance> instances = IntStream.range(0, 10)
                .mapToObj(k -> (k < 5 ? "Rastrigin_" : "Schwefel_") + n + "_shift" + (first + k % 5))
                .map(name -> new Instance(name, Problems.named(name).optimum()))
                .toList();
        return new Targets("Separable, n = " + n, n, 1000 * n, instances);
    }

    public Targets withBudget(int evaluationsPerVariable) {
        return new Targets(title + ", " + evaluationsPerVariable + " n", n, n * evaluationsPerVariable, instances);
    }

    public static double score(double error) {
        return share(error, 2);
    }

    /** The share of the targets from 10^first down to 10^-8, five to a decade, that the error reaches. */
    public static double share(double error, int first) {
        return share(error, first, -8, 5);
    }

    /** The share of the targets from 10^first down to 10^last that the error reaches. */
    public static double share(double error, int first, int last, int perDecade) {
        int targets = perDecade * (first - last) + 1;
        return (double) IntStream.range(0, targets)
                        .filter(k -> error <= Math.pow(10, first - 1.0 / perDecade * k))
                        .count()
                / targets;
    }
}
