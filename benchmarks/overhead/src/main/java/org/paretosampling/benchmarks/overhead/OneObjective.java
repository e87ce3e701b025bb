package org.paretosampling.benchmarks.overhead;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.Sphere;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.paretosampling.core.Pss;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.jmetal.PSSBuilder;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Whole runs on Sphere. A floor does the least that any optimiser must: draw each variable, and evaluate. */
@State(Scope.Thread)
@OperationsPerInvocation(OneObjective.BUDGET)
public class OneObjective {
    static final int BUDGET = 15_000;

    private final UniformRandomProvider random = new XoShiRo256PlusPlus(1, 2, 3, 4);

    @Param({"10", "100", "1000"})
    public int n;

    @Benchmark
    public double floor() {
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k < BUDGET; k++) {
            double sum = 0;
            for (int j = 0; j < n; j++) {
                double x = 20 * random.nextDouble() - 10;
                sum += x * x;
            }
            best = Math.min(best, sum);
        }
        return best;
    }

    @Benchmark
    public Object engine() {
        return Runs.engine(Pss.builder(SearchSpace.box(n, -10, 10)).budget(BUDGET));
    }

    @Benchmark
    public double moeaFloor() {
        Problem problem = new Sphere(n);
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k < BUDGET; k++) {
            Solution solution = problem.newSolution();
            for (int j = 0; j < n; j++) {
                ((RealVariable) solution.getVariable(j)).setValue(20 * random.nextDouble() - 10);
            }
            problem.evaluate(solution);
            best = Math.min(best, solution.getObjectiveValue(0));
        }
        return best;
    }

    @Benchmark
    public Object moeaPss() {
        return Runs.inMoea("PSS", new Sphere(n), BUDGET);
    }

    @Benchmark
    public Object moeaDe() {
        return Runs.inMoea("DE", new Sphere(n), BUDGET);
    }

    private DoubleProblem jMetalSphere() {
        return new org.uma.jmetal.problem.singleobjective.Sphere(n);
    }

    @Benchmark
    public double jmetalFloor() {
        DoubleProblem problem = jMetalSphere();
        DoubleSolution template = problem.createSolution();
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k < BUDGET; k++) {
            DoubleSolution solution = (DoubleSolution) template.copy();
            for (int j = 0; j < n; j++) {
                solution.variables().set(j, 10 * random.nextDouble() - 5);
            }
            best = Math.min(best, problem.evaluate(solution).objectives()[0]);
        }
        return best;
    }

    @Benchmark
    public Object jmetalPss() {
        return Runs.inJMetal(
                new PSSBuilder<>(jMetalSphere()).setMaxEvaluations(BUDGET).build());
    }

    @Benchmark
    public Object jmetalDe() {
        return Runs.inJMetal(new DifferentialEvolutionBuilder(jMetalSphere())
                .setMaxEvaluations(BUDGET)
                .build());
    }
}
