package org.paretosampling.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.paretosampling.core.internal.engine.Engine;

/** Functions and loops that the tests share. */
final class Runs {
    static final SearchSpace MIXED = SearchSpace.of(
            Variable.real(-1, 3),
            Variable.integer(-2, 4),
            Variable.stepped(0, 1, 0.1),
            Variable.oneOf(7, 2.5, 11),
            Variable.real(5, 5),
            Variable.bits(3),
            Variable.permutation(4),
            Variable.subset(1, 3, 5));

    private Runs() {}

    static OptimizerBuilder builder(boolean adaptive, SearchSpace space) {
        return adaptive ? Apss.builder(space) : Pss.builder(space);
    }

    static double sphere(double[] x) {
        return Arrays.stream(x).map(v -> (v - 0.7) * (v - 0.7)).sum();
    }

    static double rastrigin(double[] x) {
        return Arrays.stream(x)
                .map(v -> v - 1.3)
                .map(z -> z * z - 10 * Math.cos(2 * Math.PI * z) + 10)
                .sum();
    }

    static double schwefel(double[] x) {
        return Arrays.stream(x)
                .map(v -> 418.9829 - v * Math.sin(Math.sqrt(Math.abs(v))))
                .sum();
    }

    /** One or two objectives that disagree. */
    static Function<double[], double[]> objectives(int count) {
        return x -> Arrays.copyOf(new double[] {rastrigin(x), sphere(x)}, count);
    }

    static SearchSpace withObjectives(SearchSpace space, int count) {
        return count == 1 ? space : space.withGoals(Goal.MINIMIZE, Goal.MINIMIZE);
    }

    /** Runs at most so many generations, and returns the points that were asked. */
    static List<double[]> run(Optimizer search, long generations, Function<double[], double[]> objectives) {
        List<double[]> asked = new ArrayList<>();
        for (long i = 0; i < generations && !search.isDone(); i++) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                asked.add(batch.variables(k).clone());
                batch.set(k, objectives.apply(batch.variables(k)));
            }
            search.tell(batch);
        }
        return asked;
    }

    static List<double[]> run(Optimizer search, ToDoubleFunction<double[]> objective) {
        return run(search, Long.MAX_VALUE, x -> new double[] {objective.applyAsDouble(x)});
    }

    /** Stops at so many evaluations, also within a generation, and returns the points, each checked to be in the space. */
    static List<String> runTo(
            Engine engine,
            int evaluations,
            ToDoubleFunction<double[]> objective,
            ToDoubleFunction<double[]> constraint) {
        List<String> asked = new ArrayList<>();
        while (engine.evaluations() < evaluations) {
            engine.step(
                    generation -> generation.forEach(candidate -> {
                        double[] x = engine.encoding().checked(candidate.values());
                        asked.add(Arrays.toString(x));
                        candidate.set(
                                new double[] {objective.applyAsDouble(x)}, new double[] {constraint.applyAsDouble(x)});
                    }),
                    evaluations - engine.evaluations());
        }
        return asked;
    }

    static Point runConstrained(
            Optimizer search, ToDoubleFunction<double[]> objective, ToDoubleFunction<double[]> constraint) {
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                batch.set(k, new double[] {objective.applyAsDouble(x)}, constraint.applyAsDouble(x));
            }
            search.tell(batch);
        }
        return search.best();
    }
}
