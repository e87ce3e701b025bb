package org.paretosampling.examples.moea;

import java.util.List;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.analysis.IndicatorStatistics;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.BestValue;
import org.paretosampling.moea.ConvergenceTrace;
import org.paretosampling.moea.PSS;

/** Statistics and a convergence trace on one objective. */
public final class Study {
    private Study() {}

    public static void main(String[] arguments) {

        Problem problem = ProblemFactory.getInstance().getProblem("Schwefel_10");

        IndicatorStatistics statistics = new IndicatorStatistics(BestValue.raw());
        for (String name : List.of("PSS", "APSS", "DE")) {
            for (int seed = 1; seed <= 10; seed++) {
                PRNG.setSeed(seed);
                Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, problem);
                algorithm.run(3000);
                statistics.add(name, algorithm.getResult());
            }
        }
        statistics.display();

        PSS pss = new PSS(problem);
        ConvergenceTrace trace = new ConvergenceTrace();
        pss.addExtension(trace);
        pss.run(1000);
        trace.display();
    }
}
