package org.paretosampling.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Noise;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.benchmarks.run.TaskProblem;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.Apss;
import org.paretosampling.core.Point;

/** BBOB with five variables under noise, scored by the true error of the design that is returned. */
public final class NoisyCalls {
    private static final int N = 5;

    private record Row(String title, Case.Solver solver, int population) {}

    private static final List<Row> ROWS = List.of(
            new Row("APSS, noisy", apss(true), 0),
            new Row("APSS", apss(false), 0),
            new Row("CMA-ES, 8 members", TaskProblem.meanOfCmaes(), 8),
            new Row("CMA-ES, 16 members", TaskProblem.meanOfCmaes(), 16),
            new Row("CMA-ES, 40 members", TaskProblem.meanOfCmaes(), 40));

    private NoisyCalls() {}

    public static String tables(int first) {
        List<Noise> plain = List.of(Noise.ADDED, Noise.RELATIVE);
        return table(plain, 100, first) + "\n" + table(plain, 1000, first) + "\n"
                + table(List.of(Noise.GAUSSIAN, Noise.UNIFORM, Noise.CAUCHY), 1000, first);
    }

    private static Case.Solver apss(boolean noisy) {
        return (task, budget, population, seed) -> {
            Point best = Apss.builder(task.space())
                    .noisy(noisy)
                    .budget(budget)
                    .seed(seed)
                    .build()
                    .minimize(task.objective());
            return task.score().applyAsDouble(best.variables());
        };
    }

    private static Table table(List<Noise> noises, int perVariable, int first) {
        Table table = new Table(Stream.of(Stream.of(perVariable + " n"), noises.stream(), Stream.of("Mean"))
                .flatMap(titles -> titles.map(Object::toString))
                .toList());
        for (Row row : ROWS) {
            List<Double> scores = new ArrayList<>();
            noises.forEach(noise -> scores.add(score(row, noise, Targets.bbob(N, perVariable, first))));
            scores.add(Sample.of(scores).mean());
            table.add(Stream.concat(Stream.of(row.title()), scores.stream().map(Table::score))
                    .toArray());
        }
        return table;
    }

    private static double score(Row row, Noise noise, Targets targets) {
        return Sample.of(Jobs.run(
                        row.title() + ": " + noise, targets.instances().size(), k -> {
                            Targets.Instance instance = targets.instances().get(k);
                            long seed = (instance.name() + noise).hashCode();
                            Task task = noise.on(instance, seed);
                            return row.solver().score(task, targets.budget(), row.population(), seed + 1);
                        }))
                .mean();
    }
}
