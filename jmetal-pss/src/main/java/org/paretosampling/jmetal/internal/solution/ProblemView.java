package org.paretosampling.jmetal.internal.solution;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.binaryproblem.BinaryProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;
import org.uma.jmetal.problem.permutationproblem.PermutationProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.binarySet.BinarySet;
import org.uma.jmetal.util.bounds.Bounds;

/** A problem whose solutions are created and evaluated by other means. It has the type that its solutions suggest. */
public class ProblemView<S extends Solution<?>> implements Problem<S> {
    private static final long serialVersionUID = 1;

    private final String name;
    final S sample;
    private final transient Supplier<S> creation;
    private final transient UnaryOperator<S> evaluation;

    private ProblemView(String name, S sample, Supplier<S> creation, UnaryOperator<S> evaluation) {
        this.name = name;
        this.sample = sample;
        this.creation = creation;
        this.evaluation = evaluation;
    }

    @SuppressWarnings("unchecked") // S is the sample's type
    public static <S extends Solution<?>> Problem<S> of(
            String name, S sample, Supplier<S> creation, UnaryOperator<S> evaluation) {
        ProblemView<S> view = new ProblemView<>(name, sample, creation, evaluation);
        if (sample instanceof DoubleSolution) {
            return (Problem<S>) new Reals((ProblemView<DoubleSolution>) view);
        } else if (sample instanceof IntegerSolution) {
            return (Problem<S>) new Integers((ProblemView<IntegerSolution>) view);
        } else if (sample instanceof BinarySolution) {
            return (Problem<S>) new Bits((ProblemView<BinarySolution>) view);
        } else if (sample instanceof PermutationSolution) {
            return (Problem<S>) new Orders((ProblemView<PermutationSolution<?>>) view);
        }
        return view;
    }

    private ProblemView(ProblemView<S> view) {
        this(view.name, view.sample, view.creation, view.evaluation);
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

        Reals(ProblemView<DoubleSolution> view) {
            super(view);
            bounds = IntStream.range(0, numberOfVariables())
                    .mapToObj(sample::getBounds)
                    .toList();
        }

        @Override
        public List<Bounds<Double>> variableBounds() {
            return bounds;
        }
    }

    private static final class Integers extends ProblemView<IntegerSolution> implements IntegerProblem {
        private static final long serialVersionUID = 1;

        Integers(ProblemView<IntegerSolution> view) {
            super(view);
        }

        @Override
        public List<Bounds<Integer>> variableBounds() {
            return IntStream.range(0, numberOfVariables())
                    .mapToObj(sample::getBounds)
                    .toList();
        }
    }

    private static final class Bits extends ProblemView<BinarySolution> implements BinaryProblem {
        private static final long serialVersionUID = 1;

        Bits(ProblemView<BinarySolution> view) {
            super(view);
        }

        @Override
        public List<Integer> numberOfBitsPerVariable() {
            return sample.variables().stream()
                    .map(BinarySet::getBinarySetLength)
                    .toList();
        }

        @Override
        public int totalNumberOfBits() {
            return sample.totalNumberOfBits();
        }
    }

    private static final class Orders extends ProblemView<PermutationSolution<?>>
            implements PermutationProblem<PermutationSolution<?>> {
        private static final long serialVersionUID = 1;

        Orders(ProblemView<PermutationSolution<?>> view) {
            super(view);
        }

        @Override
        public int length() {
            return numberOfVariables();
        }
    }
}
