package org.paretosampling.core.internal.rule;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.QuadraticProgram;
import org.paretosampling.core.internal.math.Vectors;

/**
 * The moves d from a point of the unit cube that stay in the cube and have rows·d ≤ bounds.
 *
 * @param rows of length 1
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Polytope(double[] from, double[][] rows, double[] bounds) {
    // The exact solution takes time that is cubic in the coordinates. With more than a few, it is the second choice.
    private static final int FEW = 60;
    private static final int MOST_FOR_A_PROGRAM = 1000;

    /** A move is good enough if it leaves this share of the largest excess. */
    private static final double NEAR = 1e-6;

    private static final int MOST_SWEEPS = 200;

    /** A short move, unless the rows contradict each other or the coordinates are too many. */
    Optional<double[]> shortMove() {
        return from.length <= FEW
                ? shortestMove()
                : Optional.of(relaxedMove())
                        .filter(move -> largestExcess(move) <= NEAR * largestExcess(new double[from.length]))
                        .or(this::shortestMove);
    }

    private double largestExcess(double[] move) {
        return IntStream.range(0, rows.length)
                .mapToDouble(k -> Vectors.dot(rows[k], move) - bounds[k])
                .reduce(0, Math::max);
    }

    private Optional<double[]> shortestMove() {
        int n = from.length;
        if (n > MOST_FOR_A_PROGRAM) {
            return Optional.empty();
        }
        double[][] identity = new double[n][n];
        double[][] allRows = Arrays.copyOf(rows, rows.length + 2 * n);
        double[] allBounds = Arrays.copyOf(bounds, allRows.length);
        for (int j = 0; j < n; j++) {
            int k = rows.length + 2 * j;
            identity[j][j] = 1;
            allRows[k] = identity[j];
            allRows[k + 1] = Vectors.plus(new double[n], -1, identity[j]);
            allBounds[k] = 1 - from[j];
            allBounds[k + 1] = from[j];
        }
        return QuadraticProgram.solve(identity, new double[n], allRows, allBounds)
                .map(QuadraticProgram.Solution::point);
    }

    /** A move that comes near, by meeting one row after another (Agmon, 1954). */
    double[] relaxedMove() {
        double[] move = new double[from.length];
        boolean moved = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
            moved = false;
            for (int k = 0; k < rows.length; k++) {
                moved |= meet(rows[k], Vectors.dot(rows[k], move) - bounds[k], move);
            }
        }
        return move;
    }

    /** Removes a row's excess with the coordinates that have room, and tells whether any had. */
    private boolean meet(double[] row, double excess, double[] move) {
        double free = 0;
        for (int j = 0; j < row.length && excess > 0; j++) {
            free += (row[j] > 0 ? move[j] > -from[j] : move[j] < 1 - from[j]) ? row[j] * row[j] : 0;
        }
        for (int j = 0; j < row.length && free > 0; j++) {
            move[j] = Math.max(-from[j], Math.min(1 - from[j], move[j] - excess / free * row[j]));
        }
        return free > 0;
    }
}
