package org.paretosampling.jmetal.internal.evaluation;

import java.util.List;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** A component-style evaluation in the place of a classic evaluator. It uses its own problem. */
public record ComponentEvaluator<S extends Solution<?>>(Evaluation<S> evaluation) implements SolutionListEvaluator<S> {
    @Override
    public List<S> evaluate(List<S> solutions, Problem<S> problem) {
        return evaluation.evaluate(solutions);
    }

    @Override
    public void shutdown() {}
}
