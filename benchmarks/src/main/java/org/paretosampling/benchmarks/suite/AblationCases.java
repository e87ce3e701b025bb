package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

/** The cases that only the {@link Ablation} runs. Each gives the score of APSS with the mechanisms that are on. */
final class AblationCases {
    private static final double[] NO_CONSTRAINTS = {};
    private static final int SURROGATE_SEEDS = 4;

    private AblationCases() {}

    static String smallFronts(Set<Mechanism> on, int first) {
        return mean(0, SURROGATE_SEEDS * KnownFronts.TWELVE.size(), k -> {
            RecordedTask task = KnownFronts.TWELVE.get(k / SURROGATE_SEEDS).task();
            return task.run(
                    engine(on, task.space(), first + k % SURROGATE_SEEDS),
                    10 * task.space().dimension());
        });
    }

    /** The score on the exponential of a quadratic, whose values span about a hundred decades. */
    static String steepBowl(Set<Mechanism> on, int first) {
        int n = 5;
        return mean(first, 20, seed -> {
            double[] centre = new Random(seed).doubles(n, -3, 3).toArray();
            Task task = Task.free(
                    SearchSpace.box(n, -5, 5),
                    0,
                    x -> Math.expm1(
                            slants(x, centre).map(slant -> slant * slant).sum()));
            return task.run(engine(on, task.space(), seed), 20 * n);
        });
    }

    static String nearStart(Set<Mechanism> on, int first) {
        return mean(first, 20, seed -> ridge(on, 1000, 0.01, 100, seed));
    }

    static String generousBounds(Set<Mechanism> on, int first) {
        return mean(first, 20, seed -> ridge(on, 1e12, Double.NaN, 1000, seed));
    }

    /** Offsets from the centre, each of which mixes two variables. */
    private static DoubleStream slants(double[] x, double[] centre) {
        int n = x.length;
        return IntStream.range(0, n).mapToDouble(j -> x[j] - centre[j] + 0.5 * (x[(j + 1) % n] - centre[(j + 1) % n]));
    }

    static String rough(Set<Mechanism> on, Roughness roughness, int first) {
        List<Supplier<Task>> tasks = Roughness.withoutEqualities(Designs.ALL).stream()
                .flatMap(design ->
                        Collections.<Supplier<Task>>nCopies(SURROGATE_SEEDS, () -> roughness.task(design)).stream())
                .toList();
        return new Case("ablation", tasks, 20, 0, first).score(Case.Solver.apss(on));
    }

    /** The score on a sum of absolute values with 1% noise. The start point is so far from the optimum, or there is none. */
    private static double ridge(Set<Mechanism> on, double bound, double offset, int perVariable, int seed) {
        int n = 5;
        double[] centre = new Random(seed).doubles(n, -5, 5).toArray();
        Task task = Task.free(
                SearchSpace.box(n, -bound, bound),
                0,
                x -> slants(x, centre).map(Math::abs).sum());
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
    static String fronts(Set<Mechanism> on, List<String> problems, int first) {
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
    static String twoTours(Set<Mechanism> on, int first) {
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
    static String gearTrain(Set<Mechanism> on, int first) {
        TestProblem gears = Problems.named("GearTrain");
        return mean(
                first,
                200,
                seed -> best(on, gears.space(), 10_000, seed, gears::objective) < 2 * gears.optimum() ? 1 : 0);
    }

    /** The share of targets on an ellipsoid in which five integers matter much less than five reals. */
    static String halfInteger(Set<Mechanism> on, int first) {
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
