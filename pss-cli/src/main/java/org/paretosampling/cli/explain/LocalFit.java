package org.paretosampling.cli.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.paretosampling.cli.explain.Neighbourhood.Neighbour;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.internal.math.Vectors;

/**
 * One output near a design, as a quadratic that is fitted by Bayesian least squares. A call at distance r may miss the
 * quadratic by noise, by a kink that grows with r, and by terms that grow with its square and its cube. The sizes of these
 * are found by their likelihood, so near calls count most where the output is exact, and far ones where it is rough.
 */
final class LocalFit {
    /** With more coordinates the work must be cut: the quadratic has no products, and one radius and one start are tried. */
    private static final int MOST_FOR_PRODUCTS = 12;

    /** The calls needed beyond one for each coordinate, so that some are left to judge the fit. */
    private static final int SPARE_CALLS = 8;

    /** There must be a call for each coordinate within this share of the ranges, or the fit is of some other place. */
    private static final double FURTHEST = 0.2;

    /** Far calls may be in another regime, so the calls within each of these distances are fitted, and the sharpest fit is kept. */
    private static final double[] RADII = {Double.POSITIVE_INFINITY, 0.15, 0.03};

    /** A fit to a part of the calls needs so many for each coordinate, or it would be sharp by luck. */
    private static final int CALLS_FOR_A_PART = 4;

    /** The powers of the distance in a call's error are 0 to 3. The size of the curvature is held after theirs. */
    private static final int POWERS = 4;

    /** In units of the output's spread: a slope that is as good as unknown, and the least and greatest size of an error. */
    private static final double UNKNOWN = 1e4;

    private static final double LEAST_SIZE = 1e-14;

    /** Each size is raised until the logarithm of the likelihood has fallen by this much, as few calls can hide it. */
    private static final double DOUBT = 1.5;

    /** The standard errors in a margin. It is more than 2, since the errors of neighbouring calls are alike. */
    private static final double WIDTH = 3;

    private final int n;
    private final int terms;
    private final List<Neighbour> calls;
    private final double[][] features;
    private final double[] levels;
    private final double spread;
    private final double leastNoise;

    /** The distance within which there are just enough calls for slopes. */
    private final double nearest;

    private final double[] likeliest;
    private final double[] coefficients;

    /** Times its transpose, the covariance of the coefficients. */
    private final DMatrixRMaj root;

    /** Empty if too few calls nearby have the output. {@code resolution} is the least change that it has ever shown. */
    static Optional<LocalFit> of(List<Neighbour> neighbours, int output, double resolution) {
        List<Neighbour> calls = neighbours.stream()
                .filter(call -> Math.abs(call.row().outputs()[output]) < 1e150)
                .toList();
        double[] distances = calls.stream()
                .mapToDouble(Neighbour::distance)
                .filter(distance -> distance > 0)
                .toArray();
        int n = calls.isEmpty() ? 0 : calls.get(0).offset().length;
        if (distances.length < n + SPARE_CALLS || distances[n - 1] > FURTHEST) {
            return Optional.empty();
        }
        double spread = spreadOf(calls, output);
        return DoubleStream.of(RADII)
                .limit(n <= MOST_FOR_PRODUCTS ? RADII.length : 1)
                .mapToInt(radius -> (int) Arrays.stream(distances)
                        .filter(distance -> distance <= radius)
                        .count())
                .filter(count -> count == distances.length || count >= CALLS_FOR_A_PART * n + SPARE_CALLS)
                .distinct()
                .mapToObj(count -> new LocalFit(
                        calls.subList(0, calls.size() - distances.length + count),
                        distances[n - 1],
                        output,
                        resolution,
                        spread))
                .min(Comparator.comparingDouble(LocalFit::vagueness));
    }

    /** The logarithm of the product of the slopes' margins. */
    private double vagueness() {
        return IntStream.range(0, n)
                .mapToDouble(j -> Math.log(slope(j).margin()))
                .sum();
    }

