package org.paretosampling.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddsPlotsTest {
    @ParameterizedTest
    @CsvSource({"10, 1", "30, 2", "30, 10", "80, 100"})
    void theFirstGenerationsChanceIsThatOfUniformDraws(int population, int n) {
        Random random = new Random(1);
        long hits = IntStream.range(0, 2000)
                .filter(trial -> IntStream.range(0, n)
                        .allMatch(j -> random.doubles(population, -500, 500).anyMatch(x -> x >= 389.33 && x <= 452.16)))
                .count();

        assertThat(OddsPlots.firstGeneration(population, n)).isCloseTo(hits / 2000.0, within(0.04));
    }

    @Test
    void alphaTradesDiversificationForIntensification() {
        double hit = 1 - Math.pow(1 - 0.06283, 30);

        assertThat(OddsPlots.diversification(0.7, 1)).isCloseTo(0.3 * hit, within(1e-9));
        assertThat(OddsPlots.intensification(0.7, 4)).isCloseTo(Math.pow(0.7 * hit, 4), within(1e-9));
    }
}
