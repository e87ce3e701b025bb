package org.paretosampling.benchmarks.suite;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Designs;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.SimulatedWorkers;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.parallel.Dispatcher;

/** Eight workers on a simulated clock, with and without waiting for whole generations. */
public final class UnevenTimes {
    private static final int WORKERS = 8;
    private static final int BUDGET = 2000;
    private static final int SEEDS_FOR_A_DESIGN = 2;

    private UnevenTimes() {}

    public static Table table(int first) {
        Map<String, List<Supplier<Task>>> groups = new LinkedHashMap<>();
        groups.put(
                "designs",
                Designs.ALL.stream()
                        .flatMap(design ->
                                Collections.<Supplier<Task>>nCopies(SEEDS_FOR_A_DESIGN, design::task).stream())
                        .toList());
        groups.put(
                "BBOB",
                Targets.bbob(10, BUDGET / 10, first).instances().stream()
                        .<Supplier<Task>>map(instance -> instance::task)
                        .toList());
        Map<String, ToDoubleFunction<Random>> times = new LinkedHashMap<>();
        times.put("5% are 50 times longer", random -> random.nextDouble() < 0.05 ? 50 : 1);
        times.put(
                "The same, with 20% jitter",
                random -> (random.nextDouble() < 0.05 ? 50 : 1) * (0.8 + 0.4 * random.nextDouble()));
        times.put("Log-normal, sigma 1", random -> Math.exp(random.nextGaussian()));
        Table table = new Table(
                "Times",
                "Case",
                "Busy, waiting",
                "Busy, async",
                "Time to the same error",
                "Score, waiting",
                "Score, async");
        times.forEach((name, time) -> Stream.of(Method.APSS, Method.PSS)
                .forEach(method -> groups.forEach((group, tasks) -> {
                    List<List<SimulatedWorkers>> pairs = Jobs.run(
                            name,
                            tasks.size(),
                            k -> Stream.of(false, true)
                                    .map(asynchronous ->
                                            run(method, tasks.get(k).get(), time, asynchronous, 1000L * first + k))
                                    .toList());
                    table.add(
                            name,
                            method + ", " + group,
                            mean(pairs, pair -> pair.get(0).busy()),
                            mean(pairs, pair -> pair.get(1).busy()),
                            Table.score(new Sample(pairs.stream()
                                            .mapToDouble(UnevenTimes::timeRatio)
                                            .filter(ratio -> !Double.isNaN(ratio)))
                                    .median()),
                            mean(pairs, pair -> pair.get(0).bestScore()),
                            mean(pairs, pair -> pair.get(1).bestScore()));
                })));
        return table;
    }

    /** The error is the one that the waiting run has reached in half of its time. */
    private static double timeRatio(List<SimulatedWorkers> pair) {
        SimulatedWorkers waiting = pair.get(0);
        double score = waiting.scoreAt(waiting.now() / 2);
        return pair.get(1).timeOf(score) / waiting.timeOf(score);
    }

    private static String mean(List<List<SimulatedWorkers>> pairs, ToDoubleFunction<List<SimulatedWorkers>> figure) {
        return Table.score(pairs.stream().mapToDouble(figure).average().orElseThrow());
    }

    private static SimulatedWorkers run(
            Method method, Task task, ToDoubleFunction<Random> time, boolean asynchronous, long seed) {
        Random random = new Random(seed);
        SimulatedWorkers workers = new SimulatedWorkers(WORKERS, task, () -> time.applyAsDouble(random));
        Settings usual = method.defaults(task.space());
        Engine engine = new Engine(
                "",
                task.space(),
                asynchronous ? usual : usual.withPopulationSize(method.populationFor(WORKERS, task.space())),
                seed);
        Dispatcher dispatcher = new Dispatcher(engine, workers, new Failures(false), () -> {});
        engine.plan(BUDGET);
        while (engine.evaluations() < BUDGET) {
            if (asynchronous) {
                dispatcher.step(BUDGET - engine.evaluations());
            } else {
                engine.step(dispatcher, BUDGET - engine.evaluations());
            }
        }
        return workers;
    }
}
