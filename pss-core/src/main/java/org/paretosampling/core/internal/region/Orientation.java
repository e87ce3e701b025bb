package org.paretosampling.core.internal.region;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;

/** How a region is turned: the square root of a correlation matrix.  Its work is quadratic in n. */
final class Orientation {
    /** Beyond this, learning an orientation takes more evaluations than most budgets have. */
    static final int MAX_DIMENSION = 100;

    private static final double LEAST_EIGENVALUE = 1e-15;

    /** A change of at most this norm keeps the matrix positive definite. */
    private static final double LARGEST_CHANGE = 0.75;

    private final int n;
    private Rates rates;
    private final double[] path;
    private double[][] root;
    private double[][] inverseRoot;

    /** What has been learned since the last decomposition, in the coordinates of the unturned box. */
    private final double[][] change;

    private int pending;
    private double elongation = 1;

    Orientation(int n, Rates rates) {
        this.n = n;
        this.rates = rates;
        this.path = new double[n];
        this.root = MatrixUtils.createRealIdentityMatrix(n).getData();
        this.inverseRoot = MatrixUtils.createRealIdentityMatrix(n).getData();
        this.change = new double[n][n];
    }

    void setRates(Rates others) {
        rates = others;
    }

    double[] turn(double[] z) {
        return times(root, z);
    }

    double[] turnBack(double[] y) {
        return times(inverseRoot, y);
    }

    /** The ratio of the longest axis to the shortest. */
    double elongation() {
        return elongation;
    }

    /** The matrices are symmetric, so adding up rows does it, in loops that the JIT can vectorise. */
    private double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[n];
        for (int i = 0; i < n; i++) {
            Vectors.addTo(product, vector[i], matrix[i]);
        }
        return product;
    }

    /** Learns from draws in order of rank and from the centre's step. It may move some scale into the widths. */
    void learn(double[][] ranked, double[] step, double[] widths) {
        Vectors.extendPath(path, rates.pathDecay(), step);
        reinforce(turnBack(Vectors.quotient(path, widths)), rates.fromPath());
        for (int rank = 0; rank < ranked.length; rank++) {
            reinforce(ranked[rank], rates.fromRanks() * rates.weights()[rank]);
        }
        if (++pending >= (int) (0.5 / (n * (rates.fromPath() + rates.fromRanks())))) {
            decompose(widths);
        }
    }

    private void reinforce(double[] direction, double weight) {
        for (int i = 0; i < n; i++) {
            Vectors.addTo(change[i], weight * direction[i], direction);
            change[i][i] -= weight;
        }
    }

    private void decompose(double[] widths) {
        RealMatrix learned = new Array2DRowRealMatrix(change);
        RealMatrix oldRoot = new Array2DRowRealMatrix(root, false);
        double damping = Math.min(1, LARGEST_CHANGE / learned.getFrobeniusNorm());
        RealMatrix covariance = oldRoot.multiply(
                        learned.scalarMultiply(damping).add(MatrixUtils.createRealIdentityMatrix(n)))
                .multiply(oldRoot);
        pending = 0;
        Arrays.stream(change).forEach(row -> Arrays.fill(row, 0));
        double[] deviations = new double[n];
        Arrays.setAll(deviations, j -> Math.sqrt(covariance.getEntry(j, j)));
        double[][] correlation = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                correlation[i][j] = correlation[j][i] = covariance.getEntry(i, j) / deviations[i] / deviations[j];
            }
        }
        try {
            takeRoots(new EigenDecomposition(new Array2DRowRealMatrix(correlation, false)));
            Arrays.setAll(widths, j -> widths[j] * deviations[j]);
        } catch (MathIllegalStateException e) {
            elongation = Double.POSITIVE_INFINITY; // no convergence: the region counts as spent
        }
    }

    private void takeRoots(EigenDecomposition eigen) {
        double[] axes = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> Math.sqrt(Math.max(LEAST_EIGENVALUE, value)))
                .toArray();
        root = new double[n][n];
        inverseRoot = new double[n][n];
        for (int k = 0; k < n; k++) {
            double[] direction = eigen.getEigenvector(k).toArray();
            for (int i = 0; i < n; i++) {
                Vectors.addTo(root[i], direction[i] * axes[k], direction);
                Vectors.addTo(inverseRoot[i], direction[i] / axes[k], direction);
            }
        }
        elongation = axes[0] / axes[n - 1];
    }

    void sync(State state) {
        state.sync(path);
        for (double[][] matrix : new double[][][] {root, inverseRoot, change}) {
            Arrays.stream(matrix).forEach(state::sync);
        }
        pending = state.sync(pending);
        elongation = state.sync(elongation);
    }
}
