package org.paretosampling.problems;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;

/** The functions of the paper's Table 1 in their standard definitions, and Rastrigin's. */
final class Formulas {
    private static final double[] HARTMANN_WEIGHTS = {1, 1.2, 3, 3.2};
    private static final double[][] HARTMANN_WIDTHS = {{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}};
    private static final double[][] HARTMANN_CENTRES = {
        {0.3689, 0.1170, 0.2673}, {0.4699, 0.4387, 0.7470}, {0.1091, 0.8732, 0.5547}, {0.0381, 0.5743, 0.8828}
    };

    private Formulas() {}

    static double square(double x) {
        return x * x;
    }

    static double sphere(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value * value;
        }
        return sum;
    }

    static double sumSquares(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (i + 1) * square(x[i]);
        }
        return sum;
    }

    static double chungReynolds(double[] x) {
        return square(sphere(x));
    }

    static double schwefel221(double[] x) {
        double most = 0;
        for (double value : x) {
            most = Math.max(most, abs(value));
        }
        return most;
    }

    static double schwefel222(double[] x) {
        double sum = 0;
        double product = 1;
        for (double value : x) {
            sum += abs(value);
            product = value == 0 ? 0 : product * abs(value); // a product that has overflowed must not become NaN
        }
        return sum + product;
    }

    static double rosenbrock(double[] x) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            sum += rosenbrockTerm(x[i], x[i + 1]);
        }
        return sum;
    }

    static double rosenbrockTerm(double a, double b) {
        return 100 * square(a * a - b) + square(a - 1);
    }

    static double trid(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += square(x[i] - 1) - (i > 0 ? x[i] * x[i - 1] : 0);
        }
        return sum;
    }

    static double zakharov(double[] x) {
        double s = 0;
        for (int i = 0; i < x.length; i++) {
            s += 0.5 * (i + 1) * x[i];
        }
        return sphere(x) + square(s) + square(square(s));
    }

    static double griewank(double[] x) {
        double product = 1;
        for (int i = 0; i < x.length; i++) {
            product *= cos(x[i] / sqrt(i + 1));
        }
        return 1 + sphere(x) / 4000 - product;
    }

    static double ackley(double[] x) {
        double waves = 0;
        for (double value : x) {
            waves += cos(2 * PI * value);
        }
        return 20 + Math.E - 20 * exp(-0.2 * sqrt(sphere(x) / x.length)) - exp(waves / x.length);
    }

    static double schwefel(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += 418.9829 - value * Math.sin(sqrt(abs(value)));
        }
        return sum;
    }

    static double shubert(double[] x) {
        double product = 1;
        for (double value : x) {
            double sum = 0;
            for (int j = 1; j <= 5; j++) {
                sum += j * cos((j + 1) * value + j);
            }
            product *= sum;
        }
        return product;
    }

    static double sixHumpCamel(double[] x) {
        double a = square(x[0]);
        double b = square(x[1]);
        return (4 - 2.1 * a + a * a / 3) * a + x[0] * x[1] + (4 * b - 4) * b;
    }

    static double goldsteinPrice(double[] x) {
        double a = x[0];
        double b = x[1];
        double u = 1 + square(a + b + 1) * (19 - 14 * a + 3 * a * a - 14 * b + 6 * a * b + 3 * b * b);
        double v = 30 + square(2 * a - 3 * b) * (18 - 32 * a + 12 * a * a + 48 * b - 36 * a * b + 27 * b * b);
        return u * v;
    }

    static double deJong5(double[] x) {
        double sum = 1.0 / 500;
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 5; column++) {
                double a = square(x[0] + 32 - 16 * column);
                double b = square(x[1] + 32 - 16 * row);
                sum += 1 / (5 * row + column + 1 + a * a * a + b * b * b);
            }
        }
        return 1 / sum;
    }

    static double hartmann3(double[] x) {
        double sum = 0;
        for (int i = 0; i < HARTMANN_WEIGHTS.length; i++) {
            double distance = 0;
            for (int j = 0; j < x.length; j++) {
                distance += HARTMANN_WIDTHS[i][j] * square(x[j] - HARTMANN_CENTRES[i][j]);
            }
            sum -= HARTMANN_WEIGHTS[i] * exp(-distance);
        }
        return sum;
    }

    static double rastrigin(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value * value - 10 * cos(2 * PI * value) + 10;
        }
        return sum;
    }
}
