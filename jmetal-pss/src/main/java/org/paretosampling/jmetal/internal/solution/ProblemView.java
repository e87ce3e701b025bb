package org.paretosampling.jmetal.internal.solution;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** A problem whose solutions are created and evaluated by other means. It is a DoubleProblem where it can be. */
public class ProblemView<S extends Solution<?>> implements Problem<S> {
    private static final long serialVersionUID = 1;

    private final String name;
    private final S sample;
    private final transient Supplier<S> creation;
    private final transient UnaryOperator<S> evaluation;

    private ProblemView(String name, S sample, Supplier<S> creation, UnaryOperator<S> evaluation) {
        this.name = name;
        this.sample = sample;
        this.creation = creation;
        this.evaluation = evaluation;
    }

    @SuppressWarnings("unchecked") // S is DoubleSolution where the sample is one
    public static <S extends Solution<?>> Problem<S> of(
            String name, S sample, Supplier<S> creation, UnaryOperator<S> evaluation) {
        return sample instanceof DoubleSolution real
                ? (Problem<S>) new Reals(
                        name, real, (Supplier<DoubleSolution>) creation, (UnaryOperator<DoubleSolution>) evaluation)
                : new ProblemView<>(name, sample, creation, evaluation);
    }

    @Override
    public int numberOfVariables() {
        return sample.variables().size();
    }

    @Override
    public int numberOfObjectives() {
        return sample.objectives().length;
    }

    @Override
    public int numberOfConstraints() {
        return sample.constraints().length;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public S evaluate(S solution) {
        return evaluation.apply(solution);
    }

    @Override
    public S createSolution() {
        return creation.get();
    }

    private static final class Reals extends ProblemView<DoubleSolution> implements DoubleProblem {
        private static final long serialVersionUID = 1;

        private final List<Bounds<Double>> bounds;

        Reals(
                String name,
                DoubleSolution sample,
                Supplier<DoubleSolution> creation,
                UnaryOperator<DoubleSolution> evaluation) {
            super(name, sample, creation, evaluation);
            bounds = IntStream.range(0, numberOfVariables())
                    .mapToObj(sample::getBounds)
                    .toList();
        }

        @Override
        public List<Bounds<Double>> variableBounds() {
            return bounds;
        }
    }
}