    private LocalFit(List<Neighbour> calls, double nearest, int output, double resolution, double spread) {
        this.calls = calls;
        this.n = calls.get(0).offset().length;
        this.features = calls.stream().map(call -> features(call.offset())).toArray(double[][]::new);
        this.nearest = nearest;
        this.terms = features[0].length;
        double origin = calls.get(0).row().outputs()[output];
        this.spread = spread;
        this.levels = calls.stream()
                .mapToDouble(call -> (call.row().outputs()[output] - origin) / spread)
                .toArray();
        this.leastNoise = Math.max(LEAST_SIZE, Math.max(resolution / 3, 4 * Math.ulp(origin)) / spread);

        this.likeliest = Stream.of(1e-2, leastNoise)
                .limit(n <= MOST_FOR_PRODUCTS ? 2 : 1)
                .map(noise -> likeliestFrom(new double[] {Math.max(noise, leastNoise), 1e-2, 1, 1, 10}))
                .max(Comparator.comparingDouble(this::logLikelihood))
                .orElseThrow();
        DMatrixRMaj triangle = triangle(cautious(likeliest));
        this.root = new DMatrixRMaj(terms, terms);
        this.coefficients = new double[terms];
        invert(triangle);
    }

    /** The typical change across the whole range, judged by the further half of the calls. */
    static double spreadOf(List<Neighbour> calls, int output) {
        double origin = calls.get(0).row().outputs()[output];
        double[] rates = calls.stream()
                .skip(calls.size() / 2)
                .mapToDouble(call -> Math.abs(call.row().outputs()[output] - origin) / call.distance())
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .toArray();
        return rates.length == 0 ? 1 : new Sample(DoubleStream.of(rates)).median();
    }

    /** 1, the offsets, their squares, and their products. */
    private double[] features(double[] offset) {
        DoubleStream.Builder all = DoubleStream.builder().add(1);
        Arrays.stream(offset).forEach(all);
        Arrays.stream(offset).forEach(each -> all.add(each * each));
        for (int i = 0; n <= MOST_FOR_PRODUCTS && i < n; i++) {
            for (int j = 0; j < i; j++) {
                all.add(offset[i] * offset[j]);
            }
        }
        return all.build().toArray();
    }

    private static double error(double[] sizes, double distance) {
        double variance = 0;
        double power = 1;
        for (int k = 0; k < POWERS; k++, power *= distance) {
            variance += sizes[k] * power * sizes[k] * power;
        }
        return Math.sqrt(variance);
    }

