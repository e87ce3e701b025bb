package org.paretosampling.core.internal.engine;

import static org.paretosampling.core.internal.check.Checks.require;

import org.paretosampling.core.Goal;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Precision;

/** A value of the one objective that is good enough. */
public record Target(double cost) {
    /** Never reached. */
    public static final Target NONE = new Target(Double.NaN);

    public static Target of(SearchSpace space, double value) {
        require(
                space.goals().size() == 1,
                "a target needs one objective, but there are %d",
                space.goals().size());
        require(Double.isFinite(value), "the target must be a finite number, but is %s", value);
        return new Target(space.goals().get(0) == Goal.MAXIMIZE ? -value : value);
    }

    public boolean isReachedBy(Outcome point) {
        return point.isFeasible() && point.cost(0) <= cost;
    }

    /** An estimate counts only once it is confirmed. */
    public boolean isReachedIn(Archive archive) {
        return !Double.isNaN(cost)
                && !archive.isEmpty()
                && isReachedBy(archive.best())
                && archive.best().precision().map(Precision::isConfirmed).orElse(true);
    }
}
