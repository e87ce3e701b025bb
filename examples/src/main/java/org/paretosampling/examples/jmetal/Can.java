package org.paretosampling.examples.jmetal;

import java.util.List;
import org.paretosampling.jmetal.APSSBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** The can that holds 330 ml with the least sheet metal. */
public class Can extends AbstractDoubleProblem {
    private static final long serialVersionUID = 1;

    public Can() {
        name("Can");
        numberOfObjectives(1);
        numberOfConstraints(1);
        variableBounds(List.of(1.0, 1.0), List.of(10.0, 20.0)); // the lower bounds, then the upper ones
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
        double radius = solution.variables().get(0);
        double height = solution.variables().get(1);
        solution.objectives()[0] = 2 * Math.PI * radius * (radius + height);
        solution.constraints()[0] = Math.PI * radius * radius * height - 330; // met at 0 or more
        return solution;
    }

    public static void main(String[] arguments) {
        var apss =
                new APSSBuilder<>(new Can()).setMaxEvaluations(200).setSeed(1).build();
        apss.run();
        DoubleSolution best = apss.result().get(0);
        System.out.printf(
                "radius %.3f, height %.3f, area %.2f, feasible: %b%n",
                best.variables().get(0),
                best.variables().get(1),
                best.objectives()[0],
                ConstraintHandling.isFeasible(best));
    }
}
