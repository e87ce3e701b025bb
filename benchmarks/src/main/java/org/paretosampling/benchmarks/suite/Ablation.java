package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemStub;
import org.paretosampling.benchmarks.problem.Designs;
import org.paretosampling.benchmarks.problem.KnownFronts;
import org.paretosampling.benchmarks.problem.RecordedTask;
import org.paretosampling.benchmarks.problem.Roughness;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Point;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.adaptive.Adaptive;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.moea.internal.solution.SolutionCodec;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;

/** APSS with one mechanism switched off at a time. */
public final class Ablation {
    private static final double[] NO_CONSTRAINTS = {};

    private static final int SURROGATE_SEEDS = 4;

    private Ablation() {}

    public static String tables(int first) {
        return Stream.of(
                        searchers(first),
                        surrogate(first),
                        descents(first),
                        sampling(first),
                        special(first),
                        discrete(first),
                        fronts(first))
                .map(Table::toString)
                .collect(Collectors.joining("\n"));
    }

    /** Each searcher for one objective, and the parts of the rule that shares the budget. */
    static Table searchers(int first) {
        return table(
                EnumSet.of(
                        Mechanism.SURROGATE,
                        Mechanism.DESCENTS,
                        Mechanism.REDRAWS,
                        Mechanism.REFINEMENT,
                        Mechanism.CATCHING_UP,
                        Mechanism.LONG_TERM,
                        Mechanism.RESTS),
                Stream.of(
                                Targets.bbob(10, 20, first),
                                Targets.bbob(10, 100, first),
                                Targets.bbob(10, 1000, first),
                                Targets.separable(10, first).withBudget(100))
                        .map(targets -> Case.of(targets, 1, first))
                        .toList(),
                Case.Solver::apss);
    }

    static Table surrogate(int first) {
        return table(
                EnumSet.of(Mechanism.WARP, Mechanism.RELEVANCE, Mechanism.LATTICE, Mechanism.ENDS),
                Stream.of("Four digits", "Stepped", "Twelve fronts, 10 n"),
                on -> Stream.of(
                        rough(on, Roughness.FOUR_DIGITS, first),
                        rough(on, Roughness.STEPPED, first),
                        mean(0, SURROGATE_SEEDS * KnownFronts.TWELVE.size(), k -> {
                            RecordedTask task =
                                    KnownFronts.TWELVE.get(k / SURROGATE_SEEDS).task();
                            return task.run(
                                    engine(on, task.space(), first + k % SURROGATE_SEEDS),
                                    10 * task.space().dimension());
                        })));
    }

    private static String rough(Set<Mechanism> on, Roughness roughness, int first) {
        List<Supplier<Task>> tasks = Roughness.withoutEqualities(Designs.ALL).stream()
                .flatMap(design ->
                        Collections.<Supplier<Task>>nCopies(SURROGATE_SEEDS, () -> roughness.task(design)).stream())
                .toList();
        return new Case("ablation", tasks, 20, 0, first).score(Case.Solver.apss(on));
    }

    /** The surrogate would mask these parts, and the others that have it switched off. */
    static Table descents(int first) {
        return table(
                EnumSet.range(Mechanism.CORRECTIONS, Mechanism.SELF_SCALING),
                SmallBudgets.forAblation(first),
                on -> Case.Solver.apss(withoutSurrogate(on)));
    }

    private static Set<Mechanism> withoutSurrogate(Set<Mechanism> on) {
        Set<Mechanism> rest = EnumSet.copyOf(on);
        rest.remove(Mechanism.SURROGATE);
        return rest;
    }

    static Table sampling(int first) {
        return table(
                EnumSet.range(Mechanism.WIDTHS, Mechanism.GROWING_POPULATION),
                Stream.of(Targets.bbob(10, 300, first), Targets.bbob(10, 1000, first))
                        .map(targets -> Case.of(targets, 1, first))
                        .toList(),
                Case.Solver::ranks);
    }

    static Table discrete(int first) {
        return table(
                EnumSet.of(Mechanism.NO_REPEATS, Mechanism.DISCRETE_FLOOR, Mechanism.NEIGHBOUR_STARTS),
                Stream.of("GearTrain, 10,000", "Half integer, n = 10, 300 n", "Mixed integers, 1000 n"),
                on -> Stream.of(
                        gearTrain(withoutSurrogate(on), first),
                        halfInteger(withoutSurrogate(on), first),
                        Discrete.allMixedIntegers(first).score(Case.Solver.apss(withoutSurrogate(on)))));
    }

