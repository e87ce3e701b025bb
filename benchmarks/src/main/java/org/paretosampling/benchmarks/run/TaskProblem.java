package org.paretosampling.benchmarks.run;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** A task without constraints as a problem of MOEA Framework, scored on the best of its first so many evaluations. */
public final class TaskProblem extends AbstractProblem {
    private final Task task;
    private final SolutionCodec codec;
    private final List<double[]> calls = new ArrayList<>();
    private double[] best = {};
    private double least = Double.POSITIVE_INFINITY;
    private int left;

    private TaskProblem(Task task, int budget) {
        super(task.space().variables().size(), 1);
        this.task = task;
        this.left = budget;
        this.codec = new SolutionCodec(this);
    }

    /** Any algorithm of the framework, ours too, with its properties as {@code pss compare} takes them. */
    public static Case.Solver solver(String label) {
        return (task, budget, population, seed) -> {
            TaskProblem problem = new TaskProblem(task, budget);
            PRNG.setSeed(seed);
            Algorithms.named(label, problem).run(budget);
            return task.score().applyAsDouble(problem.best);
        };
    }

    /**
     * The framework's CMA-ES, with a step of a fifth of the range. It returns the mean of its last generation, which
     * under noise is far better than its best call.
     */
    public static Case.Solver meanOfCmaes() {
        return (task, budget, population, seed) -> {
            TaskProblem problem = new TaskProblem(task, budget);
            Variable.Real range = (Variable.Real) task.space().variables().get(0);
            PRNG.setSeed(seed);
            CMAES cmaes = new CMAES(problem);
            cmaes.setLambda(population);
            cmaes.setSigma((range.upper() - range.lower()) / 5);
            cmaes.run(budget / population * population);
            double[] mean = new double[task.space().dimension()];
            problem.calls
                    .subList(problem.calls.size() - population, problem.calls.size())
                    .forEach(x -> Vectors.addTo(mean, 1.0 / population, x));
            return task.score().applyAsDouble(mean);
        };
    }

    @Override
    public void evaluate(Solution solution) {
        double[] x = codec.values(solution);
        double value = task.objective().applyAsDouble(x);
        solution.setObjectiveValue(0, value);
        calls.add(x);
        if (left-- > 0 && value < least) {
            least = value;
            best = x;
        }
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, 1);
        for (int i = 0; i < numberOfVariables; i++) {
            Variable variable = task.space().variables().get(i);
            if (variable instanceof Variable.Real real) {
                solution.setVariable(i, new RealVariable(real.lower(), real.upper()));
            } else if (variable instanceof Variable.Stepped integer) {
                solution.setVariable(i, new BinaryIntegerVariable((int) integer.lower(), (int) integer.upper()));
            } else if (variable instanceof Variable.Subset subset) {
                solution.setVariable(i, new Subset(subset.minSize(), subset.maxSize(), subset.width()));
            } else {
                solution.setVariable(
                        i,
                        variable instanceof Variable.Bits
                                ? new BinaryVariable(variable.width())
                                : new Permutation(variable.width()));
            }
        }
        return solution;
    }
}
