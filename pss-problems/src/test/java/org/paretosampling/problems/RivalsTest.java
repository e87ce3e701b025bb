package org.paretosampling.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.method.Method;

/** Holds the rivals to the figures of a separate implementation. */
class RivalsTest {
    private static double median(Method method, String name, int budget, int runs) {
        TestProblem problem = Problems.named(name);
        return IntStream.rangeClosed(1, runs)
                .parallel()
                .mapToDouble(seed -> new BudgetedOptimizer(
                                new Engine("", problem.space(), method.defaults(problem.space()), seed),
                                budget,
                                Target.NONE)
                        .minimize(problem::objective)
                        .objective())
                .sorted()
                .toArray()[runs / 2];
    }

    /** The bounds are its quartiles; where those are one value, a factor of two around it. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({
        "Sphere_30, 1e-80, 5e-75",
        "Rosenbrock_30, 27.58, 27.86",
        "Ackley_30, 1.5e-15, 6e-15",
        "Schwefel221_30, 23, 74",
        "Schwefel_30, 19, 3581",
        "Sphere_30_shift1, 2145, 3482",
        "Ackley_30_shift1, 19.5, 20.4",
        "Schwefel_30_shift1, 6368, 7282"
    })
    void woa(String name, double lower, double upper) {
        assertThat(median(Method.WOA, name, 15_000, 51)).isBetween(lower, upper);
    }

    @Test
    void woaOwesItsSphereToTheOrigin() {
        assertThat(median(Method.WOA, "Sphere_30", 15_000, 3)).isLessThan(1e-65);
        assertThat(median(Method.WOA, "Sphere_30_shift1", 15_000, 3)).isGreaterThan(1000);
    }

    /** Its figures are medians of only seven runs, and the tiny ones scatter over decades. */
    @ParameterizedTest
    @CsvSource({"SumSquares_30, 1e-13, 30", "Schwefel_30, 3900, 1.3", "Zakharov_10, 2e-25, 100", "Zakharov_50, 430, 1.3"
    })
    void pfa(String name, double reference, double factor) {
        assertThat(median(Method.PFA, name, 30_030, 7)).isBetween(reference / factor, reference * factor);
    }

    /** The bounds are its quartiles. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"Sphere_10, 2e-14, 2e-13", "Rastrigin_10, 15, 30", "Schwefel_30, 3454, 4766"})
    void mfo(String name, double lower, double upper) {
        assertThat(median(Method.MFO, name, 15_000, 51)).isBetween(lower, upper);
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"Zakharov_100, 1079, 1182", "Schwefel_100, 1596, 1986"})
    void mpsfhs(String name, double lower, double upper) {
        assertThat(median(Method.MPSFHS, name, 300_000, 9)).isBetween(lower, upper);
    }
}
