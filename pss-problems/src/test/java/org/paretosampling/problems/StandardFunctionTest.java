package org.paretosampling.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.paretosampling.core.Apss;

class StandardFunctionTest {
    static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Sphere, p, 17.625
            SumSquares, p, 82.875
            ChungReynolds, p, 310.640625
            Schwefel221, p, 3
            Schwefel221, q, 1.25
            Schwefel222, p, 13.21875
            Rosenbrock, p, 2654.15625
            Trid, p, 14.875
            Zakharov, p, 31015.37890625
            Griewank, p, 0.948794959346016
            Ackley, p, 7.52243360063715
            Schwefel, p, 2508.92026337221
            Shubert, q, -14.0177921915091
            SixHumpCamel, q, 3.76458333333333
            GoldsteinPrice, q, 733.099746704102
            DeJong5, -15 31.5, 22.002675693498
            DeJong5, -32 -32, 0.998003838818649
            Hartmann3, 0.2 0.4 0.7, -1.98464813846562
            Trid, 6 10 12 12 10 6, -50
            Rastrigin, 1 0.5, 21.25
            """)
    void checkValues(String name, String point, double value) {
        double[] x = numbers(point.replace("p", "0.5 -1.25 2 -0.75 1.5 3").replace("q", "0.5 -1.25"));

        assertThat(Problems.named(name + "_" + x.length).objective(x))
                .isCloseTo(value, within(1e-12 * Math.abs(value)));
    }

    @Test
    void minimaThatAreComputedMatchTheSpecification() {
        assertThat(Problems.named("Schwefel_30").optimum()).isCloseTo(3.81827e-4, within(1e-9));
        assertThat(Problems.named("Schwefel_30").optimum() - 418.9829 * 30).isCloseTo(-12569.486618173, within(1e-8));
        assertThat(Problems.named("Shubert").optimum()).isCloseTo(-186.730908831024, within(1e-10));
        assertThat(Problems.named("Shubert").objective(4.858057, -0.800321)).isCloseTo(-186.730908831024, within(1e-8));
        assertThat(Problems.named("Trid").optimum()).isEqualTo(-50);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void theOptimumIsReachedAndNotBeatenShiftedOrNot(StandardFunction function) {
        int n = function == StandardFunction.SHUBERT ? 3 : Math.min(3, function.usualDimension);
        for (TestProblem problem :
                new TestProblem[] {function.plain(n), function.shifted(n, 1), function.shifted(n, 2)}) {
            double found = Apss.builder(problem.space())
                    .budget(3000)
                    .seed(1)
                    .warmStart(problem.minimizer())
                    .build()
                    .minimize(problem::objective)
                    .objective();

            assertThat(problem.objective(problem.minimizer()))
                    .as(problem.name())
                    .isCloseTo(problem.optimum(), within(1e-9));
            assertThat(found).as(problem.name()).isGreaterThan(problem.optimum() - 1e-9);
        }
    }

    @Test
    void aShiftDependsOnItsSeedAlone() {
        assertThat(Problems.named("sphere_5_SHIFT7").minimizer())
                .isEqualTo(Problems.named("Sphere_5_shift7").minimizer())
                .doesNotContain(Problems.named("Sphere_5_shift8").minimizer());
    }

    @ParameterizedTest
    @CsvSource({
        "Shwefel_30, did you mean 'Schwefel_30'",
        "Hartmann3_4, must be 3",
        "Sphere_0, must be from 1",
        "Sphere_999999999, 'to 1,000,000'",
        "CEC2017_F29_2, '[10, 30, 50, 100]'",
        "CEC2017_F5_10, from 21 to 30"
    })
    void badNames(String name, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.named(name))
                .withMessageContaining(message);
    }
}
