package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.paretosampling.core.internal.math.SmoothProgram;
import org.paretosampling.core.internal.math.Vectors;

/**
 * The models of all outputs, fitted to one set of points.
 *
 * @param costs a model for each objective; none while one of them has no value at any point
 * @param bands what the constraints' models must keep within, and one for the region in which calls fail
 */
record Forecast(List<Kriging> costs, List<Band> bands) {
    /** The levels between which a model should lie. The lower one may be minus infinity. */
    record Band(Kriging model, double lower, double upper) {
        double halfWidth() {
            return (upper - lower) / 2;
        }
    }

    double[] levels(double[] x) {
        return costs.stream().mapToDouble(model -> model.at(x).level()).toArray();
    }

    /** The sum of the levels by which the point is expected to miss the bands. */
    double violation(double[] x) {
        double sum = 0;
        for (Band band : bands) {
            double level = band.model().at(x).level();
            sum += Math.max(0, Math.max(level - band.upper(), band.lower() - level));
        }
        return sum;
    }

    /** The logarithm of the expected gain times the chance of being feasible (Schonlau, Welch and Jones, 1998). */
    double worth(double[] x, Aim aim) {
        List<Kriging.At> objectives = costs.stream().map(model -> model.at(x)).toList();
        double worth = aim.logGain(
                objectives.stream().mapToDouble(Kriging.At::level).toArray(),
                objectives.stream().mapToDouble(Kriging.At::error).toArray());
        for (Band band : bands) {
            Kriging.At at = band.model().at(x);
            double error = at.error();
            worth += Normal.logBelow((band.upper() - at.level()) / error)
                    + Normal.logBelow((at.level() - band.lower()) / error);
        }
        return worth;
    }

    /** The aim's cost, and how far each band's sides are passed when it is narrowed by its margin. */
    SmoothProgram.Slopes slopes(double[] x, Aim aim, double[] margins) {
        List<Kriging.At> objectives = costs.stream().map(model -> model.at(x)).toList();
        double[] byLevel = new double[costs.size()];
        DoubleStream.Builder values = DoubleStream.builder();
        List<double[]> gradients = new ArrayList<>(List.of(new double[x.length]));
        values.add(aim.cost(objectives.stream().mapToDouble(Kriging.At::level).toArray(), byLevel));
        for (int i = 0; i < byLevel.length; i++) {
            Vectors.addTo(gradients.get(0), byLevel[i], objectives.get(i).gradient());
        }
        for (int b = 0; b < margins.length; b++) {
            Band band = bands.get(b);
            Kriging.At at = band.model().at(x);
            double[] gradient = at.gradient();
            values.add(at.level() - band.upper() + margins[b]);
            gradients.add(gradient);
            if (Double.isFinite(band.lower())) {
                values.add(band.lower() - at.level() + margins[b]);
                gradients.add(Vectors.plus(new double[x.length], -1, gradient));
            }
        }
        return new SmoothProgram.Slopes(values.build().toArray(), gradients.toArray(double[][]::new));
    }
}
