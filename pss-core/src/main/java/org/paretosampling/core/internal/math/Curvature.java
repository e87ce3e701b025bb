package org.paretosampling.core.internal.math;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.paretosampling.core.internal.io.State;

/** The Hessian of the Lagrangian, learned from gradients by the BFGS update with Powell's (1978) damping. */
public final class Curvature {
    private static final double DAMPING = 0.2;

    /** Too low a curvature costs a few points on a line, and too high a one costs whole gradients. */
    private static final double FIRST_CAUTION = 0.5;

    private static final double LEAST_FIRST_SCALE = 1e-3;
    private static final double LEAST_SCALE = 0.1;

    private final int n;
    private final DMatrixRMaj matrix;
    private boolean guessed;

    public Curvature(int n) {
        this.n = n;
        this.matrix = new DMatrixRMaj(n, n);
    }

    public void reset(IntToDoubleFunction diagonal) {
        matrix.zero();
        for (int j = 0; j < n; j++) {
            matrix.set(j, j, diagonal.applyAsDouble(j));
        }
        guessed = true;
    }

    public double along(int j) {
        return matrix.get(j, j);
    }

    double[] times(double[] vector) {
        return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(n, 1, vector), null).data;
    }

    /**
     * Learns that the gradient changed so much over a step. The first step sets the scale of the whole matrix. Later ones
     * may lower it (Al-Baali, 1998), as the update alone is slow to unlearn a curvature that is too high.
     */
    public void learn(double[] step, double[] change, boolean mayLower) {
        double seen = Vectors.dot(step, change);
        double ratio = seen / Vectors.dot(step, times(step));
        if (!Double.isFinite(ratio)) {
            return;
        }
        if (ratio > 0 && guessed) {
            CommonOps_DDRM.scale(Math.max(LEAST_FIRST_SCALE, FIRST_CAUTION * ratio), matrix);
        } else if (ratio > 0 && ratio < 1 && mayLower) {
            CommonOps_DDRM.scale(Math.max(LEAST_SCALE, ratio), matrix);
        }
        guessed = false;
        double[] pushed = times(step);
        double expected = Vectors.dot(step, pushed);
        double share = seen < DAMPING * expected ? (1 - DAMPING) * expected / (expected - seen) : 1;
        double[] damped = Vectors.plus(pushed, share, Vectors.plus(change, -1, pushed));
        addSquare(1 / Vectors.dot(step, damped), damped);
        addSquare(-1 / expected, pushed);
    }

    private void addSquare(double weight, double[] vector) {
        DMatrixRMaj column = DMatrixRMaj.wrap(n, 1, vector);
        VectorVectorMult_DDRM.rank1Update(weight, matrix, column, column);
    }

    /** The inverse of the lower Cholesky factor; empty if rounding has left the matrix without one. */
    public Optional<double[][]> inverseRoot() {
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(true);
        if (!cholesky.decompose(matrix.copy())) {
            return Optional.empty();
        }
        DMatrixRMaj root = cholesky.getT(null);
        TriangularSolver_DDRM.invertLower(root.data, n);
        return MatrixFeatures_DDRM.hasUncountable(root) ? Optional.empty() : Optional.of(root.get2DData());
    }

    public void sync(State state) {
        state.sync(matrix.data);
        guessed = state.sync(guessed);
    }
}
