package org.paretosampling.jmetal;

import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** What a stage's algorithm must be built on, so that the hybrid can count its evaluations and seed it. */
public interface StageContext<S extends Solution<?>> {
    Problem<S> problem();

    /** The same problem, for algorithms that ask for this type. It is refused unless all variables are real. */
    DoubleProblem doubleProblem();

    /** The evaluations to plan for. The hybrid stops the algorithm when its share is spent. */
    int maxEvaluations();

    /** For a classic algorithm: passes whole generations to the hybrid's own evaluator. */
    SolutionListEvaluator<S> evaluator();

    /** The same for a component algorithm. */
    Evaluation<S> evaluation();
}
