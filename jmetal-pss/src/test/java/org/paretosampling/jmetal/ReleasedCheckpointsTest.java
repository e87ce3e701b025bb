package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Release 1.0.0 wrote these files after 410 of 1,200 evaluations, and with them what it held then and how it ended.
 * They must open in every later release, so never rewrite them or change the problem.
 */
class ReleasedCheckpointsTest {
    @TempDir
    Path folder;

    static final class Mixed implements Problem<CompositeSolution> {
        private static final long serialVersionUID = 1;

        private final int objectives;
        private int callsLeft;

        Mixed(int objectives, int calls) {
            this.objectives = objectives;
            this.callsLeft = calls;
        }

        @Override
        public CompositeSolution evaluate(CompositeSolution solution) {
            if (callsLeft-- == 0) {
                throw new IllegalStateException("no calls left");
            }
            List<Integer> k = ((IntegerSolution) solution.variables().get(0)).variables();
            List<Double> x = ((DoubleSolution) solution.variables().get(1)).variables();
            double slant = x.get(0) - x.get(1) + x.get(2);
            solution.objectives()[0] = x.get(0) * x.get(0) + x.get(1) * x.get(1) + 50 * slant * slant + k.get(0);
            if (objectives > 1) {
                solution.objectives()[1] = -x.get(0) - k.get(0);
            }
            solution.constraints()[0] = x.get(0) + x.get(1) + 0.1 * k.get(1) - 2;
            solution.constraints()[1] = 0.25 - x.get(2);
            return solution;
        }

        @Override
        public CompositeSolution createSolution() {
            return new CompositeSolution(List.of(
                    new DefaultIntegerSolution(Collections.nCopies(2, Bounds.create(1, 9)), objectives, 2),
                    new DefaultDoubleSolution(Collections.nCopies(3, Bounds.create(-4.0, 5.0)), objectives, 2)));
        }

        @Override
        public int numberOfVariables() {
            return 2;
        }

        @Override
        public int numberOfObjectives() {
            return objectives;
        }

        @Override
        public int numberOfConstraints() {
            return 2;
        }

        @Override
        public String name() {
            return "Mixed";
        }
    }

    static SearchAlgorithm<CompositeSolution> open(String name, Mixed problem, int budget, Path file) {
        AbstractSearchBuilder<CompositeSolution, ?> builder = switch (name) {
            case "PSS" -> new PSSBuilder<>(problem);
            case "APSS" -> new APSSBuilder<>(problem);
            default -> new HybridBuilder<>(problem, name);
        };
        return builder.setMaxEvaluations(budget)
                .setSeed(1)
                .setCheckpoint(file, 500)
                .build();
    }

    /** As bits, since JDKs print some doubles differently. */
    static String values(List<? extends Solution<?>> result) {
        return result.stream()
                .flatMap(solution -> List.of(solution.objectives(), solution.constraints()).stream())
                .flatMapToDouble(Arrays::stream)
                .mapToObj(Double::toHexString)
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, 1, true",
        "PSS, 2, true",
        "Levy, 1, true",
        "PSS+Levy, 1, true",
        "PSS+GA, 1, false",
        "APSS, 1, false",
        "APSS, 2, false",
        "PSS+APSS, 1, false"
    })
    void opensWithItsCountAndBestPointsAndGoesOn(String name, int objectives, boolean bitForBit) throws IOException {
        String key = name + "-" + objectives;
        Path file = folder.resolve("run.checkpoint");
        Properties released = new Properties();
        try (InputStream checkpoint = getClass().getResourceAsStream("/version1/" + key + ".checkpoint");
                InputStream results = getClass().getResourceAsStream("/version1/results.properties")) {
            Files.copy(checkpoint, file);
            released.load(results);
        }

        SearchAlgorithm<CompositeSolution> opened = open(name, new Mixed(objectives, 0), 410, file);
        assertThat(values(Counted.run(opened))).isEqualTo(released.getProperty(key + ".saved"));
        assertThat(opened.numberOfEvaluations()).isEqualTo(410);

        int budget = key.equals("APSS-2") ? 450 : 1200; // models of a front are dear
        String end = values(Counted.run(open(name, new Mixed(objectives, budget - 410), budget, file)));
        assertThat(end).isNotEqualTo(released.getProperty(key + ".saved"));
        if (bitForBit) {
            assertThat(end).isEqualTo(released.getProperty(key + ".end"));
        }
    }
}
