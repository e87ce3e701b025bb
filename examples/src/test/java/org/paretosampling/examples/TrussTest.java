package org.paretosampling.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.paretosampling.examples.simulator.Truss;

class TrussTest {
    /** The best known design, whose published weight is 5060.85 lb. A stress and a sag are at their limits there. */
    @Test
    void theBestKnownDesignIsAtItsLimits() {
        PrintStream usual = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Truss.main("30.52 0.1 23.20 15.22 0.1 0.551 7.457 21.04 21.53 0.1".split(" "));
        } finally {
            System.setOut(usual);
        }
        double[] values = printed.toString(UTF_8)
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.split(" = ", -1)[1]))
                .toArray();
        assertThat(values[10]).isCloseTo(5060.85, within(0.5));
        assertThat(Arrays.stream(values, 0, 10).map(Math::abs).max().orElseThrow())
                .isCloseTo(25, within(0.02));
        assertThat(Math.max(values[11], values[12])).isCloseTo(2, within(0.001));
    }
}
