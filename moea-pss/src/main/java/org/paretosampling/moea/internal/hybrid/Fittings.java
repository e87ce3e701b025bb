package org.paretosampling.moea.internal.hybrid;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.RVEA;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.algorithm.sa.AbstractSimulatedAnnealingAlgorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.initialization.RandomInitialization;
import org.paretosampling.moea.internal.run.WarmStarts;

/** What an algorithm's own {@code run} or its user would have seen to, when a hybrid steps it instead. */
final class Fittings {
    private Fittings() {}

    /** OMOPSO and RVEA learn their number of generations only in {@code run}. Two more allow for seeds and a last part. */
    static void planFor(Algorithm algorithm, int budget) {
        if (algorithm instanceof OMOPSO swarm && swarm.getMaxIterations() < 0) {
            swarm.setMaxIterations(budget / swarm.getSwarmSize() + 2);
        } else if (algorithm instanceof RVEA rvea && rvea.getMaxIterations() < 0) {
            rvea.setMaxIterations(budget / rvea.getInitialPopulationSize() + 2);
        }
    }

    /** Has the algorithm start from copies of the user's start points, which no seed replaces. */
    static void protectStartPoints(Algorithm algorithm, PartnerProblem problem) {
        if (algorithm.isInitialized()) {
            return;
        }
        if (algorithm instanceof AbstractEvolutionaryAlgorithm evolutionary) {
            protect(evolutionary.getInitialization(), evolutionary::setInitialization, problem);
        } else if (algorithm instanceof MOEAD moead) {
            protect(moead.getInitialization(), moead::setInitialization, problem);
        } else if (algorithm instanceof AbstractSimulatedAnnealingAlgorithm annealing) {
            protect(annealing.getInitialization(), annealing::setInitialization, problem);
        }
    }

    private static void protect(Initialization given, Consumer<Initialization> setter, PartnerProblem problem) {
        if (given.getClass().equals(RandomInitialization.class)) {
            return;
        }
        setter.accept(size -> {
            Stream<Solution> own =
                    WarmStarts.of(given, size).stream().limit(size).map(problem::pinnedCopy);
            Stream<Solution> random = Stream.generate(() -> new RandomInitialization(problem).initialize(1)[0]);
            return given instanceof InjectedInitialization
                    ? Stream.concat(own, random).limit(size).toArray(Solution[]::new)
                    : own.toArray(Solution[]::new);
        });
    }
}
