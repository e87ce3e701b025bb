package org.paretosampling.cli.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.math.Vectors;

/**
 * The calls from which slopes at a design are estimated. A search crowds its calls along a few directions and at one
 * scale, so these are picked to cover every decade of distance, and in each as many directions as there are.
 */
final class Neighbourhood {
    private static final int MOST_CALLS = 300;
    private static final int MOST_TO_PICK_FROM = 2000;

    /** Closer calls, in shares of the ranges, count as being at this distance. */
    private static final double NEAREST = 1e-10;

    /** A call that lies within this share of its distance from a picked one adds little but the same error again. */
    private static final double LEAST_GAP = 0.15;

    /** A call, and its offset from the design in shares of the ranges. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Neighbour(Row row, double[] offset, double distance) {}

    private Neighbourhood() {}

    /** The design itself and the picked calls, nearest first. All share its unordered choices. */
    static List<Neighbour> of(Row design, List<Row> rows, List<Coordinate> coordinates) {
        Set<Integer> ordered = coordinates.stream().map(Coordinate::index).collect(Collectors.toSet());
        int[] held = IntStream.range(0, design.variables().length)
                .filter(j -> !ordered.contains(j))
                .toArray();
        Map<Integer, List<Neighbour>> decades = rows.stream()
                .filter(row -> IntStream.of(held).allMatch(j -> row.variables()[j] == design.variables()[j]))
                .map(row -> neighbour(row, design, coordinates))
                .collect(Collectors.groupingBy(
                        each -> (int) Math.floor(Math.log10(Math.max(NEAREST, each.distance())))));
        List<List<Neighbour>> spread =
                decades.values().stream().map(Neighbourhood::mostDiverseFirst).toList();
        return IntStream.range(0, MOST_CALLS)
                .boxed()
                .flatMap(rank ->
                        spread.stream().filter(decade -> rank < decade.size()).map(decade -> decade.get(rank)))
                .limit(MOST_CALLS)
                .sorted(Comparator.comparingDouble(Neighbour::distance))
                .toList();
    }

    private static Neighbour neighbour(Row row, Row design, List<Coordinate> coordinates) {
        double[] offset = coordinates.stream()
                .mapToDouble(each ->
                        each.share(row.variables()[each.index()]) - each.share(design.variables()[each.index()]))
                .toArray();
        return new Neighbour(row, offset, Math.sqrt(Vectors.dot(offset, offset)));
    }

    /** Each is the call that lies furthest, for its distance, from those before it. Repeats of the design all count. */
    private static List<Neighbour> mostDiverseFirst(List<Neighbour> decade) {
        int stride = 1 + decade.size() / MOST_TO_PICK_FROM;
        List<Neighbour> all = IntStream.range(0, decade.size())
                .filter(k -> k % stride == 0)
                .mapToObj(decade::get)
                .sorted(Comparator.comparingDouble(Neighbour::distance))
                .toList();
        double[] gaps = new double[all.size()];
        Arrays.fill(gaps, Double.MAX_VALUE);
        List<Neighbour> picked = new ArrayList<>();
        for (int next = 0; gaps[next] >= LEAST_GAP && picked.size() < MOST_CALLS; ) {
            Neighbour taken = all.get(next);
            picked.add(taken);
            gaps[next] = 0;
            for (int k = 0; k < gaps.length; k++) {
                Neighbour other = all.get(k);
                if (other.distance() > 0) {
                    gaps[k] = Math.min(
                            gaps[k],
                            Math.sqrt(Vectors.squaredDistance(other.offset(), taken.offset())) / other.distance());
                }
            }
            next = IntStream.range(0, gaps.length).reduce(0, (one, other) -> gaps[other] > gaps[one] ? other : one);
        }
        return picked;
    }
}
