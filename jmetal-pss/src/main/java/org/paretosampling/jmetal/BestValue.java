package org.paretosampling.jmetal;

import java.util.Arrays;
import org.paretosampling.core.internal.check.Checks;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/** The least value of a single objective. It needs no reference front; see {@link Studies#analyzeSingleObjective}. */
public final class BestValue extends QualityIndicator {
    @Override
    public double compute(double[][] front) {
        Checks.require(
                Arrays.stream(front).allMatch(point -> point.length == 1),
                "a best value needs one objective; use a hypervolume for several");
        return Arrays.stream(front)
                .mapToDouble(point -> point[0])
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Abstract in the superclass from jMetal 6.7 on. */
    public QualityIndicator newInstance() {
        return new BestValue();
    }

    @Override
    public boolean isTheLowerTheIndicatorValueTheBetter() {
        return true;
    }

    @Override
    public String name() {
        return "Best";
    }

    @Override
    public String description() {
        return "Best objective value";
    }
}
