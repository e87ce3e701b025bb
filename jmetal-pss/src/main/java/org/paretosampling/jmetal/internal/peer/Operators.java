package org.paretosampling.jmetal.internal.peer;

import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.CompositeCrossover;
import org.uma.jmetal.operator.crossover.impl.IntegerSBXCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.CompositeMutation;
import org.uma.jmetal.operator.mutation.impl.IntegerPolynomialMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;

/** The customary crossover and mutation for each kind of solution. */
record Operators<S>(CrossoverOperator<S> crossover, MutationOperator<S> mutation) {
    private static final double CROSSOVER_RATE = 0.9;
    private static final double DISTRIBUTION_INDEX = 20;

    @SuppressWarnings("unchecked") // the operators are chosen by the sample's class
    static <S extends Solution<?>> Operators<S> of(S sample) {
        return (Operators<S>) choose(sample);
    }

    private static Operators<?> choose(Solution<?> sample) {
        double oneVariable = 1.0 / sample.variables().size();
        if (sample instanceof DoubleSolution) {
            return new Operators<>(
                    new SBXCrossover(CROSSOVER_RATE, DISTRIBUTION_INDEX),
                    new PolynomialMutation(oneVariable, DISTRIBUTION_INDEX));
        } else if (sample instanceof IntegerSolution) {
            return new Operators<>(
                    new IntegerSBXCrossover(CROSSOVER_RATE, DISTRIBUTION_INDEX),
                    new IntegerPolynomialMutation(oneVariable, DISTRIBUTION_INDEX));
        } else if (sample instanceof BinarySolution binary) {
            return new Operators<BinarySolution>(
                    new SinglePointCrossover<>(CROSSOVER_RATE),
                    new BitFlipMutation<>(1.0 / binary.totalNumberOfBits()));
        } else if (sample instanceof CompositeSolution composite) {
            return new Operators<>(
                    new CompositeCrossover(composite.variables().stream()
                            .map(part -> choose(part).crossover())
                            .toList()),
                    new CompositeMutation(composite.variables().stream()
                            .map(part -> choose(part).mutation())
                            .toList()));
        }
        return new Operators<>(new PMXCrossover(CROSSOVER_RATE), new PermutationSwapMutation<>(0.2));
    }
}
