package org.paretosampling.core.internal.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Thins a front by shift-based nearest-neighbour distance (Li, Yang and Liu, 2014), which counts only the objectives
 * in which the neighbour is worse. A point that lags behind the front therefore looks crowded.
 */
public final class Crowding {
    private final List<Evaluated> points;
    private final int size;

    /** Costs scaled to [0, 1], one row for each objective. */
    private final double[][] scaled;

    private final double[] distance;
    private final int[] neighbour;
    private final boolean[] extreme;
    private final boolean[] removed;
    private final double[] squares;

    Crowding(List<Evaluated> front) {
        points = List.copyOf(front);
        size = points.size();
        scaled = new double[points.get(0).costs.length][size];
        distance = new double[size];
        neighbour = new int[size];
        extreme = new boolean[size];
        removed = new boolean[size];
        squares = new double[size];
        for (int objective = 0; objective < scaled.length; objective++) {
            scale(objective);
        }
        for (int i = 0; i < size; i++) {
            findNeighbour(i);
        }
    }

    /** At most {@code count} well-spread points of the front, in their order. */
    static List<Evaluated> thin(List<Evaluated> front, int count) {
        if (front.size() <= count) {
            return List.copyOf(front);
        }
        Crowding crowding = new Crowding(front);
        crowding.thinTo(count);
        return crowding.survivors();
    }

    /** The front in an order in which any first few points are well spread. */
    public static List<Evaluated> spreadFirst(List<Evaluated> front) {
        List<Evaluated> order = front.isEmpty() ? new ArrayList<>() : new Crowding(front).thinTo(0);
        Collections.reverse(order);
        return order;
    }

    private void scale(int objective) {
        double[] row = scaled[objective];
        double least = Double.MAX_VALUE;
        double most = -Double.MAX_VALUE;
        int best = 0;
        for (int i = 0; i < size; i++) {
            row[i] = points.get(i).costs[objective];
            best = row[i] < row[best] ? i : best;
            if (Double.isFinite(row[i])) {
                least = Math.min(least, row[i]);
                most = Math.max(most, row[i]);
            }
        }
        extreme[best] = true;
        for (int i = 0; i < size; i++) {
            double share = (row[i] - least) / (most - least);
            row[i] = share > 0 ? Math.min(1, share) : 0;
        }
    }

    private void findNeighbour(int i) {
        distance[i] = Double.MAX_VALUE;
        neighbour[i] = -1;
        if (extreme[i]) {
            return;
        }
        Arrays.fill(squares, 0);
        for (double[] row : scaled) {
            double own = row[i];
            for (int k = 0; k < size; k++) {
                double gap = row[k] - own;
                double worse = gap + Math.abs(gap); // twice max(0, gap), without a branch
                squares[k] += worse * worse;
            }
        }
        for (int k = 0; k < size; k++) {
            if (squares[k] < distance[i] && k != i && !removed[k]) {
                distance[i] = squares[k];
                neighbour[i] = k;
            }
        }
    }

    /** Removes the most crowded point, again and again, and returns those removed. */
    List<Evaluated> thinTo(int count) {
        List<Evaluated> crowded = new ArrayList<>();
        while (size - crowded.size() > count) {
            int worst = -1;
            for (int i = 0; i < size; i++) {
                if (!removed[i] && (worst < 0 || distance[i] < distance[worst])) {
                    worst = i;
                }
            }
            removed[worst] = true;
            crowded.add(points.get(worst));
            for (int i = 0; i < size; i++) {
                if (!removed[i] && neighbour[i] == worst) {
                    findNeighbour(i);
                }
            }
        }
        return crowded;
    }

    List<Evaluated> survivors() {
        return remaining().mapToObj(points::get).toList();
    }

    /** For each survivor, a number that grows with the distance to its nearest neighbour. */
    double[] sparsity() {
        return remaining().mapToDouble(i -> distance[i]).toArray();
    }

    private IntStream remaining() {
        return IntStream.range(0, size).filter(i -> !removed[i]);
    }
}
