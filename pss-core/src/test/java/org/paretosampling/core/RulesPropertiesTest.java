package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.StateFile;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.rule.Rules;

/** Random rules on random spaces, for every method. */
class RulesPropertiesTest {
    private static final int BUDGET = 70;
    private static final List<Method> METHODS = List.of(Method.values());

    private static final List<SearchSpace> ANY_METHOD = List.of(
            SearchSpace.box(3, -2, 3),
            SearchSpace.box(4, 0.01, 100).withLogScale(0, 2),
            SearchSpace.of(Variable.real(0, 1), Variable.integer(-5, 9), Variable.stepped(0, 2, 0.25)));

    private static final List<SearchSpace> DISCRETE = List.of(
            Runs.MIXED.withUnordered(3),
            SearchSpace.of(Variable.permutation(7)),
            SearchSpace.of(Variable.bits(12), Variable.subset(2, 4, 6)));

    /** Rules that some design keeps, and a test of them that does not use the code under test. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Drawn(Rules rules, Predicate<double[]> hold, double[] witness) {
        static Drawn on(SearchSpace space, Random random) {
            Encoding encoding = new Encoding(space);
            double[] witness =
                    encoding.decode(random.doubles(encoding.keyCount()).toArray());
            Rules rules = Rules.NONE;
            Predicate<double[]> hold = x -> true;
            for (int k = random.nextInt(3); k >= 0; k--) {
                ToDoubleFunction<double[]> function = function(witness.length, random);
                double value = function.applyAsDouble(witness);
                Limit limit = List.of(
                                Limit.atMost(value),
                                Limit.atLeast(value - 0.1),
                                Limit.between(value - 0.2, value + 0.1),
                                Limit.equalTo(value, 1e-7))
                        .get(random.nextInt(4));
                rules = rules.with("rule " + k, function, limit);
                hold = hold.and(
                        x -> function.applyAsDouble(x) >= limit.lower() && function.applyAsDouble(x) <= limit.upper());
            }
            return new Drawn(rules, hold, witness);
        }

        private static ToDoubleFunction<double[]> function(int n, Random random) {
            double[] weights = random.ints(n, -2, 3).asDoubleStream().toArray();
            return switch (random.nextInt(4)) {
                case 0 -> x -> Vectors.squaredDistance(weights, x);
                case 1 -> x -> Math.floor(3 * Vectors.dot(weights, x));
                case 2 -> x -> Math.sin(x[0]) * x[n - 1] + Math.abs(x[1]);
                default -> x -> Vectors.dot(weights, x);
            };
        }
    }

    @Property(tries = 5, seed = "1")
    void noCallBreaksARuleAndAResumedRunIsTheSame(@ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
        check(seed);
    }

    @Test
    @Tag("slow")
    void theSameHoldsInManyMoreCases() {
        IntStream.range(0, 150).forEach(RulesPropertiesTest::check);
    }

    private static void check(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Method method = random.nextBoolean() ? Method.APSS : METHODS.get(random.nextInt(METHODS.size()));
        boolean general = method == Method.APSS || method == Method.PSS;
        SearchSpace space = general
                ? Runs.withObjectives(
                        (random.nextBoolean() ? ANY_METHOD : DISCRETE).get(random.nextInt(3)), 1 + random.nextInt(2))
                : ANY_METHOD.get(method.isRival() ? 0 : random.nextInt(3));
        Drawn drawn = Drawn.on(space, random);
        Supplier<Search> fresh = () -> {
            Search search = new Engine("", space, drawn.rules(), method.defaults(space), seed);
            search.warmStart(drawn.witness());
            return search;
        };

        Search first = fresh.get();
        first.plan(BUDGET);
        List<double[]> asked = run(first, 1 + random.nextInt(BUDGET - 1));
        Search resumed = fresh.get();
        StateFile.fromBytes(StateFile.toBytes(first), resumed);
        List<double[]> rest = run(first, BUDGET);

        assertThat(Stream.concat(asked.stream(), rest.stream()))
                .hasSize(BUDGET)
                .allMatch(drawn.hold())
                .allSatisfy(first.encoding()::checked);
        assertThat(run(resumed, BUDGET)).containsExactlyElementsOf(rest);
    }

    private static List<double[]> run(Search search, int total) {
        List<double[]> asked = new ArrayList<>();
        Evaluator evaluator = candidates -> candidates.forEach(candidate -> {
            asked.add(candidate.values().clone());
            candidate.set(Runs.objectives(search.space().goals().size()).apply(candidate.values()), new double[0]);
        });
        while (search.evaluations() < total) {
            search.step(evaluator, total - search.evaluations());
        }
        return asked;
    }

    /** At the optimum, no step along an axis is allowed: three fractions are free, and the others are 0. */
    @Test
    void aDescentAloneMeasuresItsSlopesWithinTheRules() {
        SearchSpace space = SearchSpace.box(6, 0, 1);
        Rules rules = Rules.NONE
                .with("total", x -> Arrays.stream(x).sum(), Limit.equalTo(1, 1e-12))
                .with("order", x -> x[0] - x[1], Limit.atMost(0));
        double[] aim = {0.7, 0.5, 0.3, -0.2, -0.2, -0.2};
        Search search = new Engine("", space, rules, Method.SQP.defaults(space), 1);
        search.plan(40);
        while (search.evaluations() < 40) {
            search.step(all -> all.forEach(one -> one.set(Vectors.squaredDistance(one.values(), aim))), 40);
        }

        assertThat(search.archive().best().variables())
                .containsExactly(
                        IntStream.of(13, 13, 4, 0, 0, 0)
                                .mapToDouble(k -> k / 30.0)
                                .toArray(),
                        within(1e-6));
    }
}
