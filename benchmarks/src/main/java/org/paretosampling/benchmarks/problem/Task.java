package org.paretosampling.benchmarks.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.paretosampling.core.Point;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Search;

/**
 * A problem with one objective, for one run.
 *
 * @param objective and constraints: what the optimiser is told
 * @param score of a feasible point, by its true value
 */
public record Task(
        SearchSpace space,
        ToDoubleFunction<double[]> objective,
        Function<double[], double[]> constraints,
        ToDoubleFunction<double[]> score) {
    /** Without constraints, scored as {@link Targets} are. */
    public static Task free(SearchSpace space, double optimum, ToDoubleFunction<double[]> objective) {
        return new Task(space, objective, x -> new double[0], x -> Targets.score(objective.applyAsDouble(x) - optimum));
    }

    /** As a simulator that prints six digits would report it. */
    public Task rounded() {
        DoubleUnaryOperator print = y ->
                Double.isFinite(y) ? new BigDecimal(y).round(new MathContext(6)).doubleValue() : y;
        return new Task(
                space,
                x -> print.applyAsDouble(objective.applyAsDouble(x)),
                x -> Arrays.stream(constraints.apply(x)).map(print).toArray(),
                score);
    }

    public Task reporting(ToDoubleFunction<double[]> told) {
        return new Task(space, told, constraints, score);
    }

    /** Spends the budget, and gives the result's score; NaN if that is infeasible. */
    public double run(Search search, int budget) {
        search.plan(budget);
        long scored = 0;
        while (search.evaluations() < budget) {
            search.step(
                    generation -> generation.forEach(candidate -> candidate.set(
                            new double[] {objective.applyAsDouble(candidate.values())},
                            constraints.apply(candidate.values()))),
                    budget - search.evaluations());
            if (budget > 200 * space.dimension() && search.archive().improvements() > scored && scoreOf(search) == 1) {
                break;
            } // nothing more would count
            scored = search.archive().improvements();
        }
        return scoreOf(search);
    }

    private double scoreOf(Search search) {
        Point best = search.archive().best();
        return best.isFeasible() ? score.applyAsDouble(best.variables()) : Double.NaN;
    }
}
