package org.paretosampling.core.internal.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.math.QuadraticProgram;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.rule.Tangents;

/** The quadratic model of the cost and the linear ones of the constraints at one point, and the steps that they advise. */
final class Models {
    /** A step that only restores feasibility pays this much for its length, beside the violation that it leaves. */
    private static final double RESTRAINT = 1e-3;

    /** Further violated constraints must only not get worse, since the work grows with the cube of the slacks. */
    private static final int MOST_SLACKS = 60;

    /** A step may pass a rule by this much, so that the two sides of an equality never contradict each other. */
    private static final double LEAST_ROOM = 1e-15;

    /**
     * A step, and the multiplier of each output and of each side of a rule.
     *
     * @param restoring whether the constraints cannot be met in the trust region, so that it only lessens their violation
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Step(double[] move, double[] multipliers, double[] ruleMultipliers, boolean restoring) {}

    final Sample here;
    final double[][] gradients;
    final double[] norms;

    /** The constraints that have a value and a slope. */
    final int[] modelled;

    private final Tangents rules;

    /** The sides of rules that have a slope. Their rows come after those of the constraints and the bounds. */
    private final int[] edges;

    private final double[][] inverseRoot;
    private final double[][] rows;
    private final double radius;
    private final int n;

    Models(Sample here, double[][] gradients, Tangents rules, double[][] inverseRoot, double radius) {
        this.here = here;
        this.gradients = gradients;
        this.inverseRoot = inverseRoot;
        this.radius = radius;
        this.n = here.x().length;
        this.norms = Arrays.stream(gradients).mapToDouble(Vectors::norm).toArray();
        this.modelled = IntStream.range(1, gradients.length)
                .filter(i -> here.knows(i) && norms[i] > 0 && Double.isFinite(norms[i]))
                .toArray();
        this.rules = rules;
        this.edges = IntStream.range(0, rules.excesses().length)
                .filter(side -> rules.steepness(side) > 0 && Double.isFinite(rules.excesses()[side]))
                .toArray();
        this.rows = new double[edgeRow(edges.length)][n];
        for (int k = 0; k < edges.length; k++) {
            Vectors.addTo(rows[edgeRow(k)], 1 / rules.steepness(edges[k]), rules.gradients()[edges[k]]);
        }
        for (int k = 0; k < modelled.length; k++) {
            Vectors.addTo(rows[k], 1 / norms[modelled[k]], gradients[modelled[k]]);
        }
        for (int j = 0; j < n; j++) {
            rows[modelled.length + 2 * j][j] = 1;
            rows[modelled.length + 2 * j + 1][j] = -1;
        }
    }

    private int edgeRow(int edge) {
        return modelled.length + 2 * n + edge;
    }

    /** The best step in the trust region if the constraints had these values here. */
    Optional<Step> step(double[] values) {
        return QuadraticProgram.solve(inverseRoot, gradients[0], rows, bounds(values))
                .map(solution -> {
                    double[] multipliers = new double[gradients.length];
                    multipliers[0] = 1;
                    for (int k = 0; k < modelled.length; k++) {
                        multipliers[modelled[k]] = solution.multipliers()[k] / norms[modelled[k]];
                    }
                    double[] ruleMultipliers = new double[rules.excesses().length];
                    for (int k = 0; k < edges.length; k++) {
                        ruleMultipliers[edges[k]] = solution.multipliers()[edgeRow(k)] / rules.steepness(edges[k]);
                    }
                    return new Step(solution.point(), multipliers, ruleMultipliers, false);
                });
    }

    /** The step that leaves the least squared distance from the violated constraints, each of which gets a slack. */
    Optional<Step> restoringStep(double[] values) {
        double[] bounds = bounds(values);
        int[] violated = IntStream.range(0, modelled.length)
                .filter(k -> bounds[k] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> bounds[k]))
                .mapToInt(k -> k)
                .toArray();
        for (int s = MOST_SLACKS; s < violated.length; s++) {
            bounds[violated[s]] = 0;
        }
        violated = Arrays.copyOf(violated, Math.min(MOST_SLACKS, violated.length));
        int size = n + violated.length;
        double[][] widened =
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
        double[][] root = new double[size][size];
        for (int j = 0; j < size; j++) {
            root[j][j] = j < n ? 1 / Math.sqrt(RESTRAINT) : 1;
        }
        for (int s = 0; s < violated.length; s++) {
            widened[violated[s]][n + s] = -1;
        }
        return QuadraticProgram.solve(root, new double[size], widened, bounds)
                .map(solution -> new Step(
                        Arrays.copyOf(solution.point(), n),
                        new double[gradients.length],
                        new double[rules.excesses().length],
                        true));
    }

    private double[] bounds(double[] values) {
        double[] bounds = new double[rows.length];
        for (int k = 0; k < modelled.length; k++) {
            bounds[k] = -values[modelled[k]] / norms[modelled[k]];
        }
        for (int j = 0; j < n; j++) {
            bounds[modelled.length + 2 * j] = Math.min(radius, 1 - here.x()[j]);
            bounds[modelled.length + 2 * j + 1] = Math.min(radius, here.x()[j]);
        }
        for (int k = 0; k < edges.length; k++) {
            bounds[edgeRow(k)] = Math.max(LEAST_ROOM, -rules.excesses()[edges[k]] / rules.steepness(edges[k]));
        }
        return bounds;
    }

    /** The constraints' values raised by the margins, so that a step aims inside; in a narrow range, at most at its middle. */
    double[] withMargins(double[] values, IntToDoubleFunction margin) {
        double[] raised = values.clone();
        for (int i : modelled) {
            double width = -(here.y()[i] + here.y()[i % 2 == 1 ? i + 1 : i - 1]);
            raised[i] += width >= 0 ? Math.min(margin.applyAsDouble(i), 0.45 * width) : margin.applyAsDouble(i);
        }
        return raised;
    }

    /** Whether the sample failed, or violates a constraint that gave no warning. */
    boolean isWall(Sample sample) {
        return sample.blind()
                || IntStream.range(1, norms.length)
                        .anyMatch(i -> sample.violates(i) && !here.violates(i) && Arrays.binarySearch(modelled, i) < 0);
    }

    /** The sum of the sample's distances from the constraints that it violates. */
    double distance(Sample sample) {
        return IntStream.of(modelled)
                .filter(sample::violates)
                .mapToDouble(i -> sample.y()[i] / norms[i])
                .sum();
    }

    /** Whether the bounds, rules and constraints that press on the step leave it no freedom. */
    boolean isAtAVertex(Step step) {
        long atBounds = Arrays.stream(here.x())
                .filter(key -> Math.min(key, 1 - key) < 1e-12)
                .count();
        return atBounds
                        + Arrays.stream(step.ruleMultipliers())
                                .filter(multiplier -> multiplier > 0)
                                .count()
                        + IntStream.of(modelled)
                                .filter(i -> step.multipliers()[i] > 0)
                                .count()
                >= n;
    }

    /** What the linear models expect of the outputs after a move. */
    double[] expected(double[] move) {
        double[] y = here.y().clone();
        Arrays.setAll(y, i -> y[i] + Vectors.dot(gradients[i], move));
        return y;
    }
}
