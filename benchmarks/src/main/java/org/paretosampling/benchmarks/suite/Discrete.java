package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paretosampling.benchmarks.problem.Combinatorial;
import org.paretosampling.benchmarks.problem.MixedIntegers;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.TaskProblem;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;

/** APSS against the framework's algorithms on mixed integers, bits, permutations and subsets. */
public final class Discrete {
    private static final int BUDGET = 10_000;
    private static final int INSTANCES = 20;

    /** Untimed runs, so that the compiler's work is not counted. */
    private static final int WARM_UPS = 8;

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
                "Mixed integers, 1000 n",
                cases(first).stream().flatMap(each -> each.tasks().stream()).toList(),
                1000,
                0,
                first);
    }

    private static Table mixedIntegers(int first) {
        Table table = new Table("Mixed integers, 1000 n", "APSS", "GA");
        for (Case row : List.of(cases(first).get(0), cases(first).get(1), allMixedIntegers(first))) {
            table.add(row.title(), row.score(Case.Solver.apss(true)), row.score(TaskProblem.solver("GA")));
        }
        return table;
    }

    private static Table combinatorial(int first) {
        Table table = new Table("Mean cost", "APSS", "GA", "SA", "APSS's time over GA's");
        Combinatorial.families().forEach((name, family) -> {
            List<Task> tasks = IntStream.range(0, INSTANCES)
                    .mapToObj(k -> family.apply(new Random(1000L * first + k)))
                    .toList();
            Map<String, Double> seconds = new HashMap<>();
            List<Object> cells = new ArrayList<>(List.of(name));
            for (String algorithm : List.of("APSS", "GA", "SA")) {
                Jobs.run(name, WARM_UPS, k -> TaskProblem.solver(algorithm).score(tasks.get(k), BUDGET, 0, 0));
                long start = System.nanoTime();
                cells.add(Sample.of(Jobs.run(
                                name,
                                INSTANCES,
                                k -> TaskProblem.solver(algorithm).score(tasks.get(k), BUDGET, 0, k + 1)))
                        .mean());
                seconds.put(algorithm, (System.nanoTime() - start) / 1e9);
            }
            cells.add(Table.number(seconds.getOrDefault("APSS", 0.0) / seconds.getOrDefault("GA", 0.0), 2));
            table.add(cells.toArray());
        });
        return table;
    }
}
