package org.paretosampling.benchmarks.overhead;

import org.moeaframework.core.spi.ProblemFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;

/** Whole runs on two and on three objectives. */
@State(Scope.Thread)
@OperationsPerInvocation(SeveralObjectives.BUDGET)
public class SeveralObjectives {
    static final int BUDGET = 10_000;

    @Param({"ZDT1", "DTLZ2_3"})
    public String problem = "";

    @Param({"PSS", "APSS", "NSGA-II"})
    public String algorithm = "";

    @Benchmark
    public Object moea() {
        return Runs.inMoea(algorithm, ProblemFactory.getInstance().getProblem(problem), BUDGET);
    }

    @Benchmark
    public Object jmetal() {
        DoubleProblem instance = problem.equals("ZDT1") ? new ZDT1() : new DTLZ2();
        return Runs.inJMetal(
                switch (algorithm) {
                    case "PSS" ->
                        new PSSBuilder<>(instance).setMaxEvaluations(BUDGET).build();
                    case "APSS" ->
                        new APSSBuilder<>(instance).setMaxEvaluations(BUDGET).build();
                    default ->
                        new NSGAIIBuilder<>(
                                        instance,
                                        new SBXCrossover(0.9, 20),
                                        new PolynomialMutation(1.0 / instance.numberOfVariables(), 20),
                                        100)
                                .setMaxEvaluations(BUDGET)
                                .build();
                });
    }
}
