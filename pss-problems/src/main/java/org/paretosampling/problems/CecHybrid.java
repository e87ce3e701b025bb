package org.paretosampling.problems;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The hybrids inside F29 and F30: a sum of base functions, each on its own block of the variables. */
record CecHybrid(List<CecBase> parts, List<Integer> tenths) implements ToDoubleFunction<double[]> {
    static final CecHybrid H5 = new CecHybrid(
            List.of(CecBase.BENT_CIGAR, CecBase.HG_BAT, CecBase.RASTRIGIN, CecBase.ROSENBROCK), List.of(2, 2, 3, 3));
    static final CecHybrid H6 = new CecHybrid(
            List.of(CecBase.SCHAFFER_F6, CecBase.HG_BAT, CecBase.ROSENBROCK, CecBase.SCHWEFEL), List.of(2, 2, 3, 3));
    static final CecHybrid H7 = new CecHybrid(
            List.of(CecBase.KATSUURA, CecBase.ACKLEY, CecBase.GRIEWANK_ROSENBROCK, CecBase.SCHWEFEL, CecBase.RASTRIGIN),
            List.of(1, 2, 2, 2, 3));
    static final CecHybrid H8 = new CecHybrid(
            List.of(CecBase.ELLIPTIC, CecBase.ACKLEY, CecBase.RASTRIGIN, CecBase.HG_BAT, CecBase.DISCUS),
            List.of(2, 2, 2, 2, 2));
    static final CecHybrid H9 = new CecHybrid(
            List.of(
                    CecBase.BENT_CIGAR,
                    CecBase.RASTRIGIN,
                    CecBase.GRIEWANK_ROSENBROCK,
                    CecBase.WEIERSTRASS,
                    CecBase.SCHAFFER_F6),
            List.of(2, 2, 2, 2, 2));

    @Override
    public double applyAsDouble(double[] y) {
        double sum = 0;
        int from = 0;
        for (int i = 0; i < parts.size(); i++) {
            int to = from + tenths.get(i) * y.length / 10;
            sum += parts.get(i).applyAsDouble(Arrays.copyOfRange(y, from, to));
            from = to;
        }
        return sum;
    }
}
