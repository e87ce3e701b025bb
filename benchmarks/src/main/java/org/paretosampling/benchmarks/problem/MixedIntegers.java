package org.paretosampling.benchmarks.problem;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.paretosampling.cli.study.Bbob;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/**
 * The ten BBOB functions in the manner of COCO's mixed-integer suite: of ten variables, two each take 2, 4, 8 and 16
 * values, on grids that are moved to pass through the optimum.
 */
public final class MixedIntegers {
    private static final int[] VALUES = {2, 2, 4, 4, 8, 8, 16, 16, 0, 0};

    private MixedIntegers() {}

    public static Task task(int function, int instance) {
        Targets.Instance real = Targets.instance(function, instance, VALUES.length);
        ToDoubleFunction<double[]> objective = real.task().objective();
        double[] optimum = Bbob.minimizer(function, instance, VALUES.length);
        if (objective.applyAsDouble(optimum) - real.optimum() > Targets.FINEST) {
            throw new IllegalStateException("the optimum of " + real.name() + " is not where it should be");
        }
        return Task.free(
                SearchSpace.of(IntStream.of(VALUES)
                        .mapToObj(count -> count == 0 ? Variable.real(-5, 5) : Variable.integer(0, count - 1))
                        .toList()),
                real.optimum(),
                x -> objective.applyAsDouble(IntStream.range(0, x.length)
                        .mapToDouble(j -> VALUES[j] == 0 ? x[j] : onGrid(x[j], VALUES[j], optimum[j]))
                        .toArray()));
    }

    /** The values are spread evenly inside [-4, 4], and then all moved so that the nearest is the optimum. */
    private static double onGrid(double index, int count, double optimum) {
        double gap = 8.0 / (count + 1);
        double nearest = Math.max(0, Math.min(count - 1, Math.rint((optimum + 4) / gap - 1)));
        return optimum + (index - nearest) * gap;
    }
}
