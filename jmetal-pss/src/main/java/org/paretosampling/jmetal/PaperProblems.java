package org.paretosampling.jmetal;

import java.util.ArrayList;
import java.util.List;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** The {@link Problems} as jMetal problems, safe to share between threads. A constraint below 0 is violated. */
public final class PaperProblems {
    private PaperProblems() {}

    /** A problem of real variables, such as {@code Schwefel_30}, {@code CEC2017_F21_10} or {@code ThreeBarTruss}. */
    public static DoubleProblem doubleProblem(String name) {
        Problem<?> problem = named(name);
        Checks.require(
                problem instanceof DoubleProblem,
                "%s has discrete variables; use gearTrain(), concreteBeam() or named()",
                name);
        return (DoubleProblem) problem;
    }

    public static IntegerProblem gearTrain() {
        return new Integers(Problems.named("GearTrain"));
    }

    /** Its integer part holds the index of the steel area and the depth, and its real part the width. */
    public static Problem<CompositeSolution> concreteBeam() {
        return new Mixed(Problems.named("ConcreteBeam"));
    }

    /** Any of the problems, whatever its kind of solution. */
    public static Problem<? extends Solution<?>> named(String name) {
        TestProblem definition = Problems.named(name);
        long reals = definition.space().variables().stream()
                .filter(Variable.Real.class::isInstance)
                .count();
        if (reals == definition.space().dimension()) {
            return new Reals(definition);
        }
        return reals == 0 ? new Integers(definition) : new Mixed(definition);
    }

    /** In every one of the problems, the discrete variables come before the real ones. */
    private abstract static class Adapter<S extends Solution<?>> implements Problem<S> {
        private static final long serialVersionUID = 1;

        final List<Bounds<Integer>> integerBounds = new ArrayList<>();
        final List<Bounds<Double>> realBounds = new ArrayList<>();
        private final TestProblem definition;

        Adapter(TestProblem definition) {
            this.definition = definition;
            for (Variable variable : definition.space().variables()) {
                if (variable instanceof Variable.Real real) {
                    realBounds.add(Bounds.create(real.lower(), real.upper()));
                } else if (variable instanceof Variable.Stepped integer) {
                    integerBounds.add(Bounds.create((int) integer.lower(), (int) integer.upper()));
                } else {
                    integerBounds.add(Bounds.create(
                            0, ((Variable.OneOf) variable).values().size() - 1));
                }
            }
        }

        /** The solution's variables in one list. */
        List<?> numbers(S solution) {
            return solution.variables();
        }

        @Override
        public S evaluate(S solution) {
            List<?> numbers = numbers(solution);
            double[] x = new double[numbers.size()];
            for (int i = 0; i < x.length; i++) {
                x[i] = ((Number) numbers.get(i)).doubleValue();
                if (i < integerBounds.size() && definition.space().variables().get(i) instanceof Variable.OneOf list) {
                    x[i] = list.values().get((int) x[i]);
                }
            }
            solution.objectives()[0] = definition.objective(x);
            double[] constraints = definition.constraints(x);
            for (int i = 0; i < constraints.length; i++) {
                solution.constraints()[i] = -constraints[i];
            }
            return solution;
        }

        IntegerSolution createIntegers() {
            return new DefaultIntegerSolution(integerBounds, 1, numberOfConstraints());
        }

        DoubleSolution createReals() {
            return new DefaultDoubleSolution(realBounds, 1, numberOfConstraints());
        }

        @Override
        public int numberOfVariables() {
            return definition.space().dimension();
        }

        @Override
        public int numberOfObjectives() {
            return 1;
        }

        @Override
        public int numberOfConstraints() {
            return definition.space().constraints();
        }

        @Override
        public String name() {
            return definition.name();
        }
    }

    private static final class Reals extends Adapter<DoubleSolution> implements DoubleProblem {
        private static final long serialVersionUID = 1;

        Reals(TestProblem definition) {
            super(definition);
        }

        @Override
        public List<Bounds<Double>> variableBounds() {
            return realBounds;
        }

        @Override
        public DoubleSolution createSolution() {
            return createReals();
        }
    }

    private static final class Integers extends Adapter<IntegerSolution> implements IntegerProblem {
        private static final long serialVersionUID = 1;

        Integers(TestProblem definition) {
            super(definition);
        }

        @Override
        public List<Bounds<Integer>> variableBounds() {
            return integerBounds;
        }

        @Override
        public IntegerSolution createSolution() {
            return createIntegers();
        }
    }

    private static final class Mixed extends Adapter<CompositeSolution> {
        private static final long serialVersionUID = 1;

        Mixed(TestProblem definition) {
            super(definition);
        }

        @Override
        List<?> numbers(CompositeSolution solution) {
            return solution.variables().stream()
                    .<Object>flatMap(part -> part.variables().stream())
                    .toList();
        }

        /** jMetal counts the parts of a composite. */
        @Override
        public int numberOfVariables() {
            return 2;
        }

        @Override
        public CompositeSolution createSolution() {
            return new CompositeSolution(List.of(createIntegers(), createReals()));
        }
    }
}
