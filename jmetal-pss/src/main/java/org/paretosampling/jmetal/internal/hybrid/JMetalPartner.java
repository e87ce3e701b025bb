package org.paretosampling.jmetal.internal.hybrid;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.hybrid.Coroutine;
import org.paretosampling.core.internal.hybrid.Guest;
import org.paretosampling.core.internal.hybrid.Partner;
import org.paretosampling.core.internal.hybrid.Request;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.jmetal.StageContext;
import org.paretosampling.jmetal.StageFactory;
import org.paretosampling.jmetal.internal.peer.DirectContext;
import org.paretosampling.jmetal.internal.peer.Repairs;
import org.paretosampling.jmetal.internal.peer.ThreadRandom;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.paretosampling.jmetal.internal.solution.Verdicts;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.algorithm.impl.AbstractParticleSwarmOptimization;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.algorithm.multiobjective.randomsearch.RandomSearch;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.algorithm.ParticleSwarmOptimizationAlgorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** One of jMetal's algorithms as a stage of a hybrid. The solutions that it creates first become the seeds. */
final class JMetalPartner<S extends Solution<?>> implements Partner {
    /** An algorithm that asks for one point at a time still gets turns of about a generation. */
    private static final int LEAST_REQUESTS_IN_A_STEP = 10;

    private static final double WORST = 1e150;

    private final String problemName;
    private final SolutionCodec<S> codec;
    private final Guest guest;
    private final boolean penalize;
    private final Coroutine coroutine;

    /** The solutions that wait for a seed, with a hash of their values: one that the stage has changed is its own choice. */
    private final IdentityHashMap<S, Integer> created = new IdentityHashMap<>();

    private volatile @Nullable Algorithm<?> algorithm;
    private boolean seeding = true;
    private long requests;

    /**
     * With {@code penalize}, infeasible points get huge objectives, for algorithms that ignore constraints. The code of a
     * {@code trusted} stage is jMetal's own, and may take as long as it likes.
     */
    JMetalPartner(
            String problemName,
            SolutionCodec<S> codec,
            Guest guest,
            StageFactory<S> factory,
            boolean penalize,
            boolean trusted) {
        this.problemName = problemName;
        this.codec = codec;
        this.guest = guest;
        this.penalize = penalize;
        this.coroutine =
                new Coroutine(() -> ThreadRandom.withSeed(guest.handOver().seed(), () -> run(factory)), trusted);
    }

    private Algorithm<?> run(StageFactory<S> factory) {
        Algorithm<?> built = Repairs.seeded(ThreadRandom.preserving(
                () -> Objects.requireNonNull(factory.create(context()), "the factory returned null")));
        coroutine.call(() -> {
            algorithm = built;
            classify(built);
        });
        built.run();
        return built;
    }

    /** Builds the algorithm and does not run it. */
    Algorithm<?> sample() {
        try {
            while (algorithm == null && coroutine.resume()) {
                Evaluator.stopIfInterrupted();
            }
            return Objects.requireNonNull(algorithm);
        } finally {
            coroutine.close();
        }
    }

    /** The budget has room for the seeds, which are free. */
    private StageContext<S> context() {
        Problem<S> view = ProblemView.of(
                problemName,
                FixedVariables.widened(codec.random()),
                this::createSolution,
                solution -> ask(List.of(solution)).get(0));
        return new DirectContext<>(
                view,
                guest.handOver().budget() + guest.handOver().seeds().size(),
                new SequentialSolutionListEvaluator<>() {
                    private static final long serialVersionUID = 1;

                    @Override
                    public List<S> evaluate(List<S> solutions, Problem<S> problem) {
                        return ask(solutions);
                    }
                });
    }

    private void classify(Algorithm<?> algorithm) {
        if (algorithm instanceof CovarianceMatrixAdaptationEvolutionStrategy || algorithm instanceof RandomSearch) {
            guest.cannotBeSeeded();
        } else if (!(algorithm instanceof AbstractEvolutionaryAlgorithm
                || algorithm instanceof AbstractParticleSwarmOptimization
                || algorithm instanceof AbstractMOEAD
                || algorithm instanceof EvolutionaryAlgorithm
                || algorithm instanceof ParticleSwarmOptimizationAlgorithm)) {
            guest.refuseMigrants();
        }
    }

    private synchronized S createSolution() {
        S solution = FixedVariables.widened(codec.random());
        if (seeding) {
            created.put(solution, Arrays.hashCode(codec.values(solution)));
        }
        return solution;
    }

    private List<S> ask(List<S> solutions) {
        coroutine.call(() -> {
            if (seeding && !solutions.stream().allMatch(created::containsKey)) {
                seeding = false;
                created.clear();
                if (requests == 0) {
                    guest.cannotBeSeeded();
                }
                guest.endSeeding();
            }
            requests += Math.max(1, solutions.size());
            guest.answer(solutions.stream().map(Question::new).toList());
        });
        return solutions;
    }

    @Override
    public boolean step() {
        long goal = requests + LEAST_REQUESTS_IN_A_STEP;
        while (requests < goal) {
            if (!coroutine.resume()) {
                if (requests == 0) {
                    throw new IllegalStateException(
                            "no evaluation reached the hybrid; build the algorithm on the context's problem");
                }
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        coroutine.close();
    }

    /** Writes the outcome so that an algorithm which knows neither NaN nor constraints still ranks it rightly. */
    static void show(Outcome outcome, Solution<?> solution, boolean penalize) {
        Verdicts.write(outcome, solution);
        double[] objectives = solution.objectives();
        if (outcome.isNaN()) {
            Arrays.fill(objectives, WORST);
            Arrays.fill(solution.constraints(), -WORST);
            Verdicts.markViolated(solution, WORST);
        } else if (penalize && !outcome.isFeasible()) {
            Verdicts.penalize(solution, outcome.violation());
        } else {
            Arrays.setAll(objectives, i -> Double.isNaN(objectives[i]) ? WORST : objectives[i]);
        }
    }

    private final class Question implements Request {
        private final S solution;
        private final boolean replaceable;

        Question(S solution) {
            Integer atCreation = created.remove(solution);
            this.solution = solution;
            this.replaceable =
                    atCreation == null ? algorithm != null : atCreation == Arrays.hashCode(codec.values(solution));
        }

        @Override
        public boolean isReplaceable() {
            return replaceable;
        }

        @Override
        public double[] values() {
            return codec.values(solution);
        }

        @Override
        public void moveTo(Outcome point) {
            codec.write(point.values(), solution);
        }

        @Override
        public void answer(Outcome outcome) {
            show(outcome, solution, penalize);
        }
    }
}
