package org.paretosampling.core.internal.point;

/**
 * What an evaluation gave, and the one ranking: feasible before infeasible, then by total violation, then by the
 * objectives. A NaN anywhere ranks last.
 */
public abstract class Outcome {
    final double[] objectives;
    final double[] constraints;
    final double[] costs;

    /** The total violation; NaN if any value is NaN. */
    double violation;

    Outcome(double[] objectives, double[] constraints, double[] costs, double violation) {
        this.objectives = objectives;
        this.constraints = constraints;
        this.costs = costs;
        this.violation = violation;
    }

    /** Best first. With several objectives, the first decides and the later ones break ties. */
    public static int compare(Outcome a, Outcome b) {
        int order = Double.compare(a.violation, b.violation);
        for (int i = 0; order == 0 && !a.isNaN() && i < a.costs.length; i++) {
            order = Double.compare(a.costs[i], b.costs[i]);
        }
        return order;
    }

    /** Whether this is at least as good as the other in every way. */
    public final boolean covers(Outcome other) {
        if (violation != other.violation) {
            return violation < other.violation || other.isNaN();
        }
        return covers(costs, other.costs);
    }

    static boolean covers(double[] costs, double[] others) {
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] > others[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is strictly better; with several objectives, Pareto dominance. */
    public final boolean beats(Outcome other) {
        return covers(other) && !other.covers(this);
    }

    /** An objective, negated if it is maximised. */
    public final double cost(int objective) {
        return costs[objective];
    }

    /** A copy of the objectives as they were told. */
    public final double[] objectives() {
        return objectives.clone();
    }

    /** A copy of the constraints as they were told. */
    public final double[] constraints() {
        return constraints.clone();
    }

    public final double violation() {
        return violation;
    }

    public final boolean isNaN() {
        return Double.isNaN(violation);
    }

    public final boolean isFeasible() {
        return violation == 0;
    }

    /** The point in the unit cube, not copied. */
    public abstract double[] keys();

    /** The point in the variables' own units, not copied. */
    public abstract double[] values();

    /** This outcome in a form that stays valid. */
    public abstract Evaluated keep();
}
