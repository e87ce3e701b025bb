package org.paretosampling.benchmarks.problem;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static org.paretosampling.benchmarks.problem.Designs.sq;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.Golinski;
import org.uma.jmetal.problem.multiobjective.Water;
import org.uma.jmetal.problem.multiobjective.re.RE21;
import org.uma.jmetal.problem.multiobjective.re.RE33;
import org.uma.jmetal.problem.multiobjective.re.RE34;
import org.uma.jmetal.problem.multiobjective.re.RE37;
import org.uma.jmetal.problem.multiobjective.rwa.Gao2020;
import org.uma.jmetal.problem.multiobjective.rwa.Subasi2016;

/** Fronts for small budgets. Most wholes come from long runs, so a very good run can pass them. */
public final class KnownFronts {
    /** By Binh and Korn, Srinivas and Deb, Tanaka, and Osyczka and Kundu. */
    public static final List<Front> CONSTRAINED = List.of(
            new Front("BNH", KnownFronts::bnh, at(0, 4), at(136, 50), 1.025342),
            new Front("SRN", KnownFronts::srn, at(10.15362, -217.7294), at(223.3418, 1.357449), 0.7488829),
            new Front("TNK", KnownFronts::tnk, at(0.04283234, 0.04327272), at(1.039328, 1.038558), 0.5192682),
            new Front("OSY", KnownFronts::osy, at(-268.4805, 4.001689), at(-41.84203, 69.49), 0.9622769));

    /** The RE problems are by Tanabe and Ishibuchi (2020). */
    private static final List<Front> FREE = List.of(
            moea("Kursawe", at(-19.99995, -11.62663), at(-14.4282, 0.0002196095), 0.616866),
            moea("Viennet", at(0, 1.000001, 2.000004), at(4.002454, 4.999556, 4.00266), 1.046704),
            moea("DTLZ2_3", at(0, 0, 0), at(1, 1, 1), 0.8007175),
            moea("ZDT3", at(0, -0.7733669), at(0.8519035, 1), 0.7274296),
            jmetal(new RE21(), at(1237.841, 0.002761424), at(2886.37, 0.04), 0.8889628),
            jmetal(new RE33(), at(-0.721525, 1.139072, 0), at(5.3067, 8.910337, 5862.498), 1.313207),
            jmetal(new RE34(), at(1661.708, 6.1428, 0.04248624), at(1692.024, 10.56299, 0.264), 1.05017),
            jmetal(new RE37(), at(0.008893438, 0.004880056, -0.4315), at(1.001908, 1.219061, 1.096351), 0.9423491));

    public static final List<Front> TWELVE =
            Stream.concat(CONSTRAINED.stream(), FREE.stream()).toList();

    /**
     * Fronts that play no part in choosing APSS's settings. The first four have constraints. Tamaki's and WFG4's figures
     * are exact; the others are from all points of a run of APSS and one of NSGA-II, of 15,000 to 100,000 evaluations each.
     */
    public static final List<Front> UNSEEN = List.of(
            moea("Kita", at(-6.499868, -8.499994), at(3.000159, -7.499868), 0.8678287),
            moea("Tamaki", at(-1, -1, -1), at(0, 0, 0), 0.7902182),
            jmetal(new Golinski(), at(2771.957, 694.7071), at(5773.325, 1299.773), 1.180438),
            jmetal(
                    new Water(),
                    at(63840.28, 40.91412, 285346.9, 183750, 7.222222),
                    at(74160.63, 1350, 2853469, 6791416, 24997.84),
                    0.9013927),
            moea("Poloni", at(1, 0), at(16.77057, 25.00036), 1.123986),
            moea("WFG4_2", at(0, 0), at(2, 4), 0.4246018),
            jmetal(new Subasi2016(), at(-1896.497, -5.34085), at(-1147.097, 27.90335), 0.832687),
            jmetal(new Gao2020(), at(14390130, 7978249, -11420.46), at(25891800, 19954560, -4147.281), 0.6615816));

    private KnownFronts() {}

    private static Front moea(String name, double[] ideal, double[] nadir, double whole) {
        return new Front(name, () -> ProblemFactory.getInstance().getProblem(name), ideal, nadir, whole);
    }

    private static Front jmetal(DoubleProblem problem, double[] ideal, double[] nadir, double whole) {
        return new Front(problem.getClass().getSimpleName(), () -> FormulaProblem.of(problem), ideal, nadir, whole);
    }

    private static double[] at(double... values) {
        return values;
    }

    private static Problem bnh() {
        return new FormulaProblem(
                at(0, 0),
                at(5, 3),
                2,
                x -> at(
                        4 * (sq(x[0]) + sq(x[1])),
                        sq(x[0] - 5) + sq(x[1] - 5),
                        sq(x[0] - 5) + sq(x[1]) - 25,
                        7.7 - sq(x[0] - 8) - sq(x[1] + 3)));
    }

    private static Problem srn() {
        return new FormulaProblem(
                at(-20, -20),
                at(20, 20),
                2,
                x -> at(
                        2 + sq(x[0] - 2) + sq(x[1] - 1),
                        9 * x[0] - sq(x[1] - 1),
                        sq(x[0]) + sq(x[1]) - 225,
                        x[0] - 3 * x[1] + 10));
    }

    private static Problem tnk() {
        return new FormulaProblem(
                at(0, 0),
                at(PI, PI),
                2,
                x -> at(
                        x[0],
                        x[1],
                        1 + 0.1 * cos(16 * atan2(x[0], x[1])) - sq(x[0]) - sq(x[1]),
                        sq(x[0] - 0.5) + sq(x[1] - 0.5) - 0.5));
    }

    private static Problem osy() {
        return new FormulaProblem(
                at(0, 0, 1, 0, 1, 0),
                at(10, 10, 5, 6, 5, 10),
                2,
                x -> at(
                        -25 * sq(x[0] - 2) - sq(x[1] - 2) - sq(x[2] - 1) - sq(x[3] - 4) - sq(x[4] - 1),
                        Arrays.stream(x).map(Designs::sq).sum(),
                        2 - x[0] - x[1],
                        x[0] + x[1] - 6,
                        x[1] - x[0] - 2,
                        x[0] - 3 * x[1] - 2,
                        sq(x[2] - 3) + x[3] - 4,
                        4 - sq(x[4] - 3) - x[5]));
    }
}
