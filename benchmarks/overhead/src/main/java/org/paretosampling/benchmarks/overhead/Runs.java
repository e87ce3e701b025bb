package org.paretosampling.benchmarks.overhead;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.OptimizerBuilder;

/** The loops that the benchmarks share. */
final class Runs {
    private Runs() {}

    static double sphere(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value * value;
        }
        return sum;
    }

    /** Runs the bare engine on Sphere, and returns it. */
    static Optimizer engine(OptimizerBuilder builder) {
        Optimizer search = builder.seed(1).build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                batch.set(k, sphere(batch.variables(k)));
            }
            search.tell(batch);
        }
        return search;
    }

    static Algorithm inMoea(String name, Problem problem, int budget) {
        Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, problem);
        algorithm.run(budget);
        return algorithm;
    }

    static Object inJMetal(org.uma.jmetal.algorithm.Algorithm<?> algorithm) {
        algorithm.run();
        return algorithm.result();
    }
}
