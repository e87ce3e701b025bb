package org.paretosampling.benchmarks.run;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;
import org.paretosampling.benchmarks.problem.FormulaProblem;
import org.paretosampling.core.internal.encoding.Encoding;

/**
 * One start of MOEA Framework's CMA-ES, which has no rule for stopping. It also redraws until a point is within its bounds, and
 * can hang there. So it gets no bounds: a point just outside the cube is mirrored into it, and one further out ranks last for free.
 */
final class CmaesStart {
    private static final double RIM = 0.1;
    private static final double FAR = 1e100;

    /** An improvement by less than this share of the value is rounding. */
    private static final double LEAST_GAIN = 1e-13;

    /** It ends after so many idle draws for each member of the population, and twice as many for each variable. */
    private static final int PATIENCE = 30;

    private final CountedCalls calls;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double leastViolation = Double.POSITIVE_INFINITY;
    private int idleDraws;

    CmaesStart(CountedCalls calls) {
        this.calls = calls;
    }

    /** Starts at least one step inside the cube, and runs until many draws in a row have found nothing better, or the step overflows. */
    void run(double step, int population) {
        int n = calls.variables();
        double[] start = DoubleStream.generate(() -> PRNG.nextDouble(step, 1 - step))
                .limit(n)
                .toArray();
        Problem problem = new FormulaProblem(Peer.filled(n, -FAR), Peer.filled(n, FAR), 1, 1, this::outputs);
        // Each -1 leaves a setting at the framework's default.
        CMAES cmaes = new CMAES(
                problem, population, null, new NondominatedPopulation(), start, false, -1, -1, -1, -1, -1, step, -1);
        while (idleDraws < PATIENCE * (population + 2 * n) && cmaes.getSigma() < Math.sqrt(FAR)) {
            cmaes.step();
        }
    }

    private double[] outputs(double[] place) {
        idleDraws++;
        double beyond = Arrays.stream(place)
                .map(key -> Math.max(0, Math.abs(key - 0.5) - 0.5 - RIM))
                .sum();
        if (beyond != 0) {
            return new double[] {0, FAR * (1 + beyond)};
        }
        double[] outputs = calls.costAndViolation(
                Arrays.stream(place).map(Encoding::mirror).toArray());
        if (outputs[1] < leastViolation
                || (outputs[1] == 0 && outputs[0] + LEAST_GAIN * Math.abs(outputs[0]) < bestCost)) {
            bestCost = outputs[0];
            leastViolation = outputs[1];
            idleDraws = 0;
        }
        return outputs;
    }
}
