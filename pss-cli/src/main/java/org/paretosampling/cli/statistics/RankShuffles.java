package org.paretosampling.cli.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** The exact distribution of the algorithms' rank sums when each problem's ranks, which may tie, are dealt out at random. */
final class RankShuffles {
    private static final int MOST_ALGORITHMS = 7;
    private static final long MOST_STEPS = 300_000;

    private RankShuffles() {}

    /** The chance of rank sums that scatter at least as much as those of these scores; empty if counting would take too long. */
    static OptionalDouble friedmanP(List<double[]> scores) {
        int algorithms = scores.get(0).length;
        if (algorithms > MOST_ALGORITHMS) {
            return OptionalDouble.empty();
        }
        List<Integer> observed = Collections.nCopies(algorithms, 0);
        // Which algorithm has which sum does not matter, so the sums are kept sorted.
        Map<List<Integer>, Double> chances = Map.of(observed, 1.0);
        long steps = 0;
        for (double[] row : scores) {
            List<Integer> ranks =
                    IntStream.of(RankSums.doubledRanks(row)).boxed().toList();
            Set<List<Integer>> orders = orders(ranks);
            steps += (long) chances.size() * orders.size();
            if (steps > MOST_STEPS) {
                return OptionalDouble.empty();
            }
            Map<List<Integer>, Double> next = new HashMap<>();
            chances.forEach((sums, chance) -> orders.forEach(order -> {
                List<Integer> added = plus(sums, order);
                Collections.sort(added);
                next.merge(added, chance / orders.size(), Double::sum);
            }));
            chances = next;
            observed = plus(observed, ranks);
        }
        long threshold = squares(observed);
        return OptionalDouble.of(Math.min(
                1,
                chances.entrySet().stream()
                        .filter(entry -> squares(entry.getKey()) >= threshold)
                        .mapToDouble(Map.Entry::getValue)
                        .sum()));
    }

    private static Set<List<Integer>> orders(List<Integer> ranks) {
        Set<List<Integer>> orders = Set.of(List.of());
        for (int rank : ranks) {
            Set<List<Integer>> longer = new HashSet<>();
            for (List<Integer> order : orders) {
                for (int place = 0; place <= order.size(); place++) {
                    List<Integer> inserted = new ArrayList<>(order);
                    inserted.add(place, rank);
                    longer.add(inserted);
                }
            }
            orders = longer;
        }
        return orders;
    }

    private static List<Integer> plus(List<Integer> sums, List<Integer> ranks) {
        List<Integer> added = new ArrayList<>(sums.size());
        for (int a = 0; a < sums.size(); a++) {
            added.add(sums.get(a) + ranks.get(a));
        }
        return added;
    }

    private static long squares(List<Integer> sums) {
        return sums.stream().mapToLong(sum -> (long) sum * sum).sum();
    }
}