    static Table fronts(int first) {
        return table(
                EnumSet.range(Mechanism.FRONT_REDRAW, Mechanism.FRONT_RELAXED),
                Stream.of("Standard", "Constrained", "Tanaka, Osyczka2", "WFG1", "Two tours"),
                on -> Stream.concat(
                        Stream.of(Fronts.STANDARD, Fronts.CONSTRAINED, List.of("Tanaka", "Osyczka2"), Fronts.BIASED)
                                .map(problems -> fronts(withoutSurrogate(on), problems, first)),
                        Stream.of(twoTours(on, first))));
    }

    /** The cases for which the refinement and the zoom are there. */
    static Table special(int first) {
        Case kinked = Case.of(
                new Targets(
                        "Schwefel 2.22, n = 30, 300 n",
                        30,
                        9000,
                        IntStream.range(first, first + 10)
                                .mapToObj(shift -> new Targets.Instance("Schwefel222_30_shift" + shift, 0))
                                .toList()),
                1,
                first);
        return table(
                EnumSet.of(Mechanism.REFINEMENT, Mechanism.ZOOM),
                Stream.of(kinked.title(), "A near start, 100 n", "Bounds of 1e12, 1000 n"),
                on -> Stream.of(
                        kinked.score(Case.Solver.apss(on)),
                        mean(first, 20, seed -> ridge(on, 1000, 0.01, 100, seed)),
                        mean(first, 20, seed -> ridge(on, 1e12, Double.NaN, 1000, seed))));
    }

    /** The score on a sum of absolute values with 1% noise. The start point is so far from the optimum, or there is none. */
    private static double ridge(Set<Mechanism> on, double bound, double offset, int perVariable, int seed) {
        int n = 5;
        double[] centre = new Random(seed).doubles(n, -5, 5).toArray();
        Task task = Task.free(
                SearchSpace.box(n, -bound, bound),
                0,
                x -> IntStream.range(0, n)
                        .mapToDouble(j -> Math.abs(x[j] - centre[j] + 0.5 * (x[(j + 1) % n] - centre[(j + 1) % n])))
                        .sum());
        Engine engine = engine(on, task.space(), seed);
        if (!Double.isNaN(offset)) {
            engine.warmStart(DoubleStream.of(centre).map(x -> x + offset).toArray());
        }
        Random noise = new Random(seed);
        return task.reporting(x -> task.objective().applyAsDouble(x) * (1 + 0.01 * noise.nextGaussian()))
                .run(engine, perVariable * n);
    }

    private static Engine engine(Set<Mechanism> on, SearchSpace space, long seed) {
        return new Engine("", space, Method.APSS.defaults(space), seed, context -> Adaptive.strategy(context, on));
    }

    private static Table table(
            Set<Mechanism> tried, Stream<String> columns, Function<Set<Mechanism>, Stream<String>> scores) {
        Table table = new Table(Stream.concat(Stream.of("Without"), columns).toList());
        table.add(Stream.concat(Stream.of("nothing"), scores.apply(EnumSet.allOf(Mechanism.class)))
                .toArray());
        for (Mechanism off : tried) {
            String name = off.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            table.add(Stream.concat(Stream.of(name), scores.apply(EnumSet.complementOf(EnumSet.of(off))))
                    .toArray());
        }
        return table;
    }

    private static Table table(Set<Mechanism> tried, List<Case> cases, Function<Set<Mechanism>, Case.Solver> solver) {
        return table(
                tried,
                cases.stream().map(Case::title),
                on -> cases.stream().map(column -> column.score(solver.apply(on))));
    }

    private static Engine run(
            Set<Mechanism> on,
            SearchSpace space,
            int budget,
            long seed,
            double goodEnough,
            Consumer<Candidate> evaluate) {
        Engine engine = engine(on, space, seed);
        engine.plan(budget);
        do {
            engine.step(generation -> generation.forEach(evaluate), budget);
        } while (engine.evaluations() < budget && engine.archive().best().objective() > goodEnough);
        return engine;
    }

    /** A mean, since a median would hide the runs that get stuck. */
    private static String fronts(Set<Mechanism> on, List<String> problems, int first) {
        List<Sample> scores = Fronts.scores("ablation", problems, first, 10, (name, seed) -> front(on, name, seed));
        return Table.score(scores.stream().mapToDouble(Sample::mean).average().orElseThrow());
    }

