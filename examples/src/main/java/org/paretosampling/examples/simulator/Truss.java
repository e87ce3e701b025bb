package org.paretosampling.examples.simulator;

/**
 * The classic ten-bar truss, solved by the stiffness method. It stands for any simulator: it takes a design, here the
 * ten areas in square inches, and prints its results. It needs only a JDK: java Truss.java 10 10 10 10 10 10 10 10 10 10
 */
public final class Truss {
    private static final double MODULUS = 10_000; // ksi
    private static final double DENSITY = 0.1; // lb/in^3

    /** In inches. The last two are fixed to the wall. */
    private static final double[][] NODES = {{720, 360}, {720, 0}, {360, 360}, {360, 0}, {0, 360}, {0, 0}};

    private static final int[][] BARS = {{4, 2}, {2, 0}, {5, 3}, {3, 1}, {2, 3}, {0, 1}, {4, 3}, {5, 2}, {2, 1}, {3, 0}
    };

    /** In kips, along x and y at each free node. */
    private static final double[] LOADS = {0, 0, 0, -100, 0, 0, 0, -100};

    private Truss() {}

    public static void main(String[] areas) {
        int size = LOADS.length;
        double[][] stiffness = new double[size][size];
        double weight = 0;
        for (int bar = 0; bar < BARS.length; bar++) {
            double area = Double.parseDouble(areas[bar]);
            double[] stretch = stretch(bar);
            weight += DENSITY * area * length(bar);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    stiffness[i][j] += MODULUS * area / length(bar) * stretch[i] * stretch[j];
                }
            }
        }
        double[] moves = solve(stiffness, LOADS.clone());
        // Each stress on its own tells the optimiser more than the largest would.
        for (int bar = 0; bar < BARS.length; bar++) {
            double[] stretch = stretch(bar);
            double longer = 0;
            for (int i = 0; i < size; i++) {
                longer += stretch[i] * moves[i];
            }
            System.out.println("stress" + (bar + 1) + " = " + MODULUS * longer / length(bar));
        }
        System.out.println("weight = " + weight);
        System.out.println("sag_top = " + -moves[1]);
        System.out.println("sag_bottom = " + -moves[3]);
    }

    private static double length(int bar) {
        double[] from = NODES[BARS[bar][0]];
        double[] to = NODES[BARS[bar][1]];
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }

    /** How much longer the bar gets for a unit move of each node along each axis. */
    private static double[] stretch(int bar) {
        double[] stretch = new double[2 * NODES.length];
        for (int axis = 0; axis < 2; axis++) {
            double cosine = (NODES[BARS[bar][1]][axis] - NODES[BARS[bar][0]][axis]) / length(bar);
            stretch[2 * BARS[bar][0] + axis] = -cosine;
            stretch[2 * BARS[bar][1] + axis] = cosine;
        }
        return stretch;
    }

    /** Gauss-Jordan elimination. A stiffness matrix needs no pivoting. */
    private static double[] solve(double[][] matrix, double[] right) {
        for (int k = 0; k < right.length; k++) {
            for (int i = 0; i < right.length; i++) {
                double factor = i == k ? 0 : matrix[i][k] / matrix[k][k];
                for (int j = 0; j < right.length; j++) {
                    matrix[i][j] -= factor * matrix[k][j];
                }
                right[i] -= factor * right[k];
            }
        }
        for (int k = 0; k < right.length; k++) {
            right[k] /= matrix[k][k];
        }
        return right;
    }
}
