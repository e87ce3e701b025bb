package org.paretosampling.benchmarks.problem;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.paretosampling.benchmarks.problem.Designs.sq;

import java.util.List;

/**
 * Ten designs that played no part in choosing APSS's settings: textbook structures, a hanging chain, and four problems
 * from Hock and Schittkowski and from CEC 2006. Each optimum is the best of 40 runs of SciPy's SLSQP on these formulas.
 */
public final class UnseenDesigns {
    public static final List<Design> ALL = List.of(
            Design.of("weldedBeam", 1.72485223475, x -> 1.10471 * sq(x[0]) * x[1] + 0.04811 * x[2] * x[3] * (14 + x[1]))
                    .from(0.1, 0.1, 0.1, 0.1)
                    .to(2, 10, 10, 2)
                    .atMostZero(x -> shear(x) - 13600)
                    .atMostZero(x -> 504000 / (x[3] * sq(x[2])) - 30000)
                    .atMostZero(x -> x[0] - x[3])
                    .atMostZero(x -> 0.10471 * sq(x[0]) + 0.04811 * x[2] * x[3] * (14 + x[1]) - 5)
                    .atMostZero(x -> 0.125 - x[0])
                    .atMostZero(x -> 2.1952 / (x[3] * pow(x[2], 3)) - 0.25)
                    .atMostZero(x -> 6000 - 102372.449 * (1 - 0.0282346 * x[2]) * x[2] * pow(x[3], 3)),
            Design.of(
                            "pressureVessel",
                            5885.33277356,
                            x -> 0.6224 * x[0] * x[2] * x[3]
                                    + 1.7781 * x[1] * sq(x[2])
                                    + 3.1661 * sq(x[0]) * x[3]
                                    + 19.84 * sq(x[0]) * x[2])
                    .from(0, 0, 10, 10)
                    .to(99, 99, 200, 200)
                    .atMostZero(x -> 0.0193 * x[2] - x[0])
                    .atMostZero(x -> 0.00954 * x[2] - x[1])
                    .atMostZero(x -> 1296000 - PI * sq(x[2]) * (x[3] + 4 * x[2] / 3)),
            Design.of(
                            "speedReducer",
                            2994.47106615,
                            x -> 0.7854 * x[0] * sq(x[1]) * (3.3333 * sq(x[2]) + 14.9334 * x[2] - 43.0934)
                                    - 1.508 * x[0] * (sq(x[5]) + sq(x[6]))
                                    + 7.4777 * (pow(x[5], 3) + pow(x[6], 3))
                                    + 0.7854 * (x[3] * sq(x[5]) + x[4] * sq(x[6])))
                    .from(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5)
                    .to(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5)
                    .atMostZero(x -> 27 / (x[0] * sq(x[1]) * x[2]) - 1)
                    .atMostZero(x -> 397.5 / (x[0] * sq(x[1] * x[2])) - 1)
                    .atMostZero(x -> 1.93 * pow(x[3], 3) / (x[1] * x[2] * pow(x[5], 4)) - 1)
                    .atMostZero(x -> 1.93 * pow(x[4], 3) / (x[1] * x[2] * pow(x[6], 4)) - 1)
                    .atMostZero(x -> sqrt(sq(745 * x[3] / (x[1] * x[2])) + 16.9e6) / (110 * pow(x[5], 3)) - 1)
                    .atMostZero(x -> sqrt(sq(745 * x[4] / (x[1] * x[2])) + 157.5e6) / (85 * pow(x[6], 3)) - 1)
                    .atMostZero(x -> x[1] * x[2] / 40 - 1)
                    .atMostZero(x -> 5 * x[1] / x[0] - 1)
                    .atMostZero(x -> x[0] / (12 * x[1]) - 1)
                    .atMostZero(x -> (1.5 * x[5] + 1.9) / x[3] - 1)
                    .atMostZero(x -> (1.1 * x[6] + 1.9) / x[4] - 1),
            Design.of("column", 26.5313278801, x -> 9.82 * x[0] * x[1] + 2 * x[0])
                    .from(2, 0.2)
                    .to(14, 0.8)
                    .atMostZero(x -> 2500 / (PI * x[0] * x[1]) - 500)
                    .atMostZero(
                            x -> 2500 / (PI * x[0] * x[1]) - sq(PI) * 0.85e6 * (sq(x[0]) + sq(x[1])) / (8 * sq(250))),
            Design.of(
                            "iBeam",
                            0.0130741189052,
                            x -> 5000
                                    / (x[2] * pow(x[0] - 2 * x[3], 3) / 12
                                            + x[1] * pow(x[3], 3) / 6
                                            + 2 * x[1] * x[3] * sq((x[0] - x[3]) / 2)))
                    .from(10, 10, 0.9, 0.9)
                    .to(80, 50, 5, 5)
                    .atMostZero(x -> 2 * x[1] * x[3] + x[2] * (x[0] - 2 * x[3]) - 300),
            Design.of(
                            "chain",
                            -5.49366769607,
                            x -> 5.5 * sin(x[0])
                                    + 4.5 * sin(x[1])
                                    + 3.5 * sin(x[2])
                                    + 2.5 * sin(x[3])
                                    + 1.5 * sin(x[4])
                                    + 0.5 * sin(x[5]))
                    .from(-1, -1, -1, -1, -1, -1)
                    .to(1, 1, 1, 1, 1, 1)
                    .zero(x -> sin(x[0]) + sin(x[1]) + sin(x[2]) + sin(x[3]) + sin(x[4]) + sin(x[5]))
                    .zero(x -> cos(x[0]) + cos(x[1]) + cos(x[2]) + cos(x[3]) + cos(x[4]) + cos(x[5]) - 5),
            Design.of("hs71", 17.0140011423, x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2])
                    .from(1, 1, 1, 1)
                    .to(5, 5, 5, 5)
                    .atMostZero(x -> 25 - x[0] * x[1] * x[2] * x[3])
                    .zero(x -> sq(x[0]) + sq(x[1]) + sq(x[2]) + sq(x[3]) - 40),
            Design.of(
                            "g08",
                            -0.095825041418,
                            x -> -pow(sin(2 * PI * x[0]), 3) * sin(2 * PI * x[1]) / (pow(x[0], 3) * (x[0] + x[1])))
                    .from(0.01, 0.01)
                    .to(10, 10)
                    .atMostZero(x -> sq(x[0]) - x[1] + 1)
                    .atMostZero(x -> 1 - x[0] + sq(x[1] - 4)),
            Design.of("g11", 0.7499, x -> sq(x[0]) + sq(x[1] - 1))
                    .from(-1, -1)
                    .to(1, 1)
                    .zero(x -> x[1] - sq(x[0])),
            Design.of("g24", -5.5080132716, x -> -x[0] - x[1])
                    .from(0, 0)
                    .to(3, 4)
                    .atMostZero(x -> -2 * pow(x[0], 4) + 8 * pow(x[0], 3) - 8 * sq(x[0]) + x[1] - 2)
                    .atMostZero(x -> -4 * pow(x[0], 4) + 32 * pow(x[0], 3) - 88 * sq(x[0]) + 96 * x[0] + x[1] - 36));

    private UnseenDesigns() {}

    /** The stress in the weld, from the load and from its moment. */
    private static double shear(double[] x) {
        double direct = 6000 / (sqrt(2) * x[0] * x[1]);
        double radius = Math.hypot(x[1], x[0] + x[2]) / 2;
        double inertia = 2 * sqrt(2) * x[0] * x[1] * (sq(x[1]) / 12 + sq(x[0] + x[2]) / 4);
        double torsion = 6000 * (14 + x[1] / 2) * radius / inertia;
        return sqrt(sq(direct) + direct * torsion * x[1] / radius + sq(torsion));
    }
}
