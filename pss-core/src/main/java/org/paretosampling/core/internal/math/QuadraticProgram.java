package org.paretosampling.core.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Minimises g·d + d·Bd/2 subject to rows a·d ≤ b, for a positive definite B, by the dual method of Goldfarb and Idnani
 * (1983). It starts at the free minimum and takes in the most violated row, letting go of those that no longer press.
 */
public final class QuadraticProgram {
    /** A row whose part outside the span of the active ones is relatively this small depends on them. */
    private static final double DEPENDENT = 1e-11;

    private static final double ROUNDING = 1e-14;

    /** The minimiser, and how hard each row presses on it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    public record Solution(double[] point, double[] multipliers) {}

    private final int n;
    private final double[][] rows;
    private final double[] bounds;
    private final double[] point;
    private final double[] multipliers;
    private final List<Integer> active = new ArrayList<>();

    /** The paper's J, by columns: B's inverse root, turned so that its first columns span the active rows. */
    private final double[][] basis;

    /** The paper's R, by columns: the active rows in that basis. */
    private final List<double[]> triangle = new ArrayList<>();

    private QuadraticProgram(double[][] inverseRoot, double[] gradient, double[][] rows, double[] bounds) {
        this.n = gradient.length;
        this.rows = rows;
        this.bounds = bounds;
        this.basis = Arrays.stream(inverseRoot).map(double[]::clone).toArray(double[][]::new);
        this.point = new double[n];
        this.multipliers = new double[rows.length];
        for (double[] column : basis) {
            Vectors.addTo(point, -Vectors.dot(column, gradient), column);
        }
    }

    /**
     * The solution, unless the rows contradict each other.
     *
     * @param inverseRoot the inverse of B's lower Cholesky factor
     * @param rows of length 1, so that their violations can be compared
     */
    public static Optional<Solution> solve(
            double[][] inverseRoot, double[] gradient, double[][] rows, double[] bounds) {
        QuadraticProgram program = new QuadraticProgram(inverseRoot, gradient, rows, bounds);
        for (int round = 0; round < 10 * (program.n + rows.length); round++) {
            int row = program.mostViolated();
            if (row < 0) {
                return Optional.of(new Solution(program.point, program.multipliers))
                        .filter(found -> Double.isFinite(Vectors.norm(found.point())));
            }
            if (!program.takeIn(row)) {
                break;
            }
            program.returnToActiveRows();
        }
        return Optional.empty();
    }

    private double excess(int row) {
        return Vectors.dot(rows[row], point) - bounds[row];
    }

    private int mostViolated() {
        int worst = -1;
        double most = ROUNDING * Vectors.norm(point);
        for (int row = 0; row < rows.length; row++) {
            double excess = excess(row);
            if (excess > most && !active.contains(row)) {
                worst = row;
                most = excess;
            }
        }
        return worst;
    }

    /** The paper's step 2. Returns false if the row cannot be met. */
    private boolean takeIn(int row) {
        while (true) {
            int q = active.size();
            double[] turned = new double[n];
            Arrays.setAll(turned, k -> Vectors.dot(basis[k], rows[row]));
            double[] relief = solveTriangle(turned);
            double free = 0;
            for (int k = q; k < n; k++) {
                free += turned[k] * turned[k];
            }
            boolean dependent = free <= DEPENDENT * DEPENDENT * Vectors.dot(turned, turned);
            double length = dependent ? Double.POSITIVE_INFINITY : Math.max(0, excess(row)) / free;
            int leaving = -1;
            for (int k = 0; k < q; k++) {
                if (relief[k] > 0 && multipliers[active.get(k)] / relief[k] < length) {
                    length = multipliers[active.get(k)] / relief[k];
                    leaving = k;
                }
            }
            if (!Double.isFinite(length)) {
                return false;
            }
            for (int k = q; k < n && !dependent; k++) {
                Vectors.addTo(point, -length * turned[k], basis[k]);
            }
            for (int k = 0; k < q; k++) {
                multipliers[active.get(k)] = Math.max(0, multipliers[active.get(k)] - length * relief[k]);
            }
            multipliers[row] += length;
            if (leaving < 0) {
                activate(row, turned);
                return true;
            }
            release(leaving);
        }
    }

    private double[] solveTriangle(double[] right) {
        double[] solution = Arrays.copyOf(right, active.size());
        for (int k = solution.length - 1; k >= 0; k--) {
            double[] column = triangle.get(k);
            solution[k] /= column[k];
            for (int i = 0; i < k; i++) {
                solution[i] -= column[i] * solution[k];
            }
        }
        return solution;
    }

    private void activate(int row, double[] turned) {
        for (int k = n - 1; k > active.size(); k--) {
            rotate(k - 1, List.of(turned));
        }
        active.add(row);
        triangle.add(turned);
    }

    private void release(int position) {
        multipliers[active.remove(position)] = 0;
        triangle.remove(position);
        for (int k = position; k < active.size(); k++) {
            rotate(k, triangle.subList(k, triangle.size()));
        }
    }

    /** The Givens rotation of entries k and k + 1 that clears the latter in the first of the columns. */
    private void rotate(int k, List<double[]> columns) {
        double[] first = columns.get(0);
        double length = Math.sqrt(first[k] * first[k] + first[k + 1] * first[k + 1]);
        if (first[k + 1] == 0 || length == 0) {
            return;
        }
        double cos = first[k] / length;
        double sin = first[k + 1] / length;
        for (double[] column : columns) {
            double upper = column[k];
            column[k] = cos * upper + sin * column[k + 1];
            column[k + 1] = cos * column[k + 1] - sin * upper;
        }
        double[] left = basis[k];
        double[] right = basis[k + 1];
        for (int j = 0; j < n; j++) {
            double old = left[j];
            left[j] = cos * old + sin * right[j];
            right[j] = cos * right[j] - sin * old;
        }
    }

    /** The free minimum may be far away, and the way back from it leaves rounding errors larger than the step. */
    private void returnToActiveRows() {
        double[] along = new double[active.size()];
        for (int k = 0; k < along.length; k++) {
            double[] column = triangle.get(k);
            along[k] = excess(active.get(k));
            for (int i = 0; i < k; i++) {
                along[k] -= column[i] * along[i];
            }
            along[k] /= column[k];
        }
        for (int k = 0; k < along.length; k++) {
            Vectors.addTo(point, -along[k], basis[k]);
        }
    }
}
