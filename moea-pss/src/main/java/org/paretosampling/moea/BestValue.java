package org.paretosampling.moea;

import java.util.Comparator;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Indicator;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.population.NondominatedPopulation;
import org.paretosampling.core.internal.check.Checks;

/**
 * An indicator for one objective, where the framework's own ones fail: the best feasible value in a result, or its
 * error. A result with nothing feasible gets the worst value there is, an infinity.
 */
public final class BestValue implements Indicator {
    private final double optimum;

    private BestValue(double optimum) {
        this.optimum = optimum;
    }

    /** The value as the problem gives it, so that larger is better if the objective is maximised. */
    public static BestValue raw() {
        return new BestValue(Double.NaN);
    }

    /** How far the value falls short of the optimum; smaller is always better. */
    public static BestValue error(double optimum) {
        Checks.require(Double.isFinite(optimum), "the optimum must be finite, but is %s", optimum);
        return new BestValue(optimum);
    }

    @Override
    public double evaluate(NondominatedPopulation result) {
        Solution best = result.asList().stream()
                .min(Comparator.comparingDouble(BestValue::cost))
                .orElse(null);
        if (best == null) {
            return Double.POSITIVE_INFINITY;
        }
        return Double.isNaN(optimum)
                ? value(best)
                : cost(best) - best.getObjective(0).copy().withValue(optimum).getCanonicalValue();
    }

    /** The objective as the problem gives it, or the worst value there is. */
    static double value(Solution solution) {
        double worst =
                solution.getObjective(0) instanceof Maximize ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return cost(solution) < Double.POSITIVE_INFINITY ? solution.getObjectiveValue(0) : worst;
    }

    static void requireOneObjective(Solution solution) {
        Checks.require(
                solution.getNumberOfObjectives() == 1,
                "a best value needs one objective, not %d; use Hypervolume for several",
                solution.getNumberOfObjectives());
    }

    /** The objective as the framework minimises it, or infinity if the solution is infeasible or has none. */
    static double cost(Solution solution) {
        requireOneObjective(solution);
        double cost = solution.getObjective(0).getCanonicalValue();
        return solution.isFeasible() && !Double.isNaN(cost) ? cost : Double.POSITIVE_INFINITY;
    }

    @Override
    public String getName() {
        return Double.isNaN(optimum) ? "BestValue" : "Error";
    }
}
