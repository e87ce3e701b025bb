package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paretosampling.benchmarks.problem.Design;
import org.paretosampling.benchmarks.problem.Designs;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.problem.UnseenDesigns;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;

/** What the models gain on an engineer's budget, and what they cost where they cannot help. */
public final class SmallBudgets {
    private static final List<String> UNSEEN_FUNCTIONS = List.of(
            "SumSquares", "ChungReynolds", "Schwefel221", "Schwefel222", "Trid", "Zakharov", "Griewank", "Ackley");

    private SmallBudgets() {}

    private static List<Case> designs(String title, List<Design> designs, int first) {
        Case usual = Case.of(title, designs, 100, first);
        return List.of(
                Case.of(title, designs, 20, first),
                usual,
                usual.changed("six digits", Task::rounded),
                usual.withPopulation(8),
                Case.of(title, designs, 2000, first));
    }

    static List<Case> forAblation(int first) {
        List<Case> cases =
                new ArrayList<>(designs("Designs", Designs.ALL, first).subList(0, 3));
        Case brief = Case.of(Targets.bbob(10, 20, first), 2, first);
        cases.add(brief);
        cases.add(brief.changed("six digits", Task::rounded));
        List<Targets.Instance> ellipsoids = IntStream.range(first, first + 5)
                .mapToObj(i -> Targets.instance(2, i, 10))
                .toList();
        cases.add(Case.of(new Targets("Its ellipsoid, 20 n", 10, 200, ellipsoids), 4, first));
        List<Supplier<Task>> rippled = IntStream.range(first, first + 10)
                .<Supplier<Task>>mapToObj(shift -> () -> {
                    TestProblem problem = Problems.named("Ackley_50_shift" + shift);
                    return Task.free(problem.space(), 0, problem::objective);
                })
                .toList();
        cases.add(new Case("Ackley, n = 50, 40 n", rippled, 40, 0, first));
        cases.add(Case.of(Targets.bbob(10, 100, first), 2, first));
        return cases;
    }

    public static Table seen(int first) {
        List<Case> cases = new ArrayList<>(designs("Designs", Designs.ALL, first));
        IntStream.of(20, 100).forEach(each -> cases.add(Case.of(Targets.bbob(10, each, first), 2, first)));
        return table(cases);
    }

    public static Table unseen(int first) {
        List<Case> cases = new ArrayList<>(designs("Unseen designs", UnseenDesigns.ALL, first));
        List<Targets.Instance> instances = UNSEEN_FUNCTIONS.stream()
                .flatMap(name -> IntStream.range(first, first + 5).mapToObj(shift -> name + "_10_shift" + shift))
                .map(name -> new Targets.Instance(name, Problems.named(name).optimum()))
                .toList();
        IntStream.of(20, 100)
                .forEach(each -> cases.add(
                        Case.of(new Targets("Unseen functions, " + each + " n", 10, 10 * each, instances), 2, first)));
        return table(cases);
    }

    private static Table table(List<Case> cases) {
        Table table = new Table("Case", "APSS", "models=false", "PSS+SQP", "COBYLA or BOBYQA", Peer.CMA_ES.toString());
        for (Case row : cases) {
            table.add(
                    row.title(),
                    row.score(Case.Solver.apss(true)),
                    row.score(Case.Solver.apss(false)),
                    row.score(Case.Solver.hybrid(Method.PSS, Method.SQP)),
                    row.score(row.isConstrained() ? Peer.COBYLA : Peer.BOBYQA),
                    row.score(Peer.CMA_ES));
        }
        return table;
    }

    public static Table withoutHelp(int first) {
        Table table = new Table("Case", "APSS", "models=false", Peer.CMA_ES.toString(), Peer.DE.toString());
        for (int each : new int[] {20, 100, 1000}) {
            Targets bbob = Targets.bbob(10, each, first);
            Case errors = new Case(
                    each + " n",
                    bbob.instances().stream()
                            .<Supplier<Task>>map(instance -> () -> {
                                Task task = instance.task();
                                return task.reporting(x -> task.objective().applyAsDouble(x) - instance.optimum());
                            })
                            .toList(),
                    each,
                    0,
                    first);
            for (Case row : List.of(
                    errors.changed(
                            "1% noise",
                            task -> {
                                Random noise = new Random(first);
                                return task.reporting(
                                        x -> task.objective().applyAsDouble(x) * (1 + 0.01 * noise.nextGaussian()));
                            }),
                    errors.changed(
                            "plateaus",
                            task -> task.reporting(x -> Math.pow(
                                    1.2,
                                    Math.ceil(Math.log(
                                                    Math.max(0, task.objective().applyAsDouble(x)))
                                            / Math.log(1.2))))),
                    errors.changed(
                            "steps",
                            task -> Task.free(
                                    task.space(),
                                    0,
                                    x -> task.objective()
                                            .applyAsDouble(Arrays.stream(x)
                                                    .map(v -> Math.rint(10 * v) / 10)
                                                    .toArray()))),
                    errors.changed(
                            "pass or fail",
                            task -> new Task(
                                    task.space().withConstraints(1),
                                    task.objective(),
                                    x -> new double[] {x[0] + x[1] > 0 ? 1 : 0},
                                    task.score())),
                    errors.changed(
                            "a third fails",
                            task -> task.reporting(x -> x[0] < -5 / 3.0
                                    ? Double.NaN
                                    : task.objective().applyAsDouble(x))),
                    Case.of(
                            new Targets(
                                    each + " n, Rastrigin and Schwefel",
                                    10,
                                    10 * each,
                                    Targets.separable(10, first).instances()),
                            3,
                            first))) {
                table.add(
                        row.title(),
                        row.score(Case.Solver.apss(true)),
                        row.score(Case.Solver.apss(false)),
                        row.score(Peer.CMA_ES),
                        row.score(Peer.DE));
            }
        }
        return table;
    }
}
