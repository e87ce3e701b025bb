package org.paretosampling.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CecTest {
    @ParameterizedTest
    @CsvSource({
        "BENT_CIGAR, 18046260151.29", "DISCUS, 151308046.26", "ELLIPTIC, 9804150187.29", "ROSENBROCK, 7095.39101863097",
        "RASTRIGIN, 80.5031349218571", "GRIEWANK, 164.773055149384", "ACKLEY, 21.8614179175744",
                "SCHWEFEL, 2084.08950006721",
        "HAPPY_CAT, 8.35650659470408", "HG_BAT, 60.0850403230314", "SCHAFFER_F6, 1.94934085501068",
                "KATSUURA, 17.3260372814782",
        "GRIEWANK_ROSENBROCK, 1717847.95362278", "WEIERSTRASS, 9.45846407789091"
    })
    void baseFunctions(CecBase function, double value) {
        assertThat(function.applyAsDouble(new double[] {12.3, -45.6, 78.9, -98.7}))
                .isCloseTo(value, within(1e-10 * value));
    }

    @ParameterizedTest
    @CsvSource({
        "29, 0, 2343072398.19394", "29, 1, 1719.80027527538", "29, 2, 1966.95473962801",
        "30, 0, 2038712.9309083", "30, 1, 1213233954.16439", "30, 2, 271261454.687166"
    })
    void hybridComponentsAtTheOrigin(int function, int k, double value) {
        CecComposition composition = new CecComposition(function, 10, new CecData(Shared.paper("cec2017")));

        assertThat(composition.component(composition.offset(new double[10], k), k))
                .isCloseTo(value, within(1e-10 * value));
    }

    @Test
    void permutationsCountFromOneInTheFile() {
        int[] read = new CecData(Shared.paper("cec2017")).permutations(29, 10, 2);

        assertThat(Arrays.stream(read).map(i -> i + 1))
                .containsExactly(9, 7, 10, 1, 4, 3, 2, 5, 6, 8, 4, 6, 2, 8, 7, 5, 9, 1, 10, 3);
    }

    @Test
    void everyCheckValueMatchesFromSeveralThreads() throws IOException {
        CecData data = new CecData(Shared.paper("cec2017/input_data"));
        List<String> lines = Files.readAllLines(Shared.paper("cec2017/values.csv"));
        Map<String, TestProblem> problems = new ConcurrentHashMap<>();

        assertThat(lines).hasSize(445);
        lines.subList(1, 445).parallelStream().forEach(line -> {
            double[] row = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            TestProblem problem = problems.computeIfAbsent(
                    row[0] + "/" + row[1], key -> CecComposition.problem((int) row[0], (int) row[1], data));
            assertThat(problem.objective(Arrays.copyOfRange(row, 3, row.length)))
                    .as(problem.name())
                    .isCloseTo(row[2], within(1e-9 * row[2]));
        });
    }
}
