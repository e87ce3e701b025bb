package org.paretosampling.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.Program;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.core.Apss;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.OptimizerBuilder;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** Estimates from the calls of real searches, against slopes and multipliers that are worked out on paper. */
class KnownSlopesTest {
    /** The least of x + 2 y + 3 z on a disc of radius 2, with z at its min: the multiplier is sqrt(5) / 4. */
    private static final String DISC = """
            [variables]
            x = { min = -3, max = 3 }
            y = { min = -3, max = 3 }
            z = { min = 2, max = 5 }
            [objectives]
            f = "minimize"
            [constraints]
            disc = { max = 4 }
            loose = { min = -100 }
            """;

    @TempDir
    Path folder;

    private static double[] onADisc(double[] v) {
        return new double[] {v[0] + 2 * v[1] + 3 * v[2], v[0] * v[0] + v[1] * v[1], v[0] * v[2]};
    }

    private ProblemFile file(String text) throws IOException {
        return ProblemFile.read(Files.writeString(folder.resolve("p.toml"), "command = ['true']\n" + text));
    }

    private static Row row(double[] design, UnaryOperator<double[]> program) {
        return new Row(design, program.apply(design), "", Row.OK, 0);
    }

    private Sensitivities afterASearch(String text, int budget, UnaryOperator<double[]> program) throws IOException {
        ProblemFile file = file(text);
        ProgramProblem problem = new ProgramProblem(new Program(file, folder, 1), "APSS");
        SearchSpace space = new SolutionCodec(problem)
                .space()
                .withConstraints(file.constraints().stream()
                        .map(ProblemFile.Bound::limit)
                        .toArray(Limit[]::new));
        OptimizerBuilder builder = Apss.builder(space).budget(budget).seed(1);
        file.rules()
                .forEach(rule -> builder.rule(
                        rule.bound().name(),
                        x -> rule.at(file.design(x)),
                        rule.bound().limit()));
        Optimizer search = builder.build();
        List<Row> rows = new ArrayList<>();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                Row row = row(file.design(batch.variables(k)), program);
                rows.add(row);
                batch.set(k, file.objectivesOf(row.outputs()), file.constraintsOf(row.outputs()));
            }
            search.tell(batch);
        }
        return new Sensitivities(file, row(file.design(search.best().variables()), program), rows);
    }

    /** The design, and calls around it at distances from 0.001 to 1 times the reach. */
    private Sensitivities around(String text, double[] design, int calls, double reach, UnaryOperator<double[]> program)
            throws IOException {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>(List.of(row(design, program)));
        for (int k = 0; k < calls; k++) {
            double size = reach * Math.pow(10, -3 * random.nextDouble());
            rows.add(row(
                    Arrays.stream(design)
                            .map(value -> value + size * random.nextDouble(-1, 1))
                            .toArray(),
                    program));
        }
        return new Sensitivities(file(text), rows.get(0), rows);
    }

    private static Map<String, Price> prices(Sensitivities near) {
        return Prices.of(near, i -> false).orElseThrow().stream()
                .collect(Collectors.toMap(Price::limit, price -> price));
    }

    private static void assertHolds(Optional<Uncertain> estimate, double truth, double tolerance) {
        assertThat(estimate).isPresent();
        assertThat(estimate.get().value()).isCloseTo(truth, within(tolerance));
        assertThat(Math.abs(estimate.get().value() - truth))
                .isLessThanOrEqualTo(estimate.get().margin() + tolerance / 10);
    }

    @Test
    void aConstraintAndABoundCostTheirMultipliers() throws IOException {
        Sensitivities near = afterASearch(DISC, 50, KnownSlopesTest::onADisc);
        assertHolds(near.slope(0, 1), 2, 1e-3);
        assertHolds(near.slope(1, 0), -4 / Math.sqrt(5), 1e-2);
        assertHolds(near.slope(1, 2), 0, 1e-3);
        assertHolds(near.slope(2, 0), 2, 1e-3);

        Map<String, Price> prices = prices(near);
        assertThat(prices).containsOnlyKeys("disc, max", "z, min");
        assertHolds(prices.get("disc, max").perUnit(), Math.sqrt(5) / 4, 1e-3);
        assertHolds(prices.get("disc, max").gain(), Math.sqrt(5) * (Math.sqrt(4.04) - 2), 1e-3);
        assertThat(prices.get("z, min").eased()).isEqualTo(1.98);
        assertHolds(prices.get("z, min").gain(), 0.06, 1e-4);
    }

    @Test
    void fewDigitsWidenTheMarginsAndDoNotFlattenTheSlopes() throws IOException {
        Sensitivities near = afterASearch(
                DISC,
                80,
                v -> Arrays.stream(onADisc(v))
                        .map(value ->
                                new BigDecimal(value).round(new MathContext(4)).doubleValue())
                        .toArray());
        assertHolds(near.slope(0, 0), 1, 0.05);
        assertHolds(prices(near).get("disc, max").perUnit(), Math.sqrt(5) / 4, 0.05);
    }

    /** The most of a b with a + 100 b at most 20 is 1, and grows by a tenth of what the limit does. */
    @Test
    void aMaximumOnLogScalesUnderARule() throws IOException {
        Sensitivities near = afterASearch("""
                [variables]
                a = { min = 0.1, max = 100, log = true }
                b = { min = 1e-3, max = 1, log = true }
                c = { min = 1e-6, max = 1e-3, log = true }
                [objectives]
                f = "maximize"
                [rules]
                room = { formula = "a + 100 * b", max = 20 }
                """, 80, v -> new double[] {v[0] * v[1] + 1000 * v[2]});
        assertHolds(near.slope(0, 1), near.value(0), 0.05);
        Map<String, Price> prices = prices(near);
        assertHolds(prices.get("room, max").gain(), 0.02, 1e-3);
        assertThat(prices.get("room, max").kind()).isEqualTo(Price.Kind.RULE);
        assertHolds(prices.get("c, max").gain(), 0.01, 1e-3);
    }

    private static final String PLANE = """
            [variables]
            x = { min = -5, max = 5 }
            y = { min = -5, max = 5 }
            [objectives]
            f = "minimize"
            """;

    @Test
    void anEqualityIsEasedOnTheSideThatGains() throws IOException {
        Sensitivities near = around(PLANE + "[constraints]\nsum = { equals = 2 }", new double[] {1, 1}, 40, 1, v ->
                new double[] {v[0] * v[0] + v[1] * v[1], v[0] + v[1]});
        assertThat(prices(near)).containsOnlyKeys("sum, min");
        assertHolds(prices(near).get("sum, min").gain(), 0.04, 1e-4);
    }

    @Test
    void atTheBottomOfAValleyTheCurvatureSaysWhatMatters() throws IOException {
        Sensitivities near =
                around(PLANE, new double[] {0, 0}, 40, 1, v -> new double[] {v[0] * v[0] + 100 * v[1] * v[1]});
        assertHolds(near.slope(0, 1), 0, 1e-6);
        assertHolds(near.change(0, 0, 1), 0.01, 1e-5);
        assertHolds(near.change(0, 1, -1), 1, 1e-3);
        assertThat(prices(near)).isEmpty();
    }

    @Test
    void underNoiseTheMarginsHoldTheTrueSlopes() throws IOException {
        Random noise = new Random(2);
        int held = 0;
        for (int run = 0; run < 20; run++) {
            Sensitivities near = around(PLANE, new double[] {1, 0}, 60, 1, v ->
                    new double[] {Math.exp(v[0]) + Math.sin(v[1]) + 0.01 * noise.nextGaussian()});
            Uncertain slope = near.slope(0, 0).orElseThrow();
            held += Math.abs(slope.value() - Math.E) <= slope.margin() ? 1 : 0;
        }
        assertThat(held).isGreaterThanOrEqualTo(19);
    }

    @Test
    void whatTheCallsCannotTellIsLeftOut() throws IOException {
        double[] origin = {0, 0};
        Random noise = new Random(3);
        assertThat(around(PLANE, origin, 5, 1, v -> new double[] {v[0]}).slope(0, 0))
                .isEmpty();
        assertThat(around(PLANE, origin, 60, 1, v -> new double[] {noise.nextGaussian()})
                        .slope(0, 0)
                        .filter(Uncertain::isClear))
                .isEmpty();
        assertThat(around(PLANE, origin, 60, 1, v -> new double[] {Math.max(3 * v[0], -v[0])})
                        .slope(0, 0))
                .isEmpty();

        List<Row> onALine = IntStream.range(0, 40)
                .mapToObj(k -> row(new double[] {k / 40.0, k / 40.0}, v -> new double[] {3 * v[0] - v[1]}))
                .toList();
        assertThat(new Sensitivities(file(PLANE), onALine.get(0), onALine).slope(0, 0))
                .isEmpty();
    }

    @Test
    void aDesignThatIsNoOptimumHasNoPrices() throws IOException {
        Price price = prices(around(DISC, new double[] {-2, 0, 3}, 60, 1, KnownSlopesTest::onADisc))
                .get("disc, max");
        assertThat(price.gain()).isEmpty();
        assertThat(price.doubt()).contains("not yet an optimum");
    }

    @Test
    void twoLimitsThatSayTheSameShareNoGain() throws IOException {
        Map<String, Price> prices = prices(around(
                PLANE + "[constraints]\none = { min = 1 }\ntwin = { min = 2 }\nother = { min = 1 }",
                new double[] {1, 1},
                40,
                1,
                v -> new double[] {v[0] + 3 * v[1], v[0], 2 * v[0], v[1]}));
        assertThat(prices.get("one, min").gain()).isEmpty();
        assertThat(prices.get("twin, min").doubt()).contains("easing it alone");
        assertHolds(prices.get("other, min").perUnit(), 3, 1e-3);
    }

    @Test
    void integersHaveStepsAndChoicesAreHeld() throws IOException {
        Sensitivities near = afterASearch("""
                [variables]
                x = { min = 0, max = 4 }
                n = { min = 2, max = 9, integer = true }
                steel = { choices = ["good", "poor"] }
                [objectives]
                f = "minimize"
                [constraints]
                load = { min = 1 }
                """, 120, v -> new double[] {(1 + 9 * v[2]) * v[0] + 5 * v[1], v[0]});
        assertThat(near.coordinates()).extracting(Coordinate::name).containsExactly("x", "n");
        assertHolds(near.slope(0, 0), 1, 1e-3);
        assertThat(near.change(0, 1, -1)).isEmpty();
        assertThat(prices(near).get("n, min").eased()).isEqualTo(1);
        assertHolds(prices(near).get("n, min").gain(), 5, 0.05);
    }

    @ParameterizedTest
    @CsvSource({"0.3, true, 0.2", "1, false, 0.5", "3, false, 0.7"})
    void onlyAFrontThatBulgesHasAKnee(double power, boolean hasKnee, double place) {
        List<Row> front = IntStream.rangeClosed(0, 10)
                .mapToObj(k -> row(new double[] {k / 10.0}, v -> new double[] {v[0], 1000 * Math.pow(v[0], power)}))
                .toList();
        Landmarks marks = Landmarks.of(
                List.of(new ProblemFile.Aim("cost", Goal.MINIMIZE), new ProblemFile.Aim("life", Goal.MAXIMIZE)), front);
        assertThat(marks.ends()).containsExactly(front.get(0), front.get(10));
        assertThat(marks.hasKnee()).isEqualTo(hasKnee);
        assertThat(marks.compromise().variables()).containsExactly(place);
    }

    @ParameterizedTest
    @CsvSource({
        "1.23456, 0.031, 1.23 +- 0.04",
        "-1234.5, 0, -1234.5 +- 0.7",
        "2.5e-9, 1e-10, 2.5e-09 +- 1e-10",
        "1e-12, 0.002, 0.000 +- 0.002"
    })
    void anEstimateShowsOnlyTheDigitsThatAreKnown(double value, double margin, String text) {
        assertThat(new Uncertain(value, margin)).hasToString(text.replace("+-", "\u00b1"));
    }
}
