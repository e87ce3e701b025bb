package org.paretosampling.jmetal.internal.evaluation;

import java.util.List;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.MultiThreadedEvaluation;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** A component-style evaluation in the place of a classic evaluator. It uses its own problem. */
public record ComponentEvaluator<S extends Solution<?>>(Evaluation<S> evaluation) implements SolutionListEvaluator<S> {
    /** Whether it is one of jMetal's two that do nothing but call their problem. */
    public boolean isPlain() {
        return evaluation.getClass() == SequentialEvaluation.class
                || evaluation.getClass() == MultiThreadedEvaluation.class;
    }

    /** The plain ones drop what {@code evaluate} returns, so their like is run on the given problem, which reports it. */
    @Override
    public List<S> evaluate(List<S> solutions, Problem<S> problem) {
        if (!isPlain()) {
            return evaluation.evaluate(solutions);
        }
        (evaluation instanceof MultiThreadedEvaluation ? solutions.parallelStream() : solutions.stream())
                .forEach(problem::evaluate);
        return solutions;
    }

    @Override
    public void shutdown() {}
}
