package org.paretosampling.core.internal.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * Minimises a cheap function with known gradients in a box, under constraints that hold at 0 or less, by sequential
 * quadratic programming. One slack variable makes each step possible, so where the constraints contradict each other it
 * ends at the point that is least far from the furthest of them.
 */
public final class SmoothProgram {
    /** The price of the slack, over the steepness of the cost. */
    private static final double PRICE = 1e3;

    private static final int MOST_RETREATS = 4;

    /** The cost and then each constraint at a point, with their gradients. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    public record Slopes(double[] values, double[][] gradients) {}

    /** The best point of the local models in some box, and what it would add to the cost, with the slack's price. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    public record Step(double[] to, double change, double slack, double[] multipliers) {}

    private final Function<double[], Slopes> functions;
    private final int n;
    private final double reach;
    private final Curvature curvature;
    private double[] x;
    private Slopes here;
    private double[] norms = {};
    private double[][] inverseRoot = {};
    private int programs;

    /** {@code reach} is about the length of the first step. */
    public SmoothProgram(Function<double[], Slopes> functions, double[] start, double reach) {
        this.functions = functions;
        this.n = start.length;
        this.reach = reach;
        this.x = start;
        this.here = functions.apply(start);
        this.curvature = new Curvature(n);
        double guess = steepness() / reach;
        curvature.reset(j -> guess);
    }

    public double[] point() {
        return x;
    }

    /** The number of quadratic programs solved so far, as a measure of the work. */
    public int programs() {
        return programs;
    }

    private double steepness() {
        double norm = Vectors.norm(here.gradients()[0]);
        return norm > 0 ? norm : 1;
    }

    /** Takes up to so many steps, until one is below that share of the way so far. The functions may have changed. */
    public void solve(double[] lower, double[] upper, int mostSteps, double tolerance) {
        double[] start = x;
        here = programs == 0 ? here : functions.apply(x);
        for (int k = 0; prepare() && k < mostSteps; k++) {
            Step step = step(here.values(), lower, upper).orElse(null);
            double length = step == null ? 0 : distance(step.to(), x);
            if (step == null || !take(step, lower, upper)) {
                return;
            } else if (length <= tolerance * distance(start, x)) {
                prepare();
                return;
            }
        }
    }

    private static double distance(double[] a, double[] b) {
        return Vectors.largest(Vectors.plus(a, -1, b));
    }

    private boolean prepare() {
        norms = Arrays.stream(here.gradients()).mapToDouble(Vectors::norm).toArray();
        double[][] root = curvature.inverseRoot().orElse(null);
        inverseRoot = new double[root == null ? 0 : n + 1][];
        for (int j = 0; root != null && j <= n; j++) {
            inverseRoot[j] = j < n ? Arrays.copyOf(root[j], n + 1) : new double[n + 1];
            inverseRoot[j][n] = j < n ? 0 : Math.sqrt(reach / PRICE / steepness());
        }
        return root != null;
    }

    /** The step that the models at the end of {@link #solve} advise within another box. */
    public Optional<Step> step(double[] lower, double[] upper) {
        return inverseRoot.length == 0 ? Optional.empty() : step(here.values(), lower, upper);
    }

    private Optional<Step> step(double[] values, double[] lower, double[] upper) {
        programs++;
        int count = values.length - 1;
        double[][] rows = new double[count + 2 * n + 1][n + 1];
        double[] bounds = new double[rows.length];
        for (int i = 0; i < count; i++) {
            double factor = norms[i + 1] > 0 ? Math.sqrt(0.5) / norms[i + 1] : 0;
            for (int j = 0; j < n; j++) {
                rows[i][j] = factor * here.gradients()[i + 1][j];
            }
            rows[i][n] = -Math.sqrt(0.5);
            bounds[i] = -factor * values[i + 1];
        }
        for (int j = 0; j < n; j++) {
            rows[count + 2 * j][j] = 1;
            rows[count + 2 * j + 1][j] = -1;
            bounds[count + 2 * j] =
                    upper[j] - x[j] + 1e-10 * reach; // so that equal bounds do not contradict each other
            bounds[count + 2 * j + 1] = x[j] - lower[j] + 1e-10 * reach;
        }
        rows[count + 2 * n][n] = -1;
        double[] gradient = Arrays.copyOf(here.gradients()[0], n + 1);
        gradient[n] = PRICE * steepness();
        return QuadraticProgram.solve(inverseRoot, gradient, rows, bounds).map(solution -> {
            double[] to = new double[n];
            Arrays.setAll(to, j -> Math.max(lower[j], Math.min(upper[j], x[j] + solution.point()[j])));
            double[] move = Vectors.plus(to, -1, x);
            double change = Vectors.dot(gradient, solution.point()) + Vectors.dot(move, curvature.times(move)) / 2;
            return new Step(to, change, solution.point()[n], Arrays.copyOf(solution.multipliers(), count));
        });
    }

    /** Moves along the step as far as a merit function falls, and tells whether it did. */
    private boolean take(Step step, double[] lower, double[] upper) {
        double[] move = Vectors.plus(step.to(), -1, x);
        double penalty = 1.5 * Vectors.sum(step.multipliers()) + 0.1 * steepness();
        double merit = merit(here, penalty);
        double[] to = step.to();
        Slopes there = functions.apply(to);
        if (!(merit(there, penalty) < merit) && violation(there) > step.slack()) {
            // The second-order correction: the step again, with what the linear models missed.
            double[] values = there.values().clone();
            Arrays.setAll(values, i -> values[i] - Vectors.dot(here.gradients()[i], move));
            to = step(values, lower, upper).orElse(step).to();
            there = functions.apply(to);
        }
        int retreats = 0;
        while (!(merit(there, penalty) < merit)) {
            if (++retreats > MOST_RETREATS) {
                return false;
            }
            to = Vectors.plus(x, Math.pow(0.25, retreats), move);
            there = functions.apply(to);
        }
        double[] change = Vectors.plus(there.gradients()[0], -1, here.gradients()[0]);
        for (int i = 1; i < norms.length; i++) {
            if (step.multipliers()[i - 1] > 0 && norms[i] > 0) {
                double multiplier = step.multipliers()[i - 1] * Math.sqrt(0.5) / norms[i];
                Vectors.addTo(change, multiplier, Vectors.plus(there.gradients()[i], -1, here.gradients()[i]));
            }
        }
        curvature.learn(Vectors.plus(to, -1, x), change, retreats == 0);

        x = to;
        here = there;
        return true;
    }

    private double merit(Slopes at, double penalty) {
        return at.values()[0] + penalty * violation(at);
    }

    /** The distance to the furthest of the violated constraints. */
    private double violation(Slopes at) {
        double most = 0;
        for (int i = 1; i < norms.length; i++) {
            most = norms[i] > 0 ? Math.max(most, at.values()[i] / norms[i]) : most;
        }
        return most;
    }
}
