package org.paretosampling.core.internal.point;

/**
 * What an evaluation gave, and the one ranking: feasible before infeasible, then by total violation, then by the
 * costs. A failed point ranks last, and so does a feasible one with a NaN objective.
 */
public abstract class Outcome {
    final double[] objectives;
    final double[] constraints;
    final double[] costs;
    final double[] distances;

    /** The total violation; NaN if the point ranks last. */
    double violation;

    Attachment attachment = Attachment.NONE;

    Outcome(int objectiveCount, int constraintCount) {
        this.objectives = new double[objectiveCount];
        this.costs = new double[objectiveCount];
        this.constraints = new double[constraintCount];
        this.distances = new double[2 * constraintCount];
        this.violation = Double.NaN;
    }

    Outcome(Outcome original, Attachment attachment) {
        this.objectives = original.objectives.clone();
        this.costs = original.costs.clone();
        this.constraints = original.constraints.clone();
        this.distances = original.distances.clone();
        this.violation = original.violation;
        this.attachment = attachment;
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
        return costs.length == 1 ? costs[0] <= other.costs[0] : covers(costs, other.costs);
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

    /** An objective in the form in which less is better; infinite if an infeasible point has none. */
    public final double cost(int objective) {
        return costs[objective];
    }

    /** A copy of all the costs. */
    public final double[] costs() {
        return costs.clone();
    }

    /** A copy of the objectives as they were told. */
    public final double[] objectives() {
        return objectives.clone();
    }

    /** A copy of the constraints as they were told. */
    public final double[] constraints() {
        return constraints.clone();
    }

    /**
     * How far constraint i lies beyond its upper bound (side 2i) or its lower one (side 2i + 1), tolerance included. It
     * is negative inside, minus infinity where there is no such bound, and NaN if unknown. An equality or a range has
     * both sides.
     */
    public final double distance(int side) {
        return distances[side];
    }

    /** How far a constraint lies beyond the nearer of its bounds: above 0 if it is violated, and NaN if unknown. */
    public final double excess(int constraint) {
        return Math.max(distances[2 * constraint], distances[2 * constraint + 1]);
    }

    /** Replaces the total violation of an infeasible point. */
    void reweigh(double total) {
        violation = total;
    }

    /** A copy of the numbers alone, which is cheap to make and to hold. */
    final Evaluated bare() {
        return new Evaluated(this, Attachment.NONE, values().clone(), keys().clone());
    }

    public final Attachment attachment() {
        return attachment;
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
