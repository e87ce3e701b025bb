package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.paretosampling.core.internal.math.SmoothProgram;

/**
 * Finds allowed values of the stepped variables near a solved program's point, by branch and bound on its local models.
 * Plain rounding would break the constraints that are active there.
 */
final class Lattice {
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Node(double[] lower, double[] upper, double bound) {}

    private final List<Axis> axes;
    private final SmoothProgram program;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    private Lattice(List<Axis> axes, SmoothProgram program) {
        this.axes = axes;
        this.program = program;
    }

    /** The best few new points that about so many quadratic programs find in the box, best first. */
    static List<double[]> search(
            List<Axis> axes, SmoothProgram program, Box box, Predicate<double[]> isNew, int programs, int most) {
        Lattice lattice = new Lattice(axes, program);
        List<SmoothProgram.Step> found = new ArrayList<>();
        lattice.open.add(new Node(box.lower(), box.upper(), Double.NEGATIVE_INFINITY));
        for (int end = program.programs() + programs; program.programs() < end && !lattice.open.isEmpty(); ) {
            double cutOff = found.size() < most
                    ? Double.POSITIVE_INFINITY
                    : found.get(most - 1).change();
            lattice.dive(lattice.open.remove(), cutOff)
                    .filter(leaf -> isNew.test(leaf.to()))
                    .ifPresent(found::add);
            found.sort(Comparator.comparingDouble(SmoothProgram.Step::change));
        }
        return found.stream().limit(most).map(SmoothProgram.Step::to).toList();
    }

    /** Fixes one variable after another at its nearest value, and leaves the values on either side for later. */
    private Optional<SmoothProgram.Step> dive(Node node, double cutOff) {
        double[] lower = node.lower().clone();
        double[] upper = node.upper().clone();
        SmoothProgram.Step step =
                node.bound() < cutOff ? program.step(lower, upper).orElse(null) : null;
        while (step != null && step.change() < cutOff) {
            int j = furthestFromAValue(step.to(), lower, upper);
            if (j < 0) {
                return Optional.of(step);
            }
            double place = axes.get(j).next(step.to()[j], 0);
            leave(lower, upper, j, lower[j], place > lower[j] ? axes.get(j).next(place, -1) : -1, step);
            leave(lower, upper, j, place < upper[j] ? axes.get(j).next(place, 1) : 2, upper[j], step);
            lower[j] = upper[j] = place;
            step = Math.abs(place - step.to()[j]) < 1e-9
                    ? step
                    : program.step(lower, upper).orElse(null);
        }
        return Optional.empty();
    }

    private void leave(double[] lower, double[] upper, int j, double from, double to, SmoothProgram.Step parent) {
        if (from <= to) {
            Node node = new Node(lower.clone(), upper.clone(), parent.change());
            node.lower()[j] = from;
            node.upper()[j] = to;
            open.add(node);
        }
    }

    private int furthestFromAValue(double[] x, double[] lower, double[] upper) {
        int furthest = -1;
        double most = -1;
        for (int j = 0; j < axes.size(); j++) {
            double gap = axes.get(j).isContinuous() || lower[j] == upper[j]
                    ? -1
                    : Math.abs(axes.get(j).next(x[j], 0) - x[j]);
            furthest = gap > most ? j : furthest;
            most = Math.max(most, gap);
        }
        return furthest;
    }
}
