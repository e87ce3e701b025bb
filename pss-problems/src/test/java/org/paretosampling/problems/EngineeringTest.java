package org.paretosampling.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paretosampling.problems.StandardFunctionTest.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.Variable;

class EngineeringTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            CantileverBeam, 6.01601589415059 5.30917385741324 4.49432957332316 3.50147497042532 2.15266532967287, 1.339956360599075, 0
            CantileverBeam, 6.01683010096092 5.30655187659779 4.49420948422588 3.50272928517748 2.15334341962752, 1.33995664399519, -5.5581915e-8
            CantileverBeam, 6.0154633 5.3090222 4.4946314 3.5017850 2.1527578, 1.33995636528, 1.9356775e-8
            CantileverBeam, 5 5 5 5 5, 1.56, 0
            CantileverBeam, 1 2 3 4 5, 0.936, 65.4460787037037
            GearTrain, 43 19 16 49, 2.700857148886e-12,
            GearTrain, 53 13 20 34, 2.3078157333e-11,
            GearTrain, 12 12 12 12, 0.732257874011363,
            GearTrain, 60 12 12 60, 0.0108741775750628,
            GearTrain_continuous, 43 19 16 49, 2.700857148886e-12,
            ThreeBarTruss, 0.788683438026281 0.408224806061712, 263.895843501333, -5.62365e-10 -1.46412831306737 -0.535871687494991
            ThreeBarTruss, 0.788244770931922 0.409466905784741, 263.895979682794, 0 -1.46271707247046 -0.537282927529540
            ThreeBarTruss, 0.788675134594813 0.408248290463863, 263.895843376468, 0 -1.46410161513775 -0.535898384862246
            ThreeBarTruss, 1 1, 382.842712474619, -0.585786437626905 -1.41421356237310 -1.17157287525381
            ThreeBarTruss, 0.5 0.5, 191.421356237310, 0.828427124746190 -0.828427124746190 -0.343145750507620
            ConcreteBeam, 6.32 34 8.5, 359.208, 0 -0.224094117647
            ConcreteBeam, 7.8 31 7.79, 374.214, -0.020539152760 -4.201155327343
            ConcreteBeam, 8.4 40 10, 486.96, 0 -103.962
            ConcreteBeam, 6 28 5, 260.4, 1.6 65.1
            ConcreteBeam, 6 35 8.85, 362.25,
            ConcreteBeam, 6.6 33 8.49880952380952, 362.316428571429,
            ConcreteBeam, 7.11 32 8, 362.634,
            ConcreteBeam, 7 32 8.21306818181818, 363.490909090909,
            """)
    void checkValues(String name, String point, double objective, String constraints) {
        TestProblem problem = Problems.named(name);

        assertThat(problem.objective(numbers(point))).isCloseTo(objective, within(1e-9 * objective));
        if (constraints != null) {
            assertThat(problem.constraints(numbers(point))).containsExactly(numbers(constraints), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CantileverBeam, 1.339956360599075",
        "GearTrain, 2.700857148886e-12",
        "ThreeBarTruss, 263.8958433764684",
        "ConcreteBeam, 359.208"
    })
    void optima(String name, double optimum) {
        TestProblem problem = Problems.named(name);

        assertThat(problem.optimum()).isCloseTo(optimum, within(1e-9 * optimum));
        assertThat(problem.objective(problem.minimizer())).isCloseTo(optimum, within(1e-9 * optimum));
        assertThat(Arrays.stream(problem.constraints(problem.minimizer()))).allMatch(g -> g < 1e-12);
    }

    @Test
    void theContinuousGearTrainReachesTheRatioExactly() {
        TestProblem gears = Problems.named("GearTrain_continuous");

        assertThat(gears.space().variables()).hasSize(4).containsOnly(Variable.real(12, 60));
        assertThat(gears.optimum()).isZero();
        assertThat(gears.objective(gears.minimizer())).isLessThan(1e-32);
        assertThat(gears.objective(43.170946, 14.205443, 17.919979, 40.869247)).isCloseTo(6.5744e-17, within(1e-21));
    }

    @Test
    void theGearTrainHasFourBestDesigns() {
        TestProblem gears = Problems.named("GearTrain");
        List<String> best = new ArrayList<>();
        for (int i = 0; i < 49 * 49 * 49 * 49; i++) {
            int[] teeth = {12 + i / (49 * 49 * 49), 12 + i / (49 * 49) % 49, 12 + i / 49 % 49, 12 + i % 49};
            if (gears.objective(teeth[0], teeth[1], teeth[2], teeth[3]) < 2.3e-11) {
                best.add(Arrays.toString(teeth));
            }
        }

        assertThat(best)
                .containsExactly("[43, 16, 19, 49]", "[43, 19, 16, 49]", "[49, 16, 19, 43]", "[49, 19, 16, 43]");
        assertThat(gears.objective(43.170946, 14.205443, 17.919979, 40.869247)).isCloseTo(6.5744e-17, within(1e-21));
    }

    @Test
    void aTrussWithoutBarsIsInfeasibleAndNotNaN() {
        assertThat(Problems.named("ThreeBarTruss").constraints(0, 0)).containsOnly(Double.POSITIVE_INFINITY);
    }
}
