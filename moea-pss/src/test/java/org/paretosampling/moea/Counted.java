package org.paretosampling.moea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.internal.solution.Solutions;

/** A problem that keeps what it has evaluated. It cannot be serialised. */
final class Counted extends AbstractProblem {
    final List<Solution> seen = Collections.synchronizedList(new ArrayList<>());
    IntConsumer beforeEach = count -> {};

    private final Supplier<Solution> creation;
    private final Consumer<Solution> evaluation;

    Counted(Supplier<Solution> creation, Consumer<Solution> evaluation) {
        super(
                creation.get().getNumberOfVariables(),
                creation.get().getNumberOfObjectives(),
                creation.get().getNumberOfConstraints());
        this.creation = creation;
        this.evaluation = evaluation;
    }

    /** Real variables from 0 to 1. */
    static Counted cube(int n, int objectives, int constraints, BiConsumer<double[], Solution> evaluation) {
        return new Counted(
                () -> {
                    Solution solution = new Solution(n, objectives, constraints);
                    IntStream.range(0, n).forEach(j -> solution.setVariable(j, new RealVariable(0, 1)));
                    return solution;
                },
                solution -> evaluation.accept(RealVariable.getReal(solution), solution));
    }

    static Counted named(String name) {
        Problem problem = ProblemFactory.getInstance().getProblem(name);
        return new Counted(problem::newSolution, problem::evaluate);
    }

    /** The algorithm by name, with properties written as key=value. */
    static AbstractSearchAlgorithm algorithm(String name, Problem problem, String... properties) {
        TypedProperties typed = new TypedProperties();
        for (String property : properties) {
            typed.setString(property.split("=", 2)[0], property.split("=", 2)[1]);
        }
        return (AbstractSearchAlgorithm) AlgorithmFactory.getInstance().getAlgorithm(name, typed, problem);
    }

    static double best(Algorithm algorithm) {
        return algorithm.getResult().get(0).getObjectiveValue(0);
    }

    static String variables(Solution solution) {
        List<String> parts = new ArrayList<>();
        for (int j = 0; j < solution.getNumberOfVariables(); j++) {
            parts.add(solution.getVariable(j).toString());
        }
        return parts.toString();
    }

    static List<String> result(Algorithm algorithm) {
        return algorithm.getResult().asList().stream().map(Counted::variables).toList();
    }

    double least() {
        return seen.stream()
                .filter(Solution::isFeasible)
                .mapToDouble(solution -> solution.getObjectiveValue(0))
                .min()
                .orElseThrow();
    }

    @Override
    public void evaluate(Solution solution) {
        beforeEach.accept(seen.size());
        // On a plain twin, as reading a distributed solution would wait for this very call.
        Solution twin = creation.get();
        for (int j = 0; j < numberOfVariables; j++) {
            twin.setVariable(j, solution.getVariable(j).copy());
        }
        evaluation.accept(twin);
        Solutions.copyOutcome(twin, solution);
        twin.getAttributes().forEach(solution::setAttribute);
        seen.add(twin);
    }

    @Override
    public Solution newSolution() {
        return creation.get();
    }
}
