package org.paretosampling.moea.internal.hybrid;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.pso.AbstractPSOAlgorithm;
import org.moeaframework.algorithm.sa.AbstractSimulatedAnnealingAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.hybrid.CmaStart;
import org.paretosampling.core.internal.hybrid.Guest;
import org.paretosampling.core.internal.hybrid.Partner;
import org.paretosampling.moea.internal.run.RunPlanner;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** One of the framework's algorithms, stepped as a stage of a hybrid. */
final class MoeaPartner implements Partner {
    private static final int OWN_DEFAULT = -1;

    /** Up to this many variables a full covariance matrix pays from the first generation. */
    private static final int MOST_FOR_FULL_COVARIANCE = 20;

    private final PartnerProblem problem;
    private final Guest guest;
    private final SplittableRandom seeds;
    private final Algorithm algorithm;

    private MoeaPartner(PartnerProblem problem, Guest guest, Function<Problem, Algorithm> constructor) {
        this.problem = problem;
        this.guest = guest;
        this.seeds = new SplittableRandom(guest.handOver().seed()).split();
        this.algorithm = withSeed(seeds.nextLong(), () -> constructor.apply(problem));
    }

    static Partner start(Problem problem, SolutionCodec codec, Guest guest, Function<Problem, Algorithm> constructor) {
        MoeaPartner partner = new MoeaPartner(new PartnerProblem(problem, codec, guest), guest, constructor);
        if (!livesInItsSolutions(partner.algorithm)) {
            guest.cannotBeSeeded();
        }
        return partner;
    }

    /** Whether the algorithm goes on from the solutions that it has evaluated, so that overwriting them seeds it. */
    private static boolean livesInItsSolutions(Algorithm algorithm) {
        return algorithm instanceof AbstractEvolutionaryAlgorithm
                || algorithm instanceof MOEAD
                || algorithm instanceof AbstractPSOAlgorithm
                || algorithm instanceof AbstractSimulatedAnnealingAlgorithm
                || RunPlanner.plans(algorithm);
    }

    static Partner cmaes(Problem problem, SolutionCodec codec, Guest guest, TypedProperties chosen) {
        CmaStart start = new CmaStart(guest.handOver());
        guest.endSeeding();
        guest.refuseMigrants();
        return new MoeaPartner(new PartnerProblem(problem, codec, guest, start), guest, unbounded -> {
            CMAES cmaes = new CMAES(
                    unbounded,
                    start.lambda(),
                    null,
                    new NondominatedPopulation(),
                    start.mean(),
                    false,
                    OWN_DEFAULT,
                    OWN_DEFAULT,
                    OWN_DEFAULT,
                    OWN_DEFAULT,
                    OWN_DEFAULT,
                    start.sigma(),
                    start.dimension() <= MOST_FOR_FULL_COVARIANCE ? 0 : OWN_DEFAULT);
            cmaes.applyConfiguration(chosen);
            return cmaes;
        });
    }

    @Override
    public boolean step() {
        return withSeed(seeds.nextLong(), () -> {
            algorithm.step();
            problem.answerWaiting();
            guest.endSeeding();
            return !algorithm.isTerminated();
        });
    }

    /**
     * The framework's algorithms draw from {@link PRNG}, whose state cannot be saved. It gets our seed for the action,
     * and afterwards one from its own earlier stream, so that the user's seeding still holds.
     */
    private static <T> T withSeed(long seed, Supplier<T> action) {
        long theirs = PRNG.getRandom().nextLong();
        PRNG.setSeed(seed);
        try {
            return action.get();
        } finally {
            PRNG.setSeed(theirs);
        }
    }
}
