package org.paretosampling.cli.study;

import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.cli.classes.AlgorithmClass;
import org.paretosampling.cli.classes.Supplies;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.jmetal.StageContext;
import org.paretosampling.jmetal.internal.peer.Repairs;
import org.paretosampling.jmetal.internal.peer.ThreadRandom;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.binaryproblem.BinaryProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;
import org.uma.jmetal.problem.permutationproblem.PermutationProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** What a user's jMetal algorithm needs to run in a study. */
final class JMetalClass {
    private JMetalClass() {}

    static Algorithm<?> build(AlgorithmClass<?> own, StageContext<?> context, TypedProperties settings) {
        Supplies supplies = new Supplies(
                context.problem(),
                solutionsOf(context.problem()),
                context.maxEvaluations(),
                JMetalRandom.getInstance().getSeed(),
                List.of(
                        new TerminationByEvaluations(context.maxEvaluations()),
                        context.evaluator(),
                        context.evaluation()),
                settings);
        return Repairs.seeded(ThreadRandom.preserving(() -> (Algorithm<?>) own.build(supplies)));
    }

    /** By the problem's kind, since creating a solution would draw random numbers and take a stage's start point. */
    private static Class<?> solutionsOf(Problem<?> problem) {
        if (problem instanceof DoubleProblem) {
            return DoubleSolution.class;
        } else if (problem instanceof IntegerProblem) {
            return IntegerSolution.class;
        } else if (problem instanceof BinaryProblem) {
            return BinarySolution.class;
        }
        return problem instanceof PermutationProblem ? PermutationSolution.class : CompositeSolution.class;
    }

    /** jMetal lets an algorithm evaluate any values, and those outside the bounds could beat the true optimum. */
    static boolean isWithinBounds(Solution<?> solution, Solution<?> sample) {
        return IntStream.range(0, sample.variables().size()).allMatch(j -> {
            Object value = solution.variables().get(j);
            if (sample instanceof CompositeSolution composite) {
                return isWithinBounds((Solution<?>) value, composite.variables().get(j));
            } else if (sample instanceof DoubleSolution reals) {
                return holds(reals.getBounds(j), (Number) value);
            }
            return !(sample instanceof IntegerSolution integers) || holds(integers.getBounds(j), (Number) value);
        });
    }

    static Verdict infeasible(Verdict verdict) {
        return new Verdict(
                verdict.objectives(),
                verdict.costs(),
                verdict.constraints(),
                verdict.distances(),
                1 + verdict.violation());
    }

    private static boolean holds(Bounds<? extends Number> bounds, Number value) {
        return value.doubleValue() >= bounds.getLowerBound().doubleValue()
                && value.doubleValue() <= bounds.getUpperBound().doubleValue();
    }
}
