package org.paretosampling.jmetal.internal.hybrid;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** jMetal's operators refuse equal bounds, so a partner sees the narrowest that they take. The hybrid undoes any move. */
final class FixedVariables {
    private FixedVariables() {}

    /** The solution itself if it has no fixed real variable, and otherwise its like with wider bounds. */
    @SuppressWarnings("unchecked") // a solution of reals stays one
    static <S extends Solution<?>> S widened(S solution) {
        if (solution instanceof CompositeSolution composite) {
            composite.variables().replaceAll(FixedVariables::widened);
        } else if (solution instanceof DoubleSolution reals) {
            List<Bounds<Double>> bounds = IntStream.range(0, reals.variables().size())
                    .mapToObj(reals::getBounds)
                    .toList();
            if (bounds.stream().anyMatch(FixedVariables::isFixed)) {
                DoubleSolution wide = new DefaultDoubleSolution(
                        bounds.stream()
                                .map(each -> isFixed(each)
                                        ? Bounds.create(each.getLowerBound(), Math.nextUp(each.getUpperBound()))
                                        : each)
                                .toList(),
                        reals.objectives().length,
                        reals.constraints().length);
                Collections.copy(wide.variables(), reals.variables());
                return (S) wide;
            }
        }
        return solution;
    }

    private static boolean isFixed(Bounds<Double> bounds) {
        return bounds.getLowerBound() >= bounds.getUpperBound();
    }
}
