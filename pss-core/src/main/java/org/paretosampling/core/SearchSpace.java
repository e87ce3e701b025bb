package org.paretosampling.core;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.check.Checks;

/**
 * The shape of a problem: its variables, objectives and number of constraints. Immutable. A new space has one
 * objective to minimise and no constraints.
 */
public final class SearchSpace {
    private final List<Variable> variables;
    private final List<Goal> goals;
    private final List<Limit> limits;
    private final int dimension;
    private final Set<Integer> logScale;
    private final Set<Integer> unordered;

    private SearchSpace(
            List<Variable> variables,
            List<Goal> goals,
            List<Limit> limits,
            Set<Integer> logScale,
            Set<Integer> unordered) {
        long entries = variables.stream().mapToLong(Variable::width).sum();
        Checks.dimension(entries);
        Checks.range("the number of objectives", goals.size(), 1, Checks.MAX_OBJECTIVES);
        Checks.range("the number of constraints", limits.size(), 0, Checks.MAX_DIMENSION);
        this.variables = List.copyOf(variables);
        this.goals = List.copyOf(goals);
        this.limits = List.copyOf(limits);
        this.dimension = (int) entries;
        this.logScale = logScale;
        this.unordered = unordered;
        logScale.forEach(index ->
                require(!unordered.contains(index), "variable %d cannot be both on a log scale and unordered", index));
    }

    /** A space of any mix of variables. */
    public static SearchSpace of(Variable... variables) {
        return of(List.of(variables));
    }

    /** A space of any mix of variables. */
    public static SearchSpace of(List<Variable> variables) {
        return new SearchSpace(variables, List.of(Goal.MINIMIZE), List.of(), Set.of(), Set.of());
    }

    /** Real variables that share their bounds. */
    public static SearchSpace box(int dimension, double lower, double upper) {
        Checks.dimension(dimension);
        return of(Collections.nCopies(dimension, Variable.real(lower, upper)));
    }

    /** Real variables, each with its own bounds. */
    public static SearchSpace box(double[] lower, double[] upper) {
        require(
                lower.length == upper.length,
                "each variable needs both bounds, but there are %s lower and %s upper ones",
                lower.length,
                upper.length);
        return of(IntStream.range(0, lower.length)
                .mapToObj(j -> Checks.naming("variable " + j, () -> Variable.real(lower[j], upper[j])))
                .toList());
    }

    /** This space with one objective for each goal. */
    public SearchSpace withGoals(Goal... goals) {
        return new SearchSpace(variables, List.of(goals), limits, logScale, unordered);
    }

    /** This space with constraints, each of which holds where its value is 0 or less. */
    public SearchSpace withConstraints(int count) {
        Checks.range("the number of constraints", count, 0, Checks.MAX_DIMENSION);
        return new SearchSpace(variables, goals, Collections.nCopies(count, Limit.atMost(0)), logScale, unordered);
    }

    /** This space with one constraint for each limit, such as {@code Limit.equalTo(1, 1e-4)}. */
    public SearchSpace withConstraints(Limit... limits) {
        return new SearchSpace(variables, goals, List.of(limits), logScale, unordered);
    }

    /** This space with just these real or stepped variables, counted from 0, searched on a log scale. */
    public SearchSpace withLogScale(int... indexes) {
        for (int index : indexes) {
            Variable variable = variable("logScale", index);
            require(
                    (variable instanceof Variable.Real real && real.lower() > 0)
                            || (variable instanceof Variable.Stepped stepped && stepped.lower() > 0),
                    "logScale needs a real or integer variable whose lower bound is above 0, but variable %d is %s",
                    index,
                    variable);
        }
        return new SearchSpace(variables, goals, limits, setOf(indexes), unordered);
    }

    /** This space with just these stepped or listed variables, counted from 0, taken as choices with no order. */
    public SearchSpace withUnordered(int... indexes) {
        for (int index : indexes) {
            Variable variable = variable("unordered", index);
            require(
                    variable instanceof Variable.OneOf
                            || (variable instanceof Variable.Stepped stepped
                                    && (stepped.upper() - stepped.lower()) / stepped.step() < Checks.MAX_CHOICES),
                    "unordered needs an integer or listed variable of at most %,d values, but variable %d is %s",
                    Checks.MAX_CHOICES,
                    index,
                    variable);
        }
        return new SearchSpace(variables, goals, limits, logScale, setOf(indexes));
    }

    private Variable variable(String setting, int index) {
        Checks.range("a variable's index in " + setting, index, 0, variables.size() - 1);
        return variables.get(index);
    }

    private static Set<Integer> setOf(int[] indexes) {
        return IntStream.of(indexes).boxed().collect(Collectors.toUnmodifiableSet());
    }

    public boolean isLogScale(int variable) {
        return logScale.contains(variable);
    }

    public boolean isUnordered(int variable) {
        return unordered.contains(variable);
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<Goal> goals() {
        return goals;
    }

    /** The number of constraints. */
    public int constraints() {
        return limits.size();
    }

    /** Where each constraint's value must lie. */
    public List<Limit> limits() {
        return limits;
    }

    /** The length of a point's array: the sum of the variables' widths. */
    public int dimension() {
        return dimension;
    }
}