    /** The R of the QR decomposition of the weighted calls and the priors, with the levels as its last column. */
    private DMatrixRMaj triangle(double[] sizes) {
        DMatrixRMaj system = new DMatrixRMaj(calls.size() + terms, terms + 1);
        for (int k = 0; k < calls.size(); k++) {
            double weight = 1 / error(sizes, calls.get(k).distance());
            for (int t = 0; t < terms; t++) {
                system.unsafe_set(k, t, weight * features[k][t]);
            }
            system.unsafe_set(k, terms, weight * levels[k]);
        }
        for (int t = 0; t < terms; t++) {
            system.unsafe_set(calls.size() + t, t, 1 / (t <= n ? UNKNOWN : sizes[POWERS]));
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
        qr.decompose(system); // its only complaint is a last column that is fitted exactly
        return qr.getR(null, true);
    }

    private double logLikelihood(double[] sizes) {
        DMatrixRMaj triangle = triangle(sizes);
        return -Math.pow(triangle.get(terms, terms), 2) / 2
                - calls.stream()
                        .mapToDouble(call -> Math.log(error(sizes, call.distance())))
                        .sum()
                - (terms - n - 1) * Math.log(sizes[POWERS])
                - IntStream.range(0, terms)
                        .mapToDouble(t -> Math.log(Math.abs(triangle.get(t, t))))
                        .sum();
    }

    /** A search along one size at a time, in ever finer steps. */
    private double[] likeliestFrom(double[] start) {
        double[] sizes = start;
        double best = logLikelihood(sizes);
        for (double factor : new double[] {100, 100, 10, 10, 3}) {
            for (int k = 0; k < sizes.length; k++) {
                for (double change : new double[] {factor, 1 / factor}) {
                    double before = best;
                    for (double[] next = scaled(sizes, k, change); ; next = scaled(sizes, k, change)) {
                        double likelihood = next[k] == sizes[k] ? best : logLikelihood(next);
                        if (!(likelihood > best + 0.05)) {
                            break;
                        }
                        sizes = next;
                        best = likelihood;
                    }
                    if (best > before) {
                        break;
                    }
                }
            }
        }
        return sizes;
    }

    private double[] cautious(double[] sizes) {
        double least = logLikelihood(sizes) - DOUBT;
        double[] raised = sizes.clone();
        for (int k = 0; k < sizes.length; k++) {
            double[] tried = sizes;
            for (double factor : new double[] {30, 2}) {
                while (tried[k] < UNKNOWN && logLikelihood(scaled(tried, k, factor)) > least) {
                    tried = scaled(tried, k, factor);
                }
            }
            raised[k] = tried[k];
        }
        return raised;
    }

    private double[] scaled(double[] sizes, int k, double factor) {
        double[] changed = sizes.clone();
        changed[k] = Math.max(k == 0 ? leastNoise : LEAST_SIZE, Math.min(UNKNOWN, factor * sizes[k]));
        return changed;
    }

    private void invert(DMatrixRMaj triangle) {
        double[] square = new double[terms * terms];
        for (int t = 0; t < terms; t++) {
            System.arraycopy(triangle.data, t * (terms + 1), square, t * terms, terms);
            coefficients[t] = triangle.get(t, terms);
        }
        TriangularSolver_DDRM.solveU(square, coefficients, terms);
        for (int t = 0; t < terms; t++) {
            double[] column = new double[terms];
            column[t] = 1;
            TriangularSolver_DDRM.solveU(square, column, terms);
            for (int row = 0; row < terms; row++) {
                root.set(row, t, column[row]);
            }
        }
    }

    /** How much the output changes across a whole range: typically, or by its steepest known slope if that is more. */
    double usualSlope() {
        return Math.max(spread, steepestSlope());
    }

    /** The largest magnitude of a slope whose sign and size are known; 0 if there is none. */
    double steepestSlope() {
        return IntStream.range(0, n)
                .mapToObj(this::slope)
                .filter(Uncertain::isClear)
                .mapToDouble(slope -> Math.abs(slope.value()))
                .max()
                .orElse(0);
    }

    /** The slope for a whole range of coordinate j. How the nearest calls miss the quadratic is no error that more calls would average out. */
    Uncertain slope(int j) {
        double[] weights = new double[terms];
        weights[1 + j] = 1;
        return combination(weights, misfit(nearest) / nearest);
    }

    /** The change of the output when coordinate j moves by this share of its range. */
    Uncertain change(int j, double share) {
        double[] offset = new double[n];
        offset[j] = share;
        double[] weights = features(offset);
        weights[0] = 0;
        double distance = Math.max(nearest, Math.abs(share));
        return combination(weights, misfit(distance) * Math.abs(share) / distance);
    }

    /** By how much the output itself, without its noise, misses the quadratic at this distance. */
    private double misfit(double distance) {
        double[] withoutNoise = likeliest.clone();
        withoutNoise[0] = 0;
        return error(withoutNoise, distance);
    }

    private Uncertain combination(double[] weights, double misfit) {
        double variance = misfit * misfit;
        for (int t = 0; t < terms; t++) {
            double part = 0;
            for (int row = 0; row <= t; row++) {
                part += weights[row] * root.get(row, t);
            }
            variance += part * part;
        }
        return new Uncertain(Vectors.dot(weights, coefficients), WIDTH * Math.sqrt(variance)).times(spread);
    }

    /** Slopes that the calls leave possible, scattered so that two standard deviations make a margin. */
    double[] possibleSlopes(Random random) {
        double[] normal =
                DoubleStream.generate(random::nextGaussian).limit(terms).toArray();
        double[] slopes = new double[n];
        for (int j = 0; j < n; j++) {
            double error = misfit(nearest) / nearest * random.nextGaussian();
            for (int t = 1 + j; t < terms; t++) {
                error += root.get(1 + j, t) * normal[t];
            }
            slopes[j] = spread * (coefficients[1 + j] + WIDTH / 2 * error);
        }
        return slopes;
    }
}
