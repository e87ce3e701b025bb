package org.paretosampling.cli.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.paretosampling.core.internal.math.Vectors;

/**
 * Lagrange multipliers: the weights with which the slopes of the active limits balance those of the cost, in the variables
 * that are free to move. They are found by least squares, as estimated slopes never balance exactly.
 */
final class Multipliers {
    /** The weight of each variable's equation; 0 for one that is not free. */
    private final double[] weights;

    Multipliers(double[] weights) {
        this.weights = weights;
    }

    /** The multipliers of limits with these slopes, for a cost with those. */
    double[] of(List<double[]> limits, double[] cost) {
        if (limits.isEmpty()) {
            return new double[0];
        }
        double[] lengths = limits.stream()
                .mapToDouble(slopes -> Math.max(Double.MIN_NORMAL, length(slopes)))
                .toArray();
        RealMatrix columns = MatrixUtils.createRealMatrix(weights.length, limits.size());
        for (int i = 0; i < lengths.length; i++) {
            columns.setColumnVector(i, new ArrayRealVector(weighted(limits.get(i))).mapDivide(lengths[i]));
        }
        double[] scaled = new SingularValueDecomposition(columns)
                .getSolver()
                .solve(new ArrayRealVector(weighted(cost)))
                .toArray();
        return IntStream.range(0, lengths.length)
                .mapToDouble(i -> -scaled[i] / lengths[i])
                .toArray();
    }

    /** The slopes of the cost that the limits leave unbalanced, in all variables. */
    static double[] rest(List<double[]> limits, double[] multipliers, double[] cost) {
        double[] rest = cost.clone();
        IntStream.range(0, multipliers.length).forEach(i -> Vectors.addTo(rest, multipliers[i], limits.get(i)));
        return rest;
    }

    /** The length of the part of limit i's slopes that the other limits cannot stand in for. */
    double ownPart(List<double[]> limits, int i) {
        List<double[]> others = new ArrayList<>(limits);
        double[] own = others.remove(i);
        return length(rest(others, of(others, own), own));
    }

    /** In the free variables. */
    double length(double[] slopes) {
        double[] weighted = weighted(slopes);
        return Math.sqrt(Vectors.dot(weighted, weighted));
    }

    private double[] weighted(double[] slopes) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j] * slopes[j])
                .toArray();
    }
}
