package org.paretosampling.jmetal.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Checks;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.binarySet.BinarySet;

/** Where the variables of one kind of solution lie in the engine's array. */
interface Layout {
    void write(double[] values, Solution<?> solution);

    void read(Solution<?> solution, double[] values);

    /** The layout of solutions like this one, whose variables are appended to the list. */
    static Layout of(Solution<?> sample, List<Variable> variables) {
        int from = variables.stream().mapToInt(Variable::width).sum();
        int count = sample.variables().size();
        if (sample instanceof DoubleSolution reals) {
            IntStream.range(0, count)
                    .mapToObj(reals::getBounds)
                    .forEach(bounds ->
                            add(variables, () -> Variable.real(bounds.getLowerBound(), bounds.getUpperBound())));
            return new Reals(from);
        } else if (sample instanceof IntegerSolution integers) {
            IntStream.range(0, count)
                    .mapToObj(integers::getBounds)
                    .forEach(bounds ->
                            add(variables, () -> Variable.integer(bounds.getLowerBound(), bounds.getUpperBound())));
            return new Integers(from);
        } else if (sample instanceof BinarySolution binary) {
            binary.variables().forEach(bits -> add(variables, () -> Variable.bits(bits.getBinarySetLength())));
            return new Bits(from);
        } else if (sample instanceof PermutationSolution<?> && isPermutationOfIndexes(sample.variables())) {
            add(variables, () -> Variable.permutation(count));
            return new Integers(from);
        } else if (sample instanceof CompositeSolution composite) {
            List<Layout> parts = new ArrayList<>();
            composite.variables().forEach(part -> parts.add(of(part, variables)));
            return new Composite(parts);
        }
        throw new IllegalArgumentException(
                "variable " + variables.size() + ": a " + sample.getClass().getSimpleName()
                        + " cannot be sampled; use a DoubleSolution, IntegerSolution, BinarySolution, a PermutationSolution of"
                        + " the integers from 0, or a CompositeSolution of these");
    }

    private static void add(List<Variable> variables, Supplier<Variable> variable) {
        variables.add(Checks.naming("variable " + variables.size(), variable));
    }

    private static boolean isPermutationOfIndexes(List<?> items) {
        return items.stream().allMatch(item -> item instanceof Integer index && index >= 0 && index < items.size());
    }

    record Reals(int from) implements Layout {
        @Override
        public void write(double[] values, Solution<?> solution) {
            List<Double> variables = ((DoubleSolution) solution).variables();
            for (int j = 0; j < variables.size(); j++) {
                variables.set(j, values[from + j]);
            }
        }

        @Override
        public void read(Solution<?> solution, double[] values) {
            readNumbers(solution, values, from);
        }
    }

    record Integers(int from) implements Layout {
        @Override
        @SuppressWarnings("unchecked") // of() has seen that they are integers
        public void write(double[] values, Solution<?> solution) {
            List<Integer> variables = (List<Integer>) solution.variables();
            for (int j = 0; j < variables.size(); j++) {
                variables.set(j, (int) values[from + j]);
            }
        }

        @Override
        public void read(Solution<?> solution, double[] values) {
            readNumbers(solution, values, from);
        }
    }

    private static void readNumbers(Solution<?> solution, double[] values, int from) {
        List<?> variables = solution.variables();
        for (int j = 0; j < variables.size(); j++) {
            values[from + j] = ((Number) variables.get(j)).doubleValue();
        }
    }

    record Bits(int from) implements Layout {
        @Override
        public void write(double[] values, Solution<?> solution) {
            int v = from;
            for (BinarySet bits : ((BinarySolution) solution).variables()) {
                for (int j = 0; j < bits.getBinarySetLength(); j++) {
                    bits.set(j, values[v++] == 1);
                }
            }
        }

        @Override
        public void read(Solution<?> solution, double[] values) {
            int v = from;
            for (BinarySet bits : ((BinarySolution) solution).variables()) {
                for (int j = 0; j < bits.getBinarySetLength(); j++) {
                    values[v++] = bits.get(j) ? 1 : 0;
                }
            }
        }
    }

    record Composite(List<Layout> parts) implements Layout {
        @Override
        public void write(double[] values, Solution<?> solution) {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).write(values, (Solution<?>) solution.variables().get(i));
            }
        }

        @Override
        public void read(Solution<?> solution, double[] values) {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).read((Solution<?>) solution.variables().get(i), values);
            }
        }
    }
}
