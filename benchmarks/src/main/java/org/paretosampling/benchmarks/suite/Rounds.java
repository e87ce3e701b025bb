package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.benchmarks.problem.Designs;
import org.paretosampling.benchmarks.problem.KnownFronts;
import org.paretosampling.benchmarks.problem.RecordedTask;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Peer;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.method.Method;

/** What many workers achieve in the same time: the mean score after so many rounds, in which each worker makes one call. */
public final class Rounds {
    private static final List<Integer> ROUNDS = List.of(10, 30, 100);
    private static final List<Integer> WORKERS = List.of(1, 8, 64, 512);
    private static final int SEEDS = 3;

    /** One problem with one seed. */
    interface Run {
        double ours(boolean models, int workers, int budget);

        double peer(int workers, int budget);
    }

    private Rounds() {}

    public static String tables(int first) {
        return table("Designs", "CMA-ES", designs(first)) + "\n" + table("BBOB, n = 10", "CMA-ES", bbob(first)) + "\n"
                + table("Fronts", "NSGA-II", fronts(first));
    }

    static List<Run> designs(int first) {
        return Designs.ALL.stream()
                .flatMap(design -> seeds(first).map(seed -> single(design::task, seed)))
                .toList();
    }

    static List<Run> bbob(int first) {
        return Targets.BBOB_FUNCTIONS.stream()
                .flatMap(f -> seeds(first).map(seed -> single(Targets.instance(f, seed, 10)::task, seed)))
                .toList();
    }

    static List<Run> fronts(int first) {
        return KnownFronts.TWELVE.stream()
                .flatMap(front -> seeds(first).map(seed -> front(front.task(), seed)))
                .toList();
    }

    private static Stream<Integer> seeds(int first) {
        return IntStream.range(first, first + SEEDS).boxed();
    }

    static Table table(String title, String peer, List<Run> runs) {
        Table table = new Table(Stream.concat(
                        Stream.of(title + ": APSS / models=false / " + peer),
                        ROUNDS.stream().map(count -> count + " rounds"))
                .toList());
        for (int workers : WORKERS) {
            table.add(Stream.concat(
                            Stream.of(workers + (workers == 1 ? " worker" : " workers")),
                            ROUNDS.stream().map(rounds -> cell(runs, workers, workers * rounds)))
                    .toArray());
        }
        return table;
    }

    private static String cell(List<Run> runs, int workers, int budget) {
        return Stream.<Function<Run, Double>>of(
                        run -> run.ours(true, workers, budget),
                        run -> run.ours(false, workers, budget),
                        run -> run.peer(workers, budget))
                .limit(workers == 1 ? 2 : 3)
                .map(score -> Table.score(Sample.of(Jobs.run("rounds", runs.size(), k -> score.apply(runs.get(k))))
                        .mean()))
                .collect(Collectors.joining(" / "));
    }

    private static Engine engine(SearchSpace space, boolean models, int workers, long seed) {
        Settings settings = Method.APSS.defaults(space).withModels(models);
        return new Engine("", space, workers == 1 ? settings : settings.withPopulationSize(workers), seed);
    }

    private static Run single(Supplier<Task> tasks, long seed) {
        return new Run() {
            @Override
            public double ours(boolean models, int workers, int budget) {
                Task task = tasks.get();
                double score = task.run(engine(task.space(), models, workers, seed), budget);
                return Double.isNaN(score) ? 0 : score;
            }

            @Override
            public double peer(int workers, int budget) {
                double score = Peer.CMA_ES.score(tasks.get(), budget, workers, seed);
                return Double.isNaN(score) ? 0 : score;
            }
        };
    }

    private static Run front(RecordedTask task, long seed) {
        return new Run() {
            @Override
            public double ours(boolean models, int workers, int budget) {
                return task.run(engine(task.space(), models, workers, seed), budget);
            }

            @Override
            public double peer(int workers, int budget) {
                return task.run("NSGA-II", TypedProperties.of("populationSize", String.valueOf(workers)), budget, seed);
            }
        };
    }
}
