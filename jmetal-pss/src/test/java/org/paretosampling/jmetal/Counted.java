package org.paretosampling.jmetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.bounds.Bounds;

/** A problem, and what it has evaluated. */
final class Counted<S extends Solution<?>> {
    final List<S> seen = Collections.synchronizedList(new ArrayList<>());
    final Problem<S> problem;
    IntConsumer onCall = number -> {};

    Counted(Problem<S> real) {
        AtomicInteger calls = new AtomicInteger();
        problem = ProblemView.of(real.name(), real.createSolution(), real::createSolution, solution -> {
            onCall.accept(calls.incrementAndGet());
            seen.add(SolutionCodec.copy(real.evaluate(solution)));
            return solution;
        });
    }

    /** Real variables from 0 to 1. The evaluation gives what the problem returns. */
    static DoubleProblem cube(int n, int objectives, int constraints, UnaryOperator<DoubleSolution> evaluation) {
        return box(Collections.nCopies(n, Bounds.create(0.0, 1.0)), objectives, constraints, evaluation);
    }

    static DoubleProblem box(
            List<Bounds<Double>> bounds, int objectives, int constraints, UnaryOperator<DoubleSolution> evaluation) {
        Supplier<DoubleSolution> creation = () -> new DefaultDoubleSolution(bounds, objectives, constraints);
        return (DoubleProblem) ProblemView.of("Box", creation.get(), creation, evaluation);
    }

    static DoubleSolution sum(DoubleSolution solution) {
        solution.objectives()[0] =
                solution.variables().stream().mapToDouble(x -> x).sum();
        return solution;
    }

    static Counted<DoubleSolution> named(String name) {
        return new Counted<>(name.equals("ZDT1") ? new ZDT1(8) : PaperProblems.doubleProblem(name));
    }

    AbstractSearchBuilder<S, ?> builder(String name) {
        return switch (name) {
            case "PSS" -> new PSSBuilder<>(problem);
            case "APSS" -> new APSSBuilder<>(problem);
            default -> new HybridBuilder<>(problem, name);
        };
    }

    double least() {
        return seen.stream()
                .filter(ConstraintHandling::isFeasible)
                .mapToDouble(solution -> solution.objectives()[0])
                .min()
                .orElseThrow();
    }

    static <S> List<S> run(Algorithm<List<S>> algorithm) {
        algorithm.run();
        return algorithm.result();
    }

    static double best(List<? extends Solution<?>> result) {
        return result.get(0).objectives()[0];
    }
}