    private static NondominatedPopulation front(Set<Mechanism> on, String name, long seed) {
        Problem problem = ProblemFactory.getInstance().getProblem(name);
        SolutionCodec codec = new SolutionCodec(problem);
        Function<double[], Solution> evaluated = values -> {
            Solution solution = codec.create(values);
            problem.evaluate(solution);
            return solution;
        };
        Engine engine = run(
                on,
                codec.space()
                        .withGoals(Collections.nCopies(problem.getNumberOfObjectives(), Goal.MINIMIZE)
                                .toArray(Goal[]::new)),
                Fronts.BUDGET,
                seed,
                Double.NEGATIVE_INFINITY,
                candidate -> {
                    Solution solution = evaluated.apply(candidate.values());
                    candidate.set(
                            solution.getCanonicalObjectiveValues(),
                            IntStream.range(0, solution.getNumberOfConstraints())
                                    .mapToDouble(i -> solution.getConstraint(i).getMagnitudeOfViolation())
                                    .toArray());
                });
        return new NondominatedPopulation(engine.archive().result().stream()
                .map(point -> evaluated.apply(point.values()))
                .toList());
    }

    /** Two sets of 30 cities in the unit square, visited in one order: the hypervolume up to two random tours' length. */
    private static String twoTours(Set<Mechanism> on, int first) {
        SearchSpace space = SearchSpace.of(Variable.permutation(30)).withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
        return mean(first, 10, seed -> {
            double[] places = new Random(seed).doubles(120).toArray();
            Engine engine = run(on, space, Fronts.BUDGET, seed, Double.NEGATIVE_INFINITY, candidate -> {
                double[] lengths = new double[2];
                for (int k = 0; k < 60; k++) {
                    int from = 60 * (k % 2) + 2 * (int) candidate.values()[k / 2];
                    int to = 60 * (k % 2) + 2 * (int) candidate.values()[(k / 2 + 1) % 30];
                    lengths[k % 2] +=
                            Math.hypot(places[from] - places[to], places[from + 1] - places[to + 1]) / (30 * 0.52);
                }
                candidate.set(lengths, NO_CONSTRAINTS);
            });
            NondominatedPopulation front = new NondominatedPopulation();
            for (Point point : engine.archive().result()) {
                Solution solution = new Solution(0, 2);
                solution.setObjectiveValues(point.objectives());
                front.add(solution);
            }
            return new Hypervolume(new ProblemStub(2), new double[] {0, 0}, new double[] {1, 1}).evaluate(front);
        });
    }

    /** The share of 200 runs that find the optimum. */
    private static String gearTrain(Set<Mechanism> on, int first) {
        TestProblem gears = Problems.named("GearTrain");
        return mean(
                first,
                200,
                seed -> best(on, gears.space(), 10_000, seed, gears::objective) < 2 * gears.optimum() ? 1 : 0);
    }

    /** The share of targets on an ellipsoid in which five integers matter much less than five reals. */
    private static String halfInteger(Set<Mechanism> on, int first) {
        List<Variable> variables = new ArrayList<>(Collections.nCopies(5, Variable.integer(-20, 20)));
        variables.addAll(Collections.nCopies(5, Variable.real(-20, 20)));
        return mean(first, 50, seed -> {
            int[] centre = new Random(seed).ints(10, -15, 16).toArray();
            return Targets.score(best(
                    on,
                    SearchSpace.of(variables),
                    3000,
                    seed,
                    x -> IntStream.range(0, 10)
                            .mapToDouble(j -> Math.pow(4, j) * Math.pow(x[j] - centre[j], 2))
                            .sum()));
        });
    }

    private static double best(
            Set<Mechanism> on, SearchSpace space, int budget, long seed, ToDoubleFunction<double[]> cost) {
        return run(
                        on,
                        space,
                        budget,
                        seed,
                        0,
                        candidate ->
                                candidate.set(new double[] {cost.applyAsDouble(candidate.values())}, NO_CONSTRAINTS))
                .archive()
                .best()
                .objective();
    }

    private static String mean(int firstSeed, int runs, IntToDoubleFunction score) {
        return Table.score(Sample.of(Jobs.run("ablation", runs, k -> score.applyAsDouble(firstSeed + k)))
                .mean());
    }
}
