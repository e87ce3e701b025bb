package org.paretosampling.moea.internal.solution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Goal;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/** Translates between a problem's solutions and the engine's arrays. */
public final class SolutionCodec {
    private final Problem problem;
    private final SearchSpace space;

    public SolutionCodec(Problem problem) {
        Checks.dimension(problem.getNumberOfVariables());
        Solution sample = problem.newSolution();
        this.problem = problem;
        this.space = SearchSpace.of(IntStream.range(0, sample.getNumberOfVariables())
                        .mapToObj(i -> Checks.naming(label(sample, i), () -> describe(sample.getVariable(i))))
                        .toList())
                .withGoals(IntStream.range(0, sample.getNumberOfObjectives())
                        .mapToObj(i -> sample.getObjective(i) instanceof Maximize ? Goal.MAXIMIZE : Goal.MINIMIZE)
                        .toArray(Goal[]::new))
                .withConstraints(sample.getNumberOfConstraints());
    }

    private static String label(Solution sample, int index) {
        String name = sample.getVariable(index) == null
                ? null
                : sample.getVariable(index).getName();
        return "variable " + index + (name == null ? "" : " (" + name + ")");
    }

    private static Variable describe(org.moeaframework.core.variable.Variable variable) {
        if (variable instanceof RealVariable real) {
            return Variable.real(real.getLowerBound(), real.getUpperBound());
        } else if (variable instanceof BinaryIntegerVariable integer) { // before BinaryVariable, its superclass
            Checks.require(
                    (long) integer.getUpperBound() - integer.getLowerBound() <= Integer.MAX_VALUE,
                    "MOEA Framework's integers can span at most %,d; narrow the bounds or use a RealVariable",
                    Integer.MAX_VALUE);
            return Variable.integer(integer.getLowerBound(), integer.getUpperBound());
        } else if (variable instanceof BinaryVariable bits) {
            return Variable.bits(bits.getNumberOfBits());
        } else if (variable instanceof Permutation permutation) {
            return Variable.permutation(permutation.size());
        } else if (variable instanceof Subset subset) {
            return Variable.subset(subset.getL(), subset.getU(), subset.getN());
        }
        throw new IllegalArgumentException((variable == null
                        ? "a variable that newSolution() left unset"
                        : "a " + variable.getClass().getSimpleName())
                + " cannot be sampled; use RealVariable, BinaryIntegerVariable, BinaryVariable, Permutation or Subset");
    }

    public SearchSpace space() {
        return space;
    }

    /** An unevaluated solution. It comes from the problem itself, as a {@code DistributedProblem} insists. */
    public Solution create(double[] values) {
        Solution solution = problem.newSolution();
        write(values, solution);
        return solution;
    }

    public void write(double[] values, Solution solution) {
        int v = 0;
        for (int i = 0; i < solution.getNumberOfVariables(); i++) {
            org.moeaframework.core.variable.Variable variable = solution.getVariable(i);
            if (variable instanceof RealVariable real) {
                real.setValue(values[v++]);
            } else {
                v += writeDiscrete(values, v, variable);
            }
        }
    }

    /** Returns the number of values used. */
    private static int writeDiscrete(double[] values, int from, Object variable) {
        if (variable instanceof BinaryIntegerVariable integer) {
            integer.setValue((int) values[from]);
            return 1;
        } else if (variable instanceof BinaryVariable bits) {
            for (int j = 0; j < bits.getNumberOfBits(); j++) {
                bits.set(j, values[from + j] == 1);
            }
            return bits.getNumberOfBits();
        } else if (variable instanceof Permutation permutation) {
            permutation.fromArray(Arrays.stream(values, from, from + permutation.size())
                    .mapToInt(item -> (int) item)
                    .toArray());
            return permutation.size();
        }
        Subset subset = (Subset) variable;
        subset.fromArray(IntStream.range(0, subset.getN())
                .filter(item -> values[from + item] == 1)
                .toArray());
        return subset.getN();
    }

    public double[] values(Solution solution) {
        Checks.require(
                solution.getNumberOfVariables() == space.variables().size(),
                "a solution of this problem has %d variables, but the given one has %d",
                space.variables().size(),
                solution.getNumberOfVariables());
        double[] values = new double[space.dimension()];
        int v = 0;
        for (int i = 0; i < solution.getNumberOfVariables(); i++) {
            read(solution.getVariable(i), values, v);
            v += space.variables().get(i).width();
        }
        return values;
    }

    private static void read(Object variable, double[] values, int from) {
        if (variable instanceof RealVariable real) {
            values[from] = real.getValue();
        } else if (variable instanceof BinaryIntegerVariable integer) {
            values[from] = integer.getValue();
        } else if (variable instanceof BinaryVariable bits) {
            bits.getBitSet().stream().forEach(j -> values[from + j] = 1);
        } else if (variable instanceof Permutation permutation) {
            IntStream.range(0, permutation.size()).forEach(j -> values[from + j] = permutation.get(j));
        } else {
            Arrays.stream(((Subset) variable).toArray()).forEach(item -> values[from + item] = 1);
        }
    }

    /** Gives the candidate the outcome of an evaluated solution, waiting for it if it is distributed. */
    public void readOutcome(Solution solution, Candidate candidate) {
        candidate.set(
                solution.getObjectiveValues(), solution.getConstraintValues(), solution.getSumOfConstraintViolations());
        candidate.attach(solution, () -> values(solution));
    }

    /** The solution that was evaluated, or one rebuilt from its numbers after a resume. */
    public Solution solution(Evaluated point) {
        if (point.solution() instanceof Solution evaluated) {
            return evaluated;
        }
        Solution solution = create(point.values());
        solution.setObjectiveValues(point.objectives());
        solution.setConstraintValues(point.constraints());
        return solution;
    }
}
