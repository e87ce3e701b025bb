package org.paretosampling.jmetal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.Scheme;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Release 1.1.0 wrote these files early in a run of 1,200 evaluations, and with them what it held then and how it ended.
 * They must open in every later release, so never rewrite them or change the problems. On Mixed1, APSS was in the middle
 * of a descent, also as the first stage of the parallel APSS+PSS. On Generous, it had begun to search a far smaller box.
 */
class ReleasedVersion2Test {
    static final int BUDGET = 1200;

    @TempDir
    Path folder;

    private static double chain(double[] x) {
        return IntStream.range(1, x.length)
                .mapToDouble(j -> j * Math.abs(x[j] - 0.5 * x[j - 1] - 1) + Math.abs(x[j - 1] - 0.3))
                .sum();
    }

    private static <S extends Solution<? extends Number>> Problem<S> plain(Supplier<S> creation) {
        return ProblemView.of("Plain", creation.get(), creation, solution -> {
            solution.objectives()[0] = chain(solution.variables().stream()
                    .mapToDouble(Number::doubleValue)
                    .toArray());
            return solution;
        });
    }

    static Counted<?> problem(String name) {
        return switch (name) {
            case "Mixed1" -> new Counted<>(new ReleasedCheckpointsTest.Mixed(1, BUDGET));
            case "Mixed2" -> new Counted<>(new ReleasedCheckpointsTest.Mixed(2, BUDGET));
            case "Order" -> new Counted<>(plain(() -> new IntegerPermutationSolution(12, 1, 0)));
            case "Integers" ->
                new Counted<>(plain(
                        () -> new DefaultIntegerSolution(Collections.nCopies(6, Bounds.create(-40, 40)), 1, 0)));
            default ->
                new Counted<>(plain(
                        () -> new DefaultDoubleSolution(Collections.nCopies(5, Bounds.create(-1e9, 1e9)), 1, 0)));
        };
    }

    static SearchAlgorithm<?> open(String name, Counted<?> problem, int budget, Path file) {
        AbstractSearchBuilder<?, ?> builder = name.equals("APSS+PSS")
                ? new HybridBuilder<>(problem.problem, name).setScheme(Scheme.PARALLEL)
                : problem.builder(name);
        return builder.setMaxEvaluations(budget)
                .setArchiveSize(8)
                .setSeed(1)
                .setCheckpoint(file, BUDGET)
                .build();
    }

    private static double leastCost(List<? extends Solution<?>> result) {
        return result.stream().mapToDouble(each -> each.objectives()[0]).min().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, Mixed1, true",
        "PSS, Mixed2, true",
        "PSS+Levy, Mixed1, true",
        "PSS+GA, Mixed1, false",
        "PSS+APSS, Mixed1, false",
        "APSS+PSS, Mixed1, false",
        "APSS, Mixed1, false",
        "APSS, Mixed2, false",
        "APSS, Order, false",
        "APSS, Integers, false",
        "APSS, Generous, false"
    })
    void opensWithItsCountAndBestPointsAndGoesOn(String name, String problem, boolean bitForBit) throws IOException {
        String key = name + "-" + problem;
        Path file = folder.resolve("run.checkpoint");
        Path copy = folder.resolve("copy.checkpoint");
        Properties released = new Properties();
        try (InputStream checkpoint = getClass().getResourceAsStream("/version2/" + key + ".checkpoint");
                InputStream results = getClass().getResourceAsStream("/version2/results.properties")) {
            Files.copy(checkpoint, file);
            Files.copy(file, copy);
            released.load(results);
        }
        int spent = Integer.parseInt(released.getProperty(key + ".evaluations"));
        Counted<?> counted = problem(problem);

        SearchAlgorithm<?> opened = open(name, counted, spent, copy);
        opened.run();
        assertThat(counted.seen).isEmpty();
        assertThat(opened.numberOfEvaluations()).isEqualTo(spent);
        assertThat(ReleasedCheckpointsTest.values(opened.result())).isEqualTo(released.getProperty(key + ".saved"));

        int budget = key.equals("APSS-Mixed2") ? 120 : BUDGET; // models of a front are dear
        SearchAlgorithm<?> resumed = open(name, counted, budget, file);
        resumed.run();
        assertThat(counted.seen).hasSize(budget - spent);
        assertThat(leastCost(resumed.result())).isLessThan(leastCost(opened.result()));
        if (bitForBit) {
            assertThat(ReleasedCheckpointsTest.values(resumed.result())).isEqualTo(released.getProperty(key + ".end"));
        }
    }
}
