package org.paretosampling.cli.study;

import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemFactory;

/** The best fronts and optima of MOEA Framework's problems. */
public final class ReferenceSets {
    /** These problems maximise, and their sets say so, but the values in the sets are already negated. */
    private static final String NEGATED = "(?i)Jimenez|Kita|Obayashi|Poloni|Tamaki";

    private ReferenceSets() {}

    /** Whether releases before 1.2.0 read the problem's set with the wrong signs. */
    public static boolean isNegated(String problem) {
        return problem.matches(NEGATED);
    }

    /** The points as costs; none if they are unknown. */
    public static List<double[]> of(String problem) {
        NondominatedPopulation set = ProblemFactory.getInstance().getReferenceSet(problem);
        if (set == null) {
            return Bbob.optimum(problem).stream()
                    .mapToObj(optimum -> new double[] {optimum})
                    .toList();
        }
        return set.asList().stream()
                .map(isNegated(problem) ? Solution::getObjectiveValues : Solution::getCanonicalObjectiveValues)
                .toList();
    }
}
