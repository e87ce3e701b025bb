package org.paretosampling.cli.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;

/**
 * A variable that has an order, measured as a share of its range, on a logarithmic scale if it has one.
 *
 * @param index its place among all variables
 */
public record Coordinate(int index, Input input, double min, double max, boolean log) {
    /** The share of its range by which a real variable is moved to see how much it matters. */
    private static final double STEP = 0.01;

    /** All variables but those that are fixed, or are choices with no order. */
    static List<Coordinate> of(ProblemFile file) {
        return IntStream.range(0, file.inputs().size())
                .filter(j -> !(file.inputs().get(j) instanceof Input.Choices))
                .mapToObj(j -> of(j, file.inputs().get(j)))
                .filter(coordinate -> coordinate.min < coordinate.max)
                .toList();
    }

    private static Coordinate of(int index, Input input) {
        return input instanceof Input.Range range
                ? new Coordinate(index, input, range.min(), range.max(), range.log())
                : new Coordinate(index, input, input.valueAt(0), input.valueAt(Integer.MAX_VALUE), false);
    }

    public String name() {
        return input.name();
    }

    boolean isReal() {
        return input instanceof Input.Range range && !range.whole();
    }

    /** From 0 at its min to 1 at its max. */
    double share(double value) {
        return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    double valueAt(double share) {
        return log ? min * Math.pow(max / min, share) : min + share * (max - min);
    }

    /** The change of the share for a unit of the variable, at this value. */
    double sharePerUnit(double value) {
        return 1 / (log ? value * Math.log(max / min) : max - min);
    }

    /**
     * The value one step up (1) or down (-1): 1% of the range, or to the next allowed value if that is further. Where a bound
     * is in the way, it is the value itself.
     */
    double step(double value, int direction) {
        double share = share(value) + direction * STEP;
        double moved = valueAt(share);
        if (isReal()) {
            return share < 0 || share > 1 ? value : moved;
        }
        double next = input instanceof Input.Range
                ? input.nearest(value + direction)
                : input.valueAt(input.placeOf(value) + direction);
        return direction > 0 ? Math.max(next, input.nearest(moved)) : Math.min(next, input.nearest(moved));
    }
}
