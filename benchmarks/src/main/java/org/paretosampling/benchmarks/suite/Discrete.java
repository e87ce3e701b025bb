package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paretosampling.benchmarks.problem.Combinatorial;
import org.paretosampling.benchmarks.problem.MixedIntegers;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.benchmarks.run.TaskProblem;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;

/** APSS against the framework's algorithms on mixed integers, bits, permutations and subsets. */
public final class Discrete {
    private static final int BUDGET = 10_000;
    private static final int INSTANCES = 20;

    /** The peers' main settings are chosen from these values, on so many other instances. */
    private static final int TRIALS = 6;

    private static final List<String> POPULATIONS = List.of("4", "10", "30", "100");
    private static final List<String> TEMPERATURES = List.of("0.1", "0.3", "1", "3", "10", "30", "100");

    private Discrete() {}

    public static String tables(int first) {
        return mixedIntegers(first) + "\n" + combinatorial(first);
    }

    private static List<Case> cases(int first) {
        List<Case> cases = new ArrayList<>();
        for (int function : Targets.BBOB_FUNCTIONS) {
            cases.add(new Case(
                    "f" + function,
                    IntStream.range(0, 15)
                            .<Supplier<Task>>mapToObj(k -> () -> MixedIntegers.task(function, first + k % 5))
                            .toList(),
                    1000,
                    0,
                    first));
        }
        return cases;
    }

    static Case allMixedIntegers(int first) {
        return new Case(
                "All ten functions",
                cases(first).stream().flatMap(each -> each.tasks().stream()).toList(),
                1000,
                0,
                first);
    }

    private static Table mixedIntegers(int first) {
        Table table = new Table(
                "Mixed integers, 1000 n", "APSS", "GA, 20 members", Peer.CMA_ES.toString(), Peer.DE.toString());
        for (Case row : List.of(cases(first).get(0), cases(first).get(1), allMixedIntegers(first))) {
            table.add(
                    row.title(),
                    row.score(Case.Solver.apss(true)),
                    row.score(TaskProblem.solver("GA:populationSize=20")),
                    row.score(Peer.CMA_ES),
                    row.score(Peer.DE));
        }
        return table;
    }

    private static Table combinatorial(int first) {
        Table table = new Table("Mean cost", "APSS", "GA, well set", "SA, well set", "APSS's time over GA's");
        Combinatorial.families().forEach((name, family) -> {
            List<Task> trials = instances(family, -first, TRIALS);
            List<Case.Solver> solvers = List.of(
                    TaskProblem.solver("APSS"),
                    bestOn(trials, "GA:populationSize", POPULATIONS),
                    bestOn(trials, "SA:initialTemperature", TEMPERATURES));
            meanCost(solvers.get(0), trials); // the peers' trials have warmed them up too
            List<Task> tasks = instances(family, first, INSTANCES);
            List<Long> times = new ArrayList<>();
            List<Object> cells = new ArrayList<>(List.of(name));
            for (Case.Solver solver : solvers) {
                long start = System.nanoTime();
                cells.add(meanCost(solver, tasks));
                times.add(System.nanoTime() - start);
            }
            cells.add(Table.number((double) times.get(0) / times.get(1), 2));
            table.add(cells.toArray());
        });
        return table;
    }

    private static List<Task> instances(Function<Random, Task> family, int first, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> family.apply(new Random(1000L * first + k)))
                .toList();
    }

    /** The algorithm with that value of its setting which does best on these tasks. */
    private static Case.Solver bestOn(List<Task> tasks, String setting, List<String> values) {
        List<Case.Solver> solvers = values.stream()
                .map(value -> TaskProblem.solver(setting + "=" + value))
                .toList();
        List<Double> costs =
                solvers.stream().map(solver -> meanCost(solver, tasks)).toList();
        return solvers.get(costs.indexOf(Collections.min(costs)));
    }

    private static double meanCost(Case.Solver solver, List<Task> tasks) {
        return Sample.of(Jobs.run("discrete", tasks.size(), k -> solver.score(tasks.get(k), BUDGET, 0, k + 1L)))
                .mean();
    }
}
