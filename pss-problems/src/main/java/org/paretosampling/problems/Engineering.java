package org.paretosampling.problems;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/** The first three designs of the paper's Table 10, and a concrete beam that is not the paper's. */
final class Engineering {
    static final List<TestProblem> ALL =
            List.of(cantileverBeam(), gearTrain(), threeBarTruss(), concreteBeam(), continuousGearTrain());

    private Engineering() {}

    /** The sides of five hollow square segments, for least weight under a limit on the tip's deflection. */
    private static TestProblem cantileverBeam() {
        double[] loads = {61, 37, 19, 7, 1};
        double sum = Arrays.stream(loads).map(load -> Math.pow(load, 0.25)).sum();
        return new TestProblem(
                "CantileverBeam",
                SearchSpace.box(5, 0.01, 100),
                x -> 0.0624 * (x[0] + x[1] + x[2] + x[3] + x[4]),
                List.of(x -> IntStream.range(0, 5)
                                .mapToDouble(i -> loads[i] / (x[i] * x[i] * x[i]))
                                .sum()
                        - 1),
                0.0624 * Math.pow(sum, 4.0 / 3),
                Arrays.stream(loads)
                        .map(load -> Math.cbrt(sum) * Math.pow(load, 0.25))
                        .toArray());
    }

    /** The tooth counts of four gears, for a ratio nearest to 1/6.931. */
    private static TestProblem gearTrain() {
        return new TestProblem(
                "GearTrain",
                SearchSpace.of(Collections.nCopies(4, Variable.integer(12, 60))),
                Engineering::gearRatioError,
                List.of(),
                Formulas.square(1 / 6.931 - 304.0 / 2107),
                new double[] {43, 19, 16, 49});
    }

    /** The same with fractions of teeth, as the paper also solves it. No gear can be built so, and any exact ratio is best. */
    private static TestProblem continuousGearTrain() {
        return new TestProblem(
                "GearTrain_continuous",
                SearchSpace.box(4, 12, 60),
                Engineering::gearRatioError,
                List.of(),
                0,
                new double[] {4 * 6.931, 12, 16, 48});
    }

    private static double gearRatioError(double[] teeth) {
        return Formulas.square(1 / 6.931 - teeth[1] * teeth[2] / (teeth[0] * teeth[3]));
    }

    /** The cross-sections of the outer bars and the middle one, for least volume under limits on stress. */
    private static TestProblem threeBarTruss() {
        double load = 2;
        double allowedStress = 2;
        double root2 = sqrt(2);
        return new TestProblem(
                "ThreeBarTruss",
                SearchSpace.box(2, 0, 1),
                x -> 100 * (2 * root2 * x[0] + x[1]),
                List.of(
                        x -> load * (root2 * x[0] + x[1]) / (root2 * x[0] * x[0] + 2 * x[0] * x[1]) - allowedStress,
                        x -> load * x[1] / (root2 * x[0] * x[0] + 2 * x[0] * x[1]) - allowedStress,
                        x -> load / (x[0] + root2 * x[1]) - allowedStress),
                100 * (root2 + sqrt(6) / 2),
                new double[] {0.5 + sqrt(3) / 6, 1 / sqrt(6)});
    }

    /** Amir and Hasegawa (1989): steel area, depth and width, for least cost under proportion and bending strength. */
    private static TestProblem concreteBeam() {
        return new TestProblem(
                "ConcreteBeam",
                SearchSpace.of(
                        Variable.oneOf(6, 6.16, 6.32, 6.6, 7, 7.11, 7.2, 7.8, 7.9, 8, 8.4),
                        Variable.integer(28, 40),
                        Variable.real(5, 10)),
                x -> 29.4 * x[0] + 0.6 * x[1] * x[2],
                List.of(x -> x[1] / x[2] - 4, x -> 180 + 7.375 * x[0] * x[0] / x[2] - x[0] * x[1]),
                359.208,
                new double[] {6.32, 34, 8.5});
    }
}
