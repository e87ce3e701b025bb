package org.paretosampling.jmetal.internal.peer;

import java.util.List;
import org.paretosampling.jmetal.StageContext;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** A problem, a budget and an evaluator, in the forms that jMetal's builders ask for. */
public record DirectContext<S extends Solution<?>>(
        Problem<S> problem, int maxEvaluations, SolutionListEvaluator<S> evaluator) implements StageContext<S> {

    @Override
    public DoubleProblem doubleProblem() {
        if (problem instanceof DoubleProblem reals) {
            return reals;
        }
        throw new IllegalArgumentException("it needs real variables, and " + problem.name() + " has others");
    }

    @Override
    public Evaluation<S> evaluation() {
        return new Evaluation<>() {
            private int latest;

            @Override
            public List<S> evaluate(List<S> solutions) {
                latest = solutions.size();
                return evaluator.evaluate(solutions, problem);
            }

            @Override
            public int computedEvaluations() {
                return latest;
            }

            @Override
            public Problem<S> problem() {
                return problem;
            }
        };
    }
}
