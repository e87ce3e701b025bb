package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Release 1.1.0 wrote these files with half of a batch evaluated, and with them what it held then and how it ended.
 * They must open in every later release, so never rewrite them or change the problems.
 */
class ReleasedCheckpointsTest {
    static final int BUDGET = 1500;

    @TempDir
    Path folder;

    @SuppressWarnings("ImmutableEnumChecker") // a SearchSpace never changes
    enum Problem {
        /** APSS was saved in the middle of a descent. */
        CONSTRAINED(SearchSpace.box(6, -5, 5).withConstraints(1)),
        FRONT(SearchSpace.box(4, -5, 5).withGoals(Goal.MINIMIZE, Goal.MAXIMIZE)),
        ORDER(SearchSpace.of(Variable.permutation(12), Variable.bits(8))),
        INTEGERS(SearchSpace.of(
                Stream.generate(() -> Variable.integer(-40, 40)).limit(6).toList())),
        /** APSS was saved after it had begun a second search in a far smaller box. */
        GENEROUS(SearchSpace.box(5, -1e9, 1e9));

        private final SearchSpace space;

        Problem(SearchSpace space) {
            this.space = space;
        }

        OptimizerBuilder builder(String algorithm) {
            return (algorithm.equals("PSS") ? Pss.builder(space) : Apss.builder(space))
                    .archiveSize(8)
                    .budget(BUDGET)
                    .seed(1);
        }

        void evaluate(Batch batch, int k) {
            double[] x = batch.variables(k);
            double cost = 0;
            for (int j = 1; j < x.length; j++) {
                double slant = x[j] - 0.5 * x[j - 1] - 1;
                cost += j * (this == GENEROUS ? Math.abs(slant) : slant * slant) + Math.abs(x[j - 1] - 0.3);
            }
            switch (this) {
                case CONSTRAINED -> batch.set(k, new double[] {cost}, x[0] * x[0] + x[5] * x[5] - 1);
                case FRONT -> batch.set(k, new double[] {cost, x[0]});
                default -> batch.set(k, cost);
            }
        }

        /** Runs to the end, and returns the number of calls. */
        int finish(Optimizer search) {
            int calls = 0;
            while (!search.isDone()) {
                Batch batch = search.ask();
                IntStream.range(0, batch.size()).forEach(k -> evaluate(batch, k));
                calls += batch.size();
                search.tell(batch);
            }
            return calls;
        }
    }

    /** As bits, since JDKs print some doubles differently. */
    private static String bits(Stream<double[]> arrays) {
        return arrays.flatMapToDouble(Arrays::stream)
                .mapToObj(Double::toHexString)
                .toList()
                .toString();
    }

    static String values(List<Point> points) {
        return bits(
                points.stream().flatMap(each -> Stream.of(each.variables(), each.objectives(), each.constraints())));
    }

    static String points(Batch batch, int from) {
        return bits(IntStream.range(from, batch.size()).mapToObj(batch::variables));
    }

    private static double leastCost(Optimizer search) {
        return search.result().stream()
                .mapToDouble(point -> point.objectives()[0])
                .min()
                .orElseThrow();
    }

    @Test
    @Tag("slow")
    void aFrontOfApssOpensAndGoesOn() throws IOException, URISyntaxException {
        opensWithItsCountBestPointsAndOpenBatchAndGoesOn("APSS", Problem.FRONT);
    }

    @ParameterizedTest
    @CsvSource({
        "PSS, CONSTRAINED",
        "PSS, FRONT",
        "PSS, ORDER",
        "APSS, CONSTRAINED",
        "APSS, ORDER",
        "APSS, INTEGERS",
        "APSS, GENEROUS"
    })
    void opensWithItsCountBestPointsAndOpenBatchAndGoesOn(String algorithm, Problem problem)
            throws IOException, URISyntaxException {
        String key = algorithm + "-" + problem;
        Properties released = new Properties();
        try (InputStream results = getClass().getResourceAsStream("/version2/results.properties")) {
            released.load(results);
        }
        Path file = Path.of(
                getClass().getResource("/version2/" + key + ".checkpoint").toURI());

        Optimizer resumed = problem.builder(algorithm).resume(file);
        assertThat(resumed.evaluations()).hasToString(released.getProperty(key + ".evaluations"));
        assertThat(values(resumed.result())).isEqualTo(released.getProperty(key + ".saved"));
        double saved = leastCost(resumed);
        resumed.save(folder.resolve("today.checkpoint"));
        assertThat(points(resumed.ask(), 0)).isEqualTo(released.getProperty(key + ".open"));

        assertThat(problem.finish(resumed)).hasToString(released.getProperty(key + ".left"));
        assertThat(resumed.evaluations()).isEqualTo(BUDGET);
        assertThat(resumed.result()).allMatch(Point::isFeasible);
        assertThat(leastCost(resumed)).isLessThan(saved);
        if (algorithm.equals("PSS")) {
            assertThat(values(resumed.result())).isEqualTo(released.getProperty(key + ".end"));
        }

        Optimizer again = problem.builder(algorithm).resume(folder.resolve("today.checkpoint"));
        problem.finish(again);
        assertThat(values(again.result())).as("saved again in today's format").isEqualTo(values(resumed.result()));
    }
}
