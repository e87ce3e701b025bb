package org.paretosampling.moea.internal.hybrid;

import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.objective.Objective;

/** A partner's solution, which fetches its evaluation when that is first read. */
final class LazySolution extends Solution {
    private static final long serialVersionUID = 1;

    private final transient Runnable fetch;
    private transient boolean waiting;
    private transient boolean pinned;

    LazySolution(Solution original, Runnable fetch) {
        super(original);
        this.fetch = fetch;
    }

    /** Marks a start point of the user's. Its copies are not marked. */
    void pin() {
        pinned = true;
    }

    boolean isPinned() {
        return pinned;
    }

    void startWaiting() {
        waiting = true;
    }

    private void update() {
        if (waiting) {
            waiting = false;
            fetch.run();
        }
    }

    @Override
    public Solution copy() {
        update();
        return new LazySolution(this, fetch);
    }

    @Override
    public Objective getObjective(int index) {
        update();
        return super.getObjective(index);
    }

    @Override
    public double getObjectiveValue(int index) {
        return getObjective(index).getValue();
    }

    @Override
    public Constraint getConstraint(int index) {
        update();
        return super.getConstraint(index);
    }

    @Override
    public double getConstraintValue(int index) {
        return getConstraint(index).getValue();
    }
}
