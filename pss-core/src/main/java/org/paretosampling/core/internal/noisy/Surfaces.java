package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.math.SmoothProgram;
import org.paretosampling.core.internal.math.Vectors;

/** Quadratic response surfaces of the cost and the constraints, fitted to far more calls than they have terms. */
final class Surfaces {
    /** The squared number of terms times the number of outputs, which the work for each call is proportional to. */
    private static final long MOST_WORK = 30_000;

    /** The least margin, as a share of a constraint's spread, so that rounding does not decide. */
    private static final double LEAST_MARGIN = 1e-3;

    private static final int MOST_STEPS = 60;

    private final Encoding encoding;
    private final Terms terms;

    /** For each place in a row of {@link Merit} but the last; none where too few calls have a value. */
    private final List<Optional<Regression>> fits = new ArrayList<>();

    Surfaces(Encoding encoding, List<Trail.Draw> draws) {
        this.encoding = encoding;
        this.terms = new Terms(draws.stream().map(Trail.Draw::keys).toList(), isAffordable(encoding, true));
        List<double[]> all = draws.stream()
                .map(draw -> terms.at(terms.coordinates(draw.keys())))
                .toList();
        for (int place = 0; place < draws.get(0).row().length - 1; place++) {
            int output = place;
            int[] known = IntStream.range(0, draws.size())
                    .filter(k -> Double.isFinite(draws.get(k).row()[output]))
                    .toArray();
            fits.add(
                    known.length < encoding.keyCount() + 3
                            ? Optional.empty()
                            : Optional.of(Regression.of(
                                    IntStream.of(known).mapToObj(all::get).toList(),
                                    IntStream.of(known)
                                            .mapToDouble(k -> draws.get(k).row()[output])
                                            .toArray())));
        }
    }

    private static boolean isAffordable(Encoding encoding, boolean products) {
        double count = Terms.count(encoding.keyCount(), products);
        return count * count * (1 + encoding.space().constraints()) <= MOST_WORK;
    }

    /** The number of terms, which are the squares alone if all products are too many; 0 if even those are. */
    static long size(Encoding encoding) {
        return isAffordable(encoding, false) ? Terms.count(encoding.keyCount(), isAffordable(encoding, true)) : 0;
    }

    /** The deviation of the better costs from their surface. */
    double scatter() {
        return fits.get(0).map(Regression::scatter).orElse(Double.NaN);
    }

    /** The forecast at a point, as a row of {@link Merit}. */
    double[] row(double[] keys) {
        double[] at = terms.at(terms.coordinates(keys));
        double[] row = new double[fits.size() + 1];
        for (int place = 0; place < fits.size(); place++) {
            row[place] =
                    fits.get(place).map(fit -> Vectors.dot(fit.factors(), at)).orElse(Double.NEGATIVE_INFINITY);
        }
        return row;
    }

    /**
     * The best keys near the start, with its discrete values.
     *
     * @param reach in standard deviations of the fitted points
     * @param margin for a constraint with this scatter
     */
    double[] best(double[] start, double reach, DoubleUnaryOperator margin) {
        double[] from = terms.coordinates(start);
        double[] ones = new double[from.length];
        Arrays.fill(ones, 1);
        double[] row = row(start);
        double[] margins = new double[fits.size()];
        for (int place = 1; place < margins.length; place++) {
            int upper = 1 + (place - 1) / 2 * 2;
            double wanted = fits.get(place)
                    .map(fit -> margin.applyAsDouble(fit.scatter() + LEAST_MARGIN * fit.spread()))
                    .orElse(0.0);
            margins[place] = Calls.withinBand(wanted / 2, row[upper], row[upper + 1]) * 2;
        }
        SmoothProgram program = new SmoothProgram(z -> slopes(z, start, margins), from, reach / 2);
        program.solve(Vectors.plus(from, -reach, ones), Vectors.plus(from, reach, ones), MOST_STEPS, 1e-6);
        double[] best = terms.keys(program.point());
        Arrays.setAll(
                best,
                j -> encoding.levels(j) > 0 || Double.isNaN(best[j]) ? start[j] : Math.max(0, Math.min(1, best[j])));
        return best;
    }

    private SmoothProgram.Slopes slopes(double[] z, double[] start, double[] margins) {
        DoubleStream.Builder values = DoubleStream.builder();
        List<double[]> gradients = new ArrayList<>();
        double[] at = terms.at(z);
        for (int place = 0; place < fits.size(); place++) {
            double[] factors = fits.get(place).map(Regression::factors).orElse(new double[at.length]);
            values.add(Vectors.dot(factors, at) + margins[place]);
            gradients.add(terms.gradient(factors, z));
        }
        double[] keys = terms.keys(z);
        for (int j = 0; j < keys.length; j++) {
            boolean fixed = encoding.levels(j) > 0;
            values.add(keys[j] - (fixed ? start[j] : 1)).add((fixed ? start[j] : 0) - keys[j]);
            gradients.add(terms.slopesOfKey(j));
            gradients.add(Vectors.plus(new double[z.length], -1, terms.slopesOfKey(j)));
        }
        return new SmoothProgram.Slopes(values.build().toArray(), gradients.toArray(double[][]::new));
    }
}
