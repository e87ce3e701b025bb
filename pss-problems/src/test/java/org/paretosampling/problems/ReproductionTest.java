package org.paretosampling.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.Apss;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.OptimizerBuilder;
import org.paretosampling.core.Pss;

/** PSS against a separate implementation of the paper, and both methods against the known designs. */
class ReproductionTest {
    private static List<String[]> rows(String file, String tables) throws IOException {
        return Files.readAllLines(Shared.paper(file)).stream()
                .map(line -> line.split(","))
                .filter(row -> row[0].matches(tables))
                .toList();
    }

    /** The feasible results of seeded runs, sorted. */
    private static double[] results(TestProblem problem, int runs, Supplier<OptimizerBuilder> builder) {
        return IntStream.rangeClosed(1, runs)
                .parallel()
                .mapToDouble(seed -> {
                    Optimizer search = builder.get().seed(seed).build();
                    while (!search.isDone()) {
                        Batch batch = search.ask();
                        for (int k = 0; k < batch.size(); k++) {
                            double[] x = batch.variables(k);
                            batch.set(k, new double[] {problem.objective(x)}, problem.constraints(x));
                        }
                        search.tell(batch);
                    }
                    return search.best().isFeasible() ? search.best().objective() : Double.POSITIVE_INFINITY;
                })
                .sorted()
                .toArray();
    }

    private static double[] results(TestProblem problem, int runs, String iterations) {
        return results(problem, runs, () -> Pss.builder(problem.space()).budget(30 * (Long.parseLong(iterations) + 1)));
    }

    @Test
    @Tag("slow")
    void mediansOfTables2To4LieWithinTheReferenceQuartiles() throws IOException {
        List<String[]> rows = rows("standard-reference.csv", "[234]");

        assertThat(rows).hasSize(24);
        SoftAssertions.assertSoftly(softly -> rows.forEach(row -> {
            double median = results(Problems.named(row[1] + "_" + row[2]), 51, row[5])[25];
            double rounded = Double.parseDouble(String.format(Locale.ROOT, "%.9g", median)); // as the reference is
            softly.assertThat(rounded)
                    .as("Table %s, %s_%s", row[0], row[1], row[2])
                    .isBetween(Double.parseDouble(row[11]), Double.parseDouble(row[13]));
        }));
    }

    @Test
    @Tag("slow")
    void table8IsNearTheReference() throws IOException {
        CecData data = new CecData(Shared.paper("cec2017"));
        List<String[]> rows = rows("cec2017-reference.csv", "8");

        assertThat(rows).hasSize(10);
        SoftAssertions.assertSoftly(softly -> rows.forEach(row -> {
            TestProblem problem = CecComposition.problem(Integer.parseInt(row[1]), 100, data);
            double error = Arrays.stream(results(problem, 8, row[3])).average().orElseThrow() - problem.optimum();
            double tolerance = row[1].equals("30") ? 60 : 20; // F30's runs scatter by 40% of their mean
            softly.assertThat(error)
                    .as(problem.name())
                    .isCloseTo(Double.parseDouble(row[6]), withinPercentage(tolerance));
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "CantileverBeam, 0.95, 1e-3",
        "GearTrain, 0.8, 1e-9",
        "ThreeBarTruss, 0.95, 1e-3",
        "ConcreteBeam, 0.8, 1e-3"
    })
    @Tag("slow")
    void theBestOf30RunsFindsTheKnownDesign(String name, double alpha, double tolerance) {
        TestProblem problem = Problems.named(name);
        double best = results(
                problem,
                30,
                () -> Pss.builder(problem.space()).acceptanceProbability(alpha).budget(30 * 3001))[0];

        assertThat(best / problem.optimum()).isBetween(1 - 1e-9, 1 + tolerance);
    }

    @ParameterizedTest
    @CsvSource({"CantileverBeam", "ThreeBarTruss"})
    @Tag("slow")
    void apssRefinesAlongAnActiveConstraint(String name) {
        TestProblem problem = Problems.named(name);
        double median = results(problem, 11, () -> Apss.builder(problem.space()).budget(15_000))[5];

        assertThat(median - problem.optimum()).isBetween(-1e-9, 1e-6);
    }
}
