package org.paretosampling.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FriedmanTest {
    /** Hollander and Wolfe (1973): 22 players' times to round first base in three ways, the example of R's friedman.test. */
    private static final String TIMES = """
            540 550 555, 585 570 575, 520 560 550, 555 550 540, 590 585 570, 545 555 560, 540 540 535, 545 550 535,
            525 515 500, 585 580 570, 525 520 510, 565 555 545, 560 535 545, 505 500 495, 550 550 540, 545 555 550,
            555 555 535, 545 550 555, 550 545 525, 565 560 540, 570 565 555, 630 630 625""";

    private static Friedman untied(int algorithms, int problems) {
        return new Friedman(Collections.nCopies(
                problems, IntStream.range(0, algorithms).asDoubleStream().toArray()));
    }

    @Test
    void agreesWithHollanderAndWolfe() {
        Friedman test = new Friedman(Stream.of(TIMES.split(","))
                .map(row -> Stream.of(row.strip().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList());
        assertThat(test.chiSquared()).isCloseTo(11.143, within(5e-4));
        assertThat(test.p()).isCloseTo(0.003805, within(5e-7));
    }

    /** Table 5a of Demšar (2006). */
    @ParameterizedTest
    @CsvSource({"2, 1.960", "3, 2.343", "4, 2.569", "5, 2.728", "10, 3.164"})
    void nemenyisCriticalValuesAreThePublishedOnes(int k, double q) {
        assertThat(untied(k, 14).criticalDifference(0.05) / Math.sqrt(k * (k + 1) / (6.0 * 14)))
                .isCloseTo(q, within(1e-3));
    }

    @Test
    void twoAlgorithmsGetTheNormalPValueAndAllTiesGetOne() {
        assertThat(untied(2, 4).p(0, 1)).isCloseTo(0.0455, within(1e-4)); // z = 2
        assertThat(new Friedman(List.of(new double[] {1, 1}, new double[] {2, 2})).p())
                .isEqualTo(1);
    }
}
