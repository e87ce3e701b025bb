package org.paretosampling.problems;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.paretosampling.problems.Formulas.sphere;
import static org.paretosampling.problems.Formulas.square;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The base functions of CEC 2017, each with the scale and offset that the competition's program gives it. */
@SuppressWarnings("ImmutableEnumChecker") // the formulas keep no state
enum CecBase implements ToDoubleFunction<double[]> {
    BENT_CIGAR(1, 0, z -> square(z[0]) + 1e6 * squaresAfterFirst(z)),
    DISCUS(1, 0, z -> 1e6 * square(z[0]) + squaresAfterFirst(z)),
    ELLIPTIC(1, 0, CecBase::elliptic),
    ROSENBROCK(0.02048, 1, Formulas::rosenbrock),
    RASTRIGIN(0.0512, 0, Formulas::rastrigin),
    GRIEWANK(6, 0, Formulas::griewank),
    ACKLEY(1, 0, Formulas::ackley),
    SCHWEFEL(10, 420.9687462275036, z -> sum(z, t -> 418.9828872724338 - foldedWave(t, z.length))),
    HAPPY_CAT(0.05, -1, z -> sqrt(sqrt(abs(sphere(z) - z.length))) + slope(z)),
    HG_BAT(0.05, -1, z -> sqrt(abs(square(sphere(z)) - square(sum(z, t -> t)))) + slope(z)),
    SCHAFFER_F6(1, 0, z -> sumOverRing(z, CecBase::schaffer)),
    KATSUURA(0.05, 0, CecBase::katsuura),
    GRIEWANK_ROSENBROCK(0.05, 1, z -> sumOverRing(z, CecBase::griewankOfRosenbrock)),
    WEIERSTRASS(0.005, 0, z -> sum(z, CecBase::weierstrass) - z.length * weierstrass(0));

    private final double scale;
    private final double offset;
    private final ToDoubleFunction<double[]> formula;

    CecBase(double scale, double offset, ToDoubleFunction<double[]> formula) {
        this.scale = scale;
        this.offset = offset;
        this.formula = formula;
    }

    @Override
    public double applyAsDouble(double[] v) {
        double[] z = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            z[i] = scale * v[i] + offset;
        }
        return formula.applyAsDouble(z);
    }

    private static double sum(double[] z, DoubleUnaryOperator term) {
        double sum = 0;
        for (double value : z) {
            sum += term.applyAsDouble(value);
        }
        return sum;
    }

    /** Over each pair of neighbours, the last and the first among them. */
    private static double sumOverRing(double[] z, DoubleBinaryOperator term) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += term.applyAsDouble(z[i], z[(i + 1) % z.length]);
        }
        return sum;
    }

    private static double squaresAfterFirst(double[] z) {
        double sum = 0;
        for (int i = 1; i < z.length; i++) {
            sum += square(z[i]);
        }
        return sum;
    }

    private static double elliptic(double[] z) {
        double ratio = pow(10, 6.0 / (z.length - 1));
        double weight = 1;
        double sum = 0;
        for (double value : z) {
            sum += weight * square(value);
            weight *= ratio;
        }
        return sum;
    }

    private static double foldedWave(double t, int length) {
        if (abs(t) <= 500) {
            return t * sin(sqrt(abs(t)));
        }
        double folded = 500 - (abs(t) - 500 * Math.floor(abs(t) / 500));
        return Math.signum(t) * folded * sin(sqrt(folded)) - square(abs(t) - 500) / (10_000.0 * length);
    }

    private static double slope(double[] z) {
        return (sphere(z) / 2 + sum(z, t -> t)) / z.length + 0.5;
    }

    private static double schaffer(double a, double b) {
        double q = a * a + b * b;
        return 0.5 + (square(sin(sqrt(q))) - 0.5) / square(1 + 0.001 * q);
    }

    private static double katsuura(double[] z) {
        double exponent = 10 / pow(z.length, 1.2);
        double product = 1;
        for (int i = 0; i < z.length; i++) {
            double roughness = 0;
            for (int j = 1; j <= 32; j++) {
                double power = 1L << j;
                roughness += abs(power * z[i] - Math.floor(power * z[i] + 0.5)) / power;
            }
            product *= pow(1 + (i + 1) * roughness, exponent);
        }
        return 10 / square(z.length) * (product - 1);
    }

    private static double griewankOfRosenbrock(double a, double b) {
        double t = Formulas.rosenbrockTerm(a, b);
        return t * t / 4000 - cos(t) + 1;
    }

    private static double weierstrass(double t) {
        double amplitude = 1;
        double frequency = 1;
        double sum = 0;
        for (int j = 0; j <= 20; j++) {
            sum += amplitude * cos(2 * PI * frequency * (t + 0.5));
            amplitude /= 2;
            frequency *= 3;
        }
        return sum;
    }
}
