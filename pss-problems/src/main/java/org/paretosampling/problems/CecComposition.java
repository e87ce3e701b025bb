package org.paretosampling.problems;

import static org.paretosampling.problems.CecBase.ACKLEY;
import static org.paretosampling.problems.CecBase.BENT_CIGAR;
import static org.paretosampling.problems.CecBase.DISCUS;
import static org.paretosampling.problems.CecBase.ELLIPTIC;
import static org.paretosampling.problems.CecBase.GRIEWANK;
import static org.paretosampling.problems.CecBase.HAPPY_CAT;
import static org.paretosampling.problems.CecBase.HG_BAT;
import static org.paretosampling.problems.CecBase.RASTRIGIN;
import static org.paretosampling.problems.CecBase.ROSENBROCK;
import static org.paretosampling.problems.CecBase.SCHAFFER_F6;
import static org.paretosampling.problems.CecBase.SCHWEFEL;
import static org.paretosampling.problems.CecHybrid.H5;
import static org.paretosampling.problems.CecHybrid.H6;
import static org.paretosampling.problems.CecHybrid.H7;
import static org.paretosampling.problems.CecHybrid.H8;
import static org.paretosampling.problems.CecHybrid.H9;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;

/**
 * F21 to F30 of CEC 2017 (Awad, Ali, Suganthan, Liang and Qu, 2016), as the competition's program evaluates them.
 * Its report and the PSS paper's Table 6 both differ from that program.
 */
final class CecComposition implements ToDoubleFunction<double[]> {
    static final int FIRST = 21;
    static final int LAST = 30;

    private static final int FIRST_OF_HYBRIDS = 29;
    private static final double WEIGHT_AT_CENTRE = 1e99;

    private record Term(ToDoubleFunction<double[]> function, double sigma, double lambda) {}

    private final int number;
    private final List<Term> terms;
    private final double[][] centres;

    /** The components' matrices, one under another. */
    private final double[][] rows;

    /** The components' orders of their rows, end to end. */
    private final int[] order;

    CecComposition(int number, int n, CecData data) {
        this.number = number;
        this.terms = terms(number);
        this.centres = data.centres(number, terms.size());
        this.rows = data.matrices(number, n, terms.size());
        this.order = number >= FIRST_OF_HYBRIDS
                ? data.permutations(number, n, terms.size())
                : IntStream.range(0, rows.length).map(i -> i % n).toArray();
    }

    static void check(int number, int n) {
        Checks.range("the number of a CEC 2017 composition", number, FIRST, LAST);
        List<Integer> allowed = number >= FIRST_OF_HYBRIDS ? List.of(10, 30, 50, 100) : List.of(2, 10, 30, 50, 100);
        Checks.require(
                allowed.contains(n), "the dimension of CEC2017_F%d must be one of %s, but is %d", number, allowed, n);
    }

    static TestProblem problem(int number, int n, CecData data) {
        CecComposition function = new CecComposition(number, n, data);
        return new TestProblem(
                "CEC2017_F" + number + "_" + n,
                SearchSpace.box(n, -100, 100),
                function,
                List.of(),
                100.0 * number,
                Arrays.copyOf(function.centres[0], n));
    }

    private static List<Term> terms(int number) {
        return switch (number) {
            case 21 -> List.of(new Term(ROSENBROCK, 10, 1), new Term(ELLIPTIC, 20, 1e-6), new Term(RASTRIGIN, 30, 1));
            case 22 -> List.of(new Term(RASTRIGIN, 10, 1), new Term(GRIEWANK, 20, 10), new Term(SCHWEFEL, 30, 1));
            case 23 ->
                List.of(
                        new Term(ROSENBROCK, 10, 1),
                        new Term(ACKLEY, 20, 10),
                        new Term(SCHWEFEL, 30, 1),
                        new Term(RASTRIGIN, 40, 1));
            case 24 ->
                List.of(
                        new Term(ACKLEY, 10, 10),
                        new Term(ELLIPTIC, 20, 1e-6),
                        new Term(GRIEWANK, 30, 10),
                        new Term(RASTRIGIN, 40, 1));
            case 25 ->
                List.of(
                        new Term(RASTRIGIN, 10, 10),
                        new Term(HAPPY_CAT, 20, 1),
                        new Term(ACKLEY, 30, 10),
                        new Term(DISCUS, 40, 1e-6),
                        new Term(ROSENBROCK, 50, 1));
            case 26 ->
                List.of(
                        new Term(SCHAFFER_F6, 10, 5e-4),
                        new Term(SCHWEFEL, 20, 1),
                        new Term(GRIEWANK, 20, 10),
                        new Term(ROSENBROCK, 30, 1),
                        new Term(RASTRIGIN, 40, 10));
            case 27 ->
                List.of(
                        new Term(HG_BAT, 10, 10),
                        new Term(RASTRIGIN, 20, 10),
                        new Term(SCHWEFEL, 30, 2.5),
                        new Term(BENT_CIGAR, 40, 1e-26),
                        new Term(ELLIPTIC, 50, 1e-6),
                        new Term(SCHAFFER_F6, 60, 5e-4));
            case 28 ->
                List.of(
                        new Term(ACKLEY, 10, 10),
                        new Term(GRIEWANK, 20, 10),
                        new Term(DISCUS, 30, 1e-6),
                        new Term(ROSENBROCK, 40, 1),
                        new Term(HAPPY_CAT, 50, 1),
                        new Term(SCHAFFER_F6, 60, 5e-4));
            case 29 -> List.of(new Term(H5, 10, 1), new Term(H6, 30, 1), new Term(H7, 50, 1));
            default -> List.of(new Term(H5, 10, 1), new Term(H8, 30, 1), new Term(H9, 50, 1));
        };
    }

    @Override
    public double applyAsDouble(double[] x) {
        double weights = 0;
        double weighted = 0;
        double plain = 0;
        for (int k = 0; k < terms.size(); k++) {
            double[] offset = offset(x, k);
            double distance = Formulas.sphere(offset);
            double spread = 2 * x.length * Formulas.square(terms.get(k).sigma());
            double weight = distance == 0 ? WEIGHT_AT_CENTRE : Math.exp(-distance / spread) / Math.sqrt(distance);
            double value = terms.get(k).lambda() * component(offset, k) + 100 * k;
            weights += weight;
            weighted += weight * value;
            plain += value;
        }
        return 100 * number + (weights > 0 ? weighted / weights : plain / terms.size());
    }

    double[] offset(double[] x, int k) {
        double[] offset = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            offset[j] = x[j] - centres[k][j];
        }
        return offset;
    }

    double component(double[] offset, int k) {
        int n = offset.length;
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            double[] row = rows[k * n + order[k * n + i]];
            double sum = 0;
            for (int j = 0; j < n; j++) {
                sum += row[j] * offset[j];
            }
            y[i] = sum;
        }
        return terms.get(k).function().applyAsDouble(y);
    }
}
