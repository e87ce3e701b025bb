package org.paretosampling.benchmarks.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/**
 * A problem of MOEA Framework on which a run is scored by all the feasible points that it evaluates.
 *
 * @param problems makes an instance for the algorithm of a name
 * @param score of the costs of those points, which are the objectives, negated where they are maximised
 */
public record RecordedTask(Function<String, Problem> problems, ToDoubleFunction<List<double[]>> score) {
    private static final String OURS = "APSS";

    public SearchSpace space() {
        return new SolutionCodec(problems.apply(OURS)).space();
    }

    /** Spends the budget on a search in {@link #space}, and gives the score. */
    public double run(Search search, int budget) {
        return score.applyAsDouble(feasibleCosts(search, budget));
    }

    /** Spends the budget on a search, and gives the costs of the feasible points in the order of their evaluation. */
    public List<double[]> feasibleCosts(Search search, int budget) {
        Recording problem = new Recording(problems.apply(OURS), budget);
        SolutionCodec codec = new SolutionCodec(problem);
        search.plan(budget);
        while (search.evaluations() < budget) {
            search.step(
                    generation -> generation.forEach(candidate -> {
                        Solution solution = codec.create(candidate.values());
                        problem.evaluate(solution);
                        if (solution.hasAttribute(ProgramProblem.FAILED)) {
                            candidate.fail();
                        } else {
                            codec.readOutcome(solution, candidate);
                        }
                    }),
                    budget - search.evaluations());
        }
        return problem.costs;
    }

    /** The score of an algorithm of the framework on its first so many evaluations. */
    public double run(String algorithm, TypedProperties properties, int budget, long seed) {
        Recording problem = new Recording(problems.apply(algorithm), budget);
        PRNG.setSeed(seed);
        AlgorithmFactory.getInstance()
                .getAlgorithm(algorithm, properties, problem)
                .run(budget);
        return score.applyAsDouble(problem.costs);
    }

    private static final class Recording extends ProblemWrapper {
        private final List<double[]> costs = new ArrayList<>();
        private int left;

        Recording(Problem problem, int budget) {
            super(problem);
            left = budget;
        }

        @Override
        public void evaluate(Solution solution) {
            problem.evaluate(solution);
            if (left-- > 0 && solution.isFeasible() && !solution.hasAttribute(ProgramProblem.FAILED)) {
                costs.add(solution.getCanonicalObjectiveValues());
            }
        }
    }
}
