package org.paretosampling.benchmarks.run;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Design;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.adaptive.Adaptive;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.hybrid.HybridSearch;
import org.paretosampling.core.internal.hybrid.Shares;
import org.paretosampling.core.internal.hybrid.Stage;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.rule.Rules;

/**
 * A row or column of a table: runs at so many evaluations for each variable.
 *
 * @param population what the user would set; 0 for nothing
 */
public record Case(String title, List<Supplier<Task>> tasks, int perVariable, int population, int firstSeed) {
    private static final int SEEDS_FOR_A_DESIGN = 20;

    /** An optimiser, as the score of one run. */
    public interface Solver {
        Solver PSS = (task, budget, population, seed) ->
                task.run(new Engine("", task.space(), settings(Method.PSS, task, population), seed), budget);

        double score(Task task, int budget, int population, long seed);

        /** APSS with only these mechanisms. */
        static Solver apss(Set<Mechanism> on) {
            return (task, budget, population, seed) -> task.run(
                    new Engine(
                            "",
                            task.space(),
                            settings(Method.APSS, task, population),
                            seed,
                            context -> Adaptive.strategy(context, on)),
                    budget);
        }

        /** The sampling alone, whose parts the descents would mask. */
        static Solver ranks(Set<Mechanism> on) {
            return (task, budget, population, seed) -> task.run(
                    new Engine(
                            "",
                            task.space(),
                            settings(Method.APSS, task, population).withModels(false),
                            seed,
                            context -> Adaptive.strategy(context, on)),
                    budget);
        }

        static Solver apss(boolean models) {
            return (task, budget, population, seed) -> task.run(
                    new Engine(
                            "",
                            task.space(),
                            settings(Method.APSS, task, population).withModels(models),
                            seed),
                    budget);
        }

        /** Our methods in sequence, with the default split. */
        static Solver hybrid(Method... methods) {
            return (task, budget, population, seed) -> {
                List<Stage> stages = Stream.of(methods)
                        .<Stage>map(method -> new Stage.Own(settings(method, task, population)))
                        .toList();
                double[] split = Shares.split(
                        new double[0],
                        Scheme.SEQUENTIAL,
                        stages.stream().map(Stage::name).toList());
                return task.run(
                        new HybridSearch("", task.space(), Rules.NONE, stages, Scheme.SEQUENTIAL, split, 1, seed),
                        budget);
            };
        }

        private static Settings settings(Method method, Task task, int population) {
            Settings defaults = method.defaults(task.space());
            return population == 0 ? defaults : defaults.withPopulationSize(population);
        }
    }

    public static Case of(String title, List<Design> designs, int perVariable, int firstSeed) {
        List<Supplier<Task>> tasks = designs.stream()
                .<Supplier<Task>>flatMap(
                        design -> Collections.<Supplier<Task>>nCopies(SEEDS_FOR_A_DESIGN, design::task).stream())
                .toList();
        return new Case(title + ", " + perVariable + " n", tasks, perVariable, 0, firstSeed);
    }

    /** Each instance so many times. */
    public static Case of(Targets targets, int repeats, int firstSeed) {
        List<Supplier<Task>> tasks = targets.instances().stream()
                .<Supplier<Task>>flatMap(
                        instance -> Collections.<Supplier<Task>>nCopies(repeats, instance::task).stream())
                .toList();
        return new Case(targets.title(), tasks, targets.budget() / targets.n(), 0, firstSeed);
    }

    public Case changed(String how, UnaryOperator<Task> change) {
        return new Case(
                title + ", " + how,
                tasks.stream()
                        .<Supplier<Task>>map(task -> () -> change.apply(task.get()))
                        .toList(),
                perVariable,
                population,
                firstSeed);
    }

    public Case withPopulation(int size) {
        return new Case(title + ", populationSize " + size, tasks, perVariable, size, firstSeed);
    }

    public boolean isConstrained() {
        return tasks.get(0).get().space().constraints() > 0;
    }

    /** The mean score, in which a run with nothing feasible counts 0, and the number of those. */
    public String score(Solver solver) {
        List<Double> scores = Jobs.run(title, tasks.size(), k -> {
            Task task = tasks.get(k).get();
            return solver.score(task, perVariable * task.space().dimension(), population, 1000L * firstSeed + k);
        });
        long infeasible = scores.stream().filter(score -> score.isNaN()).count();
        return Table.score(scores.stream()
                        .mapToDouble(score -> score.isNaN() ? 0 : score)
                        .average()
                        .orElseThrow())
                + (infeasible > 0 ? " (" + infeasible + ")" : "");
    }
}
