package org.paretosampling.moea;

import java.util.Arrays;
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
        double sign = result.isEmpty() ? 1 : sign(result.get(0));
        double cost = Double.POSITIVE_INFINITY;
        for (Solution solution : result) {
            cost = Math.min(cost, cost(solution));
        }
        return Double.isNaN(optimum) ? sign * cost : cost - sign * optimum;
    }

    /** The factor that turns the objective into a cost. */
    static double sign(Solution solution) {
        return solution.getObjective(0) instanceof Maximize ? -1 : 1;
    }

    static void requireOneObjective(Solution solution) {
        Checks.require(
                solution.getNumberOfObjectives() == 1,
                "a best value needs one objective, not %d; use Hypervolume for several",
                solution.getNumberOfObjectives());
    }

    /** The objective as a cost, or infinity if the solution is infeasible or has a NaN. */
    static double cost(Solution solution) {
        requireOneObjective(solution);
        double cost = sign(solution) * solution.getObjectiveValue(0);
        boolean valid = solution.isFeasible()
                && !Double.isNaN(cost)
                && Arrays.stream(solution.getConstraintValues()).noneMatch(Double::isNaN);
        return valid ? cost : Double.POSITIVE_INFINITY;
    }

    @Override
    public String getName() {
        return Double.isNaN(optimum) ? "BestValue" : "Error";
    }
}
