package org.paretosampling.moea.internal.solution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.objective.Objective;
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
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Verdict;

/** Translates between a problem's solutions and the engine's arrays. */
public final class SolutionCodec {
    private final Problem problem;
    private final SearchSpace space;
    private @Nullable Solution latest;
    private boolean warnedOfUnset;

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

    /** Each variable's name, as the framework shows it. */
    public List<String> names() {
        Solution sample = problem.newSolution();
        return IntStream.range(0, sample.getNumberOfVariables())
                .mapToObj(i -> org.moeaframework.core.variable.Variable.getNameOrDefault(sample.getVariable(i), i))
                .toList();
    }

    /** The name of each objective, and then of each constraint. */
    public List<String> outputNames() {
        Solution sample = problem.newSolution();
        return Stream.concat(
                        IntStream.range(0, sample.getNumberOfObjectives())
                                .mapToObj(i -> Objective.getNameOrDefault(sample.getObjective(i), i)),
                        IntStream.range(0, sample.getNumberOfConstraints())
                                .mapToObj(i -> Constraint.getNameOrDefault(sample.getConstraint(i), i)))
                .toList();
    }

    /** The framework's word on a new solution with these values. */
    public Verdict judge(double[] objectives, double[] constraints) {
        Solution plain = problem.newSolution();
        plain.setObjectiveValues(objectives);
        plain.setConstraintValues(constraints);
        return Verdicts.of(plain);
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
        Verdicts.tell(solution, candidate);
        candidate.attach(new Attached(solution));
        latest = solution;
        for (int i = 0; i < solution.getNumberOfConstraints() && candidate.isFeasible() && !warnedOfUnset; i++) {
            if (Double.isNaN(solution.getConstraintValue(i))) {
                warnedOfUnset = true;
                Warnings.warn("constraint " + i + " of " + problem.getName()
                        + " was left unset or is NaN, which MOEA Framework counts as met; set it at every point");
            }
        }
    }

    /** The point of a solution from elsewhere, if it has been evaluated. */
    public @Nullable Evaluated point(Solution solution, Candidate blank) {
        blank.set(Verdicts.of(solution));
        blank.attach(new Attached(solution));
        return blank.isNaN() ? null : blank.keep();
    }

    /** A new copy of the solution that was evaluated, or one rebuilt from a checkpoint. */
    public Solution solution(Evaluated point) {
        return point.precision()
                .map(precision -> Solutions.asEstimate(ofACall(precision.example()), point))
                .orElseGet(() -> ofACall(point));
    }

    private Solution ofACall(Evaluated point) {
        if (point.attachment() instanceof Attached attached) {
            return Solutions.copy(attached.solution);
        }
        Solution solution = create(point.values());
        writeOutcome(point, solution);
        return solution;
    }

    /** Makes the solution rank as the evaluated one does, even if the problem chose its direction or bounds in evaluate. */
    public void writeOutcome(Outcome outcome, Solution solution) {
        if (outcome.attachment() instanceof Attached attached) {
            Solutions.copyOutcome(attached.solution, solution);
        } else if (outcome.attachment().note().length > 0) {
            Solutions.copyOutcome(
                    SerializationUtils.deserialize(outcome.attachment().note()), solution);
        } else {
            if (latest != null && outcome.isNaN()) {
                Solutions.copyOutcome(latest, solution); // the framework compares only like with like
            }
            solution.setObjectiveValues(outcome.objectives());
            solution.setConstraintValues(outcome.constraints());
        }
    }

    private final class Attached implements Attachment {
        private final Solution solution;

        Attached(Solution solution) {
            this.solution = solution;
        }

        @Override
        public double[] values(double[] asked) {
            return SolutionCodec.this.values(solution);
        }

        @Override
        public Attachment snapshot() {
            Solution copy = solution.copy();
            copy.addAttributes(solution.getAttributes());
            return new Attached(copy);
        }

        /** The objectives and constraints themselves, where a new solution with their values would be judged otherwise. */
        @Override
        public byte[] note() {
            Solution plain = problem.newSolution();
            plain.setObjectiveValues(solution.getObjectiveValues());
            plain.setConstraintValues(solution.getConstraintValues());
            if (Verdicts.agree(plain, solution)) {
                return new byte[0];
            }
            Solution outcome = new Solution(0, solution.getNumberOfObjectives(), solution.getNumberOfConstraints());
            Solutions.copyOutcome(solution, outcome);
            return SerializationUtils.serialize(outcome);
        }
    }
}
