package org.paretosampling.benchmarks.problem;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import java.util.List;

/** Eleven problems of the CEC 2006 suite (Liang and others), and the spring of Belegundu and Arora. */
public final class Designs {
    public static final List<Design> ALL = List.of(
            Design.of(
                            "g01",
                            -15,
                            x -> 5 * (x[0] - x[0] * x[0] + x[1] - x[1] * x[1] + x[2] - x[2] * x[2] + x[3] - x[3] * x[3])
                                    - (x[4] + x[5] + x[6] + x[7] + x[8] + x[9] + x[10] + x[11] + x[12]))
                    .from(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
                    .to(1, 1, 1, 1, 1, 1, 1, 1, 1, 100, 100, 100, 1)
                    .atMostZero(x -> 2 * x[0] + 2 * x[1] + x[9] + x[10] - 10)
                    .atMostZero(x -> 2 * x[0] + 2 * x[2] + x[9] + x[11] - 10)
                    .atMostZero(x -> 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10)
                    .atMostZero(x -> x[9] - 8 * x[0])
                    .atMostZero(x -> x[10] - 8 * x[1])
                    .atMostZero(x -> x[11] - 8 * x[2])
                    .atMostZero(x -> x[9] - 2 * x[3] - x[4])
                    .atMostZero(x -> x[10] - 2 * x[5] - x[6])
                    .atMostZero(x -> x[11] - 2 * x[7] - x[8]),
            Design.of(
                            "g03",
                            -1.00050010001,
                            x -> -1e5 * (x[0] * x[1] * x[2] * x[3] * x[4] * x[5] * x[6] * x[7] * x[8] * x[9]))
                    .from(0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
                    .to(1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
                    .zero(x -> (x[0] * x[0]
                                    + x[1] * x[1]
                                    + x[2] * x[2]
                                    + x[3] * x[3]
                                    + x[4] * x[4]
                                    + x[5] * x[5]
                                    + x[6] * x[6]
                                    + x[7] * x[7]
                                    + x[8] * x[8]
                                    + x[9] * x[9])
                            - 1),
            Design.of(
                            "g04",
                            -30665.53867178332,
                            x -> 5.3578547 * x[2] * x[2] + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141)
                    .from(78, 33, 27, 27, 27)
                    .to(102, 45, 45, 45, 45)
                    .atMostZero(x ->
                            -(85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4]))
                    .atMostZero(x ->
                            (85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4])
                                    - 92)
                    .atMostZero(x -> 90
                            - (80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2]))
                    .atMostZero(x ->
                            (80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2])
                                    - 110)
                    .atMostZero(x -> 20
                            - (9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3]))
                    .atMostZero(x ->
                            (9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3])
                                    - 25),
            Design.of("g05", 5126.4967140071, x -> 3 * x[0] + 1e-6 * pow(x[0], 3) + 2 * x[1] + 2e-6 / 3 * pow(x[1], 3))
                    .from(0, 0, -0.55, -0.55)
                    .to(1200, 1200, 0.55, 0.55)
                    .atMostZero(x -> x[2] - x[3] - 0.55)
                    .atMostZero(x -> x[3] - x[2] - 0.55)
                    .zero(x -> 1000 * sin(-x[2] - 0.25) + 1000 * sin(-x[3] - 0.25) + 894.8 - x[0])
                    .zero(x -> 1000 * sin(x[2] - 0.25) + 1000 * sin(x[2] - x[3] - 0.25) + 894.8 - x[1])
                    .zero(x -> 1000 * sin(x[3] - 0.25) + 1000 * sin(x[3] - x[2] - 0.25) + 1294.8),
            Design.of("g06", -6961.81387558015, x -> pow(x[0] - 10, 3) + pow(x[1] - 20, 3))
                    .from(13, 0)
                    .to(100, 100)
                    .atMostZero(x -> 100 - sq(x[0] - 5) - sq(x[1] - 5))
                    .atMostZero(x -> sq(x[0] - 6) + sq(x[1] - 5) - 82.81),
            Design.of(
                            "g07",
                            24.30620906818,
                            x -> x[0] * x[0]
                                    + x[1] * x[1]
                                    + x[0] * x[1]
                                    - 14 * x[0]
                                    - 16 * x[1]
                                    + sq(x[2] - 10)
                                    + 4 * sq(x[3] - 5)
                                    + sq(x[4] - 3)
                                    + 2 * sq(x[5] - 1)
                                    + 5 * x[6] * x[6]
                                    + 7 * sq(x[7] - 11)
                                    + 2 * sq(x[8] - 10)
                                    + sq(x[9] - 7)
                                    + 45)
                    .from(-10, -10, -10, -10, -10, -10, -10, -10, -10, -10)
                    .to(10, 10, 10, 10, 10, 10, 10, 10, 10, 10)
                    .atMostZero(x -> 4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7] - 105)
                    .atMostZero(x -> 10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7])
                    .atMostZero(x -> -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12)
                    .atMostZero(x -> 3 * sq(x[0] - 2) + 4 * sq(x[1] - 3) + 2 * x[2] * x[2] - 7 * x[3] - 120)
                    .atMostZero(x -> 5 * x[0] * x[0] + 8 * x[1] + sq(x[2] - 6) - 2 * x[3] - 40)
                    .atMostZero(x -> x[0] * x[0] + 2 * sq(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5])
                    .atMostZero(x -> 0.5 * sq(x[0] - 8) + 2 * sq(x[1] - 4) + 3 * x[4] * x[4] - x[5] - 30)
                    .atMostZero(x -> -3 * x[0] + 6 * x[1] + 12 * sq(x[8] - 8) - 7 * x[9]),
            Design.of(
                            "g09",
                            680.630057374402,
                            x -> sq(x[0] - 10)
                                    + 5 * sq(x[1] - 12)
                                    + pow(x[2], 4)
                                    + 3 * sq(x[3] - 11)
                                    + 10 * pow(x[4], 6)
                                    + 7 * x[5] * x[5]
                                    + pow(x[6], 4)
                                    - 4 * x[5] * x[6]
                                    - 10 * x[5]
                                    - 8 * x[6])
                    .from(-10, -10, -10, -10, -10, -10, -10)
                    .to(10, 10, 10, 10, 10, 10, 10)
                    .atMostZero(x -> 2 * x[0] * x[0] + 3 * pow(x[1], 4) + x[2] + 4 * x[3] * x[3] + 5 * x[4] - 127)
                    .atMostZero(x -> 7 * x[0] + 3 * x[1] + 10 * x[2] * x[2] + x[3] - x[4] - 282)
                    .atMostZero(x -> 23 * x[0] + x[1] * x[1] + 6 * x[5] * x[5] - 8 * x[6] - 196)
                    .atMostZero(x ->
                            4 * x[0] * x[0] + x[1] * x[1] - 3 * x[0] * x[1] + 2 * x[2] * x[2] + 5 * x[5] - 11 * x[6]),
            Design.of("g10", 7049.24802052867, x -> x[0] + x[1] + x[2])
                    .from(100, 1000, 1000, 10, 10, 10, 10, 10)
                    .to(10000, 10000, 10000, 1000, 1000, 1000, 1000, 1000)
                    .atMostZero(x -> 0.0025 * (x[3] + x[5]) - 1)
                    .atMostZero(x -> 0.0025 * (x[4] + x[6] - x[3]) - 1)
                    .atMostZero(x -> 0.01 * (x[7] - x[4]) - 1)
                    .atMostZero(x -> 100 * x[0] - x[0] * x[5] + 833.33252 * x[3] - 83333.333)
                    .atMostZero(x -> x[1] * x[3] - x[1] * x[6] - 1250 * x[3] + 1250 * x[4])
                    .atMostZero(x -> x[2] * x[4] - x[2] * x[7] - 2500 * x[4] + 1250000),
            Design.of("g13", 0.053941514041898, x -> exp(x[0] * x[1] * x[2] * x[3] * x[4]))
                    .from(-2.3, -2.3, -3.2, -3.2, -3.2)
                    .to(2.3, 2.3, 3.2, 3.2, 3.2)
                    .zero(x -> (x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] + x[4] * x[4]) - 10)
                    .zero(x -> x[1] * x[2] - 5 * x[3] * x[4])
                    .zero(x -> pow(x[0], 3) + pow(x[1], 3) + 1),
            Design.of(
                            "g15",
                            961.715022289961,
                            x -> 1000 - x[0] * x[0] - 2 * x[1] * x[1] - x[2] * x[2] - x[0] * x[1] - x[0] * x[2])
                    .from(0, 0, 0)
                    .to(10, 10, 10)
                    .zero(x -> x[0] * x[0] + x[1] * x[1] + x[2] * x[2] - 25)
                    .zero(x -> 8 * x[0] + 14 * x[1] + 7 * x[2] - 56),
            Design.of("g21", 193.724510070035, x -> x[0])
                    .from(0, 0, 0, 100, 6.3, 5.9, 4.5)
                    .to(1000, 40, 40, 300, 6.7, 6.4, 6.25)
                    .atMostZero(x -> -x[0] + 35 * pow(x[1], 0.6) + 35 * pow(x[2], 0.6))
                    .zero(x ->
                            -300 * x[2] + 7500 * x[4] - 7500 * x[5] - 25 * x[3] * x[4] + 25 * x[3] * x[5] + x[2] * x[3])
                    .zero(x -> 100 * x[1] + 155.365 * x[3] + 2500 * x[6] - x[1] * x[3] - 25 * x[3] * x[6] - 15536.5)
                    .zero(x -> -x[4] + log(900 - x[3]))
                    .zero(x -> -x[5] + log(x[3] + 300))
                    .zero(x -> -x[6] + log(700 - 2 * x[3])),
            Design.of("spring", 0.012665232788, x -> (x[2] + 2) * x[1] * x[0] * x[0])
                    .from(0.05, 0.25, 2)
                    .to(2, 1.3, 15)
                    .atMostZero(x -> 1 - pow(x[1], 3) * x[2] / (71785 * pow(x[0], 4)))
                    .atMostZero(x -> (4 * x[1] * x[1] - x[0] * x[1]) / (12566 * (x[1] * pow(x[0], 3) - pow(x[0], 4)))
                            + 1 / (5108 * x[0] * x[0])
                            - 1)
                    .atMostZero(x -> 1 - 140.45 * x[0] / (x[1] * x[1] * x[2]))
                    .atMostZero(x -> (x[0] + x[1]) / 1.5 - 1));

    private Designs() {}

    static double sq(double value) {
        return value * value;
    }
}
