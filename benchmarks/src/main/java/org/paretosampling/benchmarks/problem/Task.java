package org.paretosampling.benchmarks.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.paretosampling.core.Point;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;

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

    /** One of the paper's problems, scored by its error, so that less is better. */
    public static Task errorOn(String name) {
        TestProblem problem = Problems.named(name);
        return new Task(
                problem.space(),
                problem::objective,
                problem::constraints,
                x -> problem.objective(x) - problem.optimum());
    }

    /** As a simulator that prints six digits would report it. */
    public Task rounded() {
        return withDigits(6);
    }

    Task withDigits(int digits) {
        DoubleUnaryOperator print = y -> Double.isFinite(y)
                ? new BigDecimal(y).round(new MathContext(digits)).doubleValue()
                : y;
        return new Task(
                space,
                x -> print.applyAsDouble(objective.applyAsDouble(x)),
                x -> Arrays.stream(constraints.apply(x)).map(print).toArray(),
                score);
    }

    /** The same problem on other variables, from which {@code design} gives this task's. */
    Task on(SearchSpace other, UnaryOperator<double[]> design) {
        return new Task(
                other,
                x -> objective.applyAsDouble(design.apply(x)),
                x -> constraints.apply(design.apply(x)),
                x -> score.applyAsDouble(design.apply(x)));
    }

    /** Scored on the best feasible point that was evaluated, which rounded outputs may hide from the optimiser. */
    public Task scoredOnBestCall() {
        DoubleAccumulator best = new DoubleAccumulator(Math::max, 0);
        return new Task(
                space,
                x -> {
                    if (violation(x) == 0) {
                        best.accumulate(score.applyAsDouble(x));
                    }
                    return objective.applyAsDouble(x);
                },
                constraints,
                x -> best.get());
    }

    private double violation(double[] x) {
        double[] values = constraints.apply(x);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.max(
                        0,
                        Math.max(
                                space.limits().get(i).lower() - values[i],
                                values[i] - space.limits().get(i).upper())))
                .sum();
    }

    public Task reporting(ToDoubleFunction<double[]> told) {
        return new Task(space, told, constraints, score);
    }

    /** Spends the budget, and gives the result's score; NaN if that is infeasible. */
    public double run(Search search, int budget) {
        search.plan(budget);
        long scored = 0;
        while (search.evaluations() < budget) {
            search.step(generation -> generation.forEach(this::evaluate), budget - search.evaluations());
            if (budget > 200 * space.dimension()
                    && search.archive().improvements() > scored
                    && scoreOf(search.archive().best()) == 1) {
                break;
            } // nothing more would count
            scored = search.archive().improvements();
        }
        return scoreOf(search.archive().best());
    }

    public void evaluate(Candidate candidate) {
        candidate.set(
                new double[] {objective.applyAsDouble(candidate.values())}, constraints.apply(candidate.values()));
    }

    /** NaN if the point is infeasible. */
    public double scoreOf(Point best) {
        return best.isFeasible() ? score.applyAsDouble(best.variables()) : Double.NaN;
    }
}
