package org.paretosampling.moea.internal.hybrid;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.pso.AbstractPSOAlgorithm;
import org.moeaframework.algorithm.sa.AbstractSimulatedAnnealingAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.hybrid.CmaStart;
import org.paretosampling.core.internal.hybrid.Coroutine;
import org.paretosampling.core.internal.hybrid.Guest;
import org.paretosampling.core.internal.hybrid.Partner;
import org.paretosampling.moea.internal.run.RunPlanner;

/** One of the framework's algorithms, stepped as a stage of a hybrid. */
final class MoeaPartner implements Partner {
    private static final int OWN_DEFAULT = -1;

    /** Up to this many variables a full covariance matrix pays from the first generation. */
    private static final int MOST_FOR_FULL_COVARIANCE = 20;

    private final PartnerProblem problem;
    private final Guest guest;
    private final SplittableRandom seeds;
    private final boolean watched;
    private @Nullable Algorithm algorithm;
    private boolean hung;

    /** The code of a {@code watched} partner runs on another thread, so that it can be left behind if it hangs. */
    MoeaPartner(StageRecipe.Setting setting, Guest guest, @Nullable CmaStart unbounded, boolean watched) {
        this.problem = new PartnerProblem(setting.problem(), setting.codec(), guest, unbounded);
        this.guest = guest;
        this.seeds = new SplittableRandom(guest.handOver().seed()).split();
        this.watched = watched;
    }

    /** An algorithm that is only to be looked at. */
    Algorithm sample(Function<Problem, Algorithm> constructor) {
        return guarded(() -> constructor.apply(problem));
    }

    /** One that is built {@code byName} takes the factory's lock, which a thread that is left behind must not keep. */
    Partner start(Function<Problem, Algorithm> constructor, boolean byName) {
        Supplier<Algorithm> building = () -> constructor.apply(problem);
        Algorithm built = byName ? seeded(building) : guarded(() -> seeded(building));
        algorithm = built;
        Fittings.protectStartPoints(built, problem);
        Fittings.planFor(built, guest.handOver().budget());
        if (!livesInItsSolutions(built)) {
            guest.cannotBeSeeded();
        }
        guarded(() -> {
            TerminationCondition budget = new MaxFunctionEvaluations(
                    guest.handOver().budget() + guest.handOver().seeds().size());
            if (!RunPlanner.plans(built)) { // a hybrid within a hybrid has its budget as a property
                budget.initialize(built);
                built.getExtensions().onRun(budget);
            }
            return built;
        });
        return this;
    }

    /** Whether the algorithm goes on from the solutions that it has evaluated, so that overwriting them seeds it. */
    private static boolean livesInItsSolutions(Algorithm algorithm) {
        return algorithm instanceof AbstractEvolutionaryAlgorithm
                || algorithm instanceof MOEAD
                || algorithm instanceof AbstractPSOAlgorithm
                || algorithm instanceof AbstractSimulatedAnnealingAlgorithm
                || RunPlanner.plans(algorithm);
    }

    static Partner cmaes(StageRecipe.Setting setting, Guest guest, TypedProperties chosen) {
        CmaStart start = new CmaStart(guest.handOver());
        guest.refuseMigrants();
        guest.endSeeding();
        return new MoeaPartner(setting, guest, start, false)
                .start(
                        unbounded -> {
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
                        },
                        false);
    }

    @Override
    public boolean step() {
        Algorithm running = Objects.requireNonNull(algorithm);
        boolean goesOn = guarded(() -> seeded(() -> {
            running.step();
            problem.answerWaiting();
            return !running.isTerminated();
        }));
        guest.endSeeding();
        return goesOn;
    }

    /** Lets the algorithm's extensions hear of its end. */
    @Override
    public void close() {
        Algorithm running = algorithm;
        if (running == null || !watched || hung || !running.isInitialized() || running.isTerminated()) {
            return;
        }
        try {
            guarded(() -> {
                running.terminate();
                return running;
            });
        } catch (RuntimeException e) {
            Warnings.warn(running.getName() + " failed as its stage ended: " + e);
        }
    }

    private <T> T guarded(Supplier<T> action) {
        if (!watched || Thread.holdsLock(AlgorithmFactory.getInstance())) { // which the other thread might need
            return action.get();
        }
        AtomicReference<T> result = new AtomicReference<>();
        Coroutine coroutine = new Coroutine(() -> result.set(action.get()), false);
        problem.askThrough(coroutine::call);
        try {
            while (coroutine.resume()) {
                Evaluator.stopIfInterrupted();
            }
        } finally {
            hung = !coroutine.close();
        }
        return Objects.requireNonNull(result.get(), "the stage's constructor returned null");
    }

    /**
     * The framework's algorithms draw from {@link PRNG}, whose state cannot be saved. It gets our seed for the action,
     * and afterwards one from its own earlier stream, so that the user's seeding still holds.
     */
    private <T> T seeded(Supplier<T> action) {
        long theirs = PRNG.getRandom().nextLong();
        try {
            PRNG.setSeed(seeds.nextLong());
        } catch (UnsupportedOperationException e) {
            return action.get(); // the user chose a generator that takes no seed
        }
        try {
            return action.get();
        } finally {
            PRNG.setSeed(theirs);
        }
    }
}
