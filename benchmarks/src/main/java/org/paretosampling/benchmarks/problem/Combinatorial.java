package org.paretosampling.benchmarks.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/** Generated problems on bits, permutations and subsets. Each task's score is its cost, so less is better. */
public final class Combinatorial {
    private Combinatorial() {}

    public static Map<String, Function<Random, Task>> families() {
        Map<String, Function<Random, Task>> families = new LinkedHashMap<>();
        IntStream.of(30, 100).forEach(n -> families.put("Tour, " + n + " cities", random -> tour(n, random)));
        IntStream.of(12, 25, 50)
                .forEach(n -> families.put("Quadratic assignment, " + n, random -> assignment(n, random)));
        families.put("NK, 80 bits, K = 3", random -> landscape(80, 3, random));
        families.put("NK, 40 bits, K = 6", random -> landscape(40, 6, random));
        IntStream.of(100, 300).forEach(n -> families.put("Maximum cut, " + n + " nodes", random -> cut(n, random)));
        families.put("10 medians of 80", random -> medians(10, 80, random));
        return families;
    }

    private static Task task(Variable variable, ToDoubleFunction<double[]> cost) {
        return new Task(SearchSpace.of(variable), cost, x -> new double[0], cost);
    }

    /** Between random points in a square of side 100. */
    private static double[][] distances(int n, Random random) {
        double[] x = random.doubles(n, 0, 100).toArray();
        double[] y = random.doubles(n, 0, 100).toArray();
        return IntStream.range(0, n)
                .mapToObj(i -> IntStream.range(0, n)
                        .mapToDouble(j -> Math.hypot(x[i] - x[j], y[i] - y[j]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Task tour(int n, Random random) {
        double[][] distance = distances(n, random);
        return task(Variable.permutation(n), order -> {
            double length = 0;
            for (int k = 0; k < n; k++) {
                length += distance[(int) order[k]][(int) order[(k + 1) % n]];
            }
            return length;
        });
    }

    private static Task assignment(int n, Random random) {
        double[][] distance = distances(n, random);
        double[] flow = random.doubles((long) n * n)
                .map(u -> u < 0.6 ? 0 : Math.ceil(25 * (u - 0.6)) / 10)
                .toArray();
        return task(Variable.permutation(n), site -> {
            double cost = 0;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    cost += flow[i * n + j] * distance[(int) site[i]][(int) site[j]];
                }
            }
            return cost;
        });
    }

    private static Task landscape(int n, int k, Random random) {
        int[][] links = IntStream.range(0, n)
                .mapToObj(i -> IntStream.concat(IntStream.of(i), random.ints(0, n))
                        .distinct()
                        .limit(k + 1L)
                        .toArray())
                .toArray(int[][]::new);
        double[] table = random.doubles((long) n << (k + 1)).toArray();
        return task(Variable.bits(n), bits -> {
            double cost = 0;
            for (int i = 0; i < n; i++) {
                int entry = i;
                for (int link : links[i]) {
                    entry = 2 * entry + (int) bits[link];
                }
                cost += table[entry];
            }
            return cost;
        });
    }

    /** The edges that are not cut, of three for each node. */
    private static Task cut(int n, Random random) {
        int[] one = random.ints(3L * n, 0, n).toArray();
        int[] other = IntStream.of(one)
                .map(node -> (node + 1 + random.nextInt(n - 1)) % n)
                .toArray();
        return task(Variable.bits(n), side -> {
            int uncut = 0;
            for (int e = 0; e < one.length; e++) {
                uncut += side[one[e]] == side[other[e]] ? 1 : 0;
            }
            return uncut;
        });
    }

    private static Task medians(int count, int n, Random random) {
        double[][] distance = distances(n, random);
        return task(Variable.subset(count, count, n), chosen -> {
            int[] open = IntStream.range(0, n).filter(j -> chosen[j] == 1).toArray();
            double cost = 0;
            for (double[] from : distance) {
                double nearest = Double.POSITIVE_INFINITY;
                for (int j : open) {
                    nearest = Math.min(nearest, from[j]);
                }
                cost += nearest;
            }
            return cost;
        });
    }
}
