package org.paretosampling.jmetal.internal.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.paretosampling.core.internal.hybrid.CmaStart;
import org.paretosampling.core.internal.hybrid.Coroutine;
import org.paretosampling.core.internal.hybrid.Guest;
import org.paretosampling.core.internal.hybrid.Partner;
import org.paretosampling.core.internal.hybrid.Request;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.jmetal.internal.peer.Repairs;
import org.paretosampling.jmetal.internal.peer.ThreadRandom;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** jMetal's CMA-ES as a stage of a hybrid, started as {@link CmaStart} says. */
final class CmaesPartner implements Partner {
    private final Guest guest;
    private final CmaStart start;
    private final int lambda;
    private final Coroutine coroutine;
    private final List<Request> generation = new ArrayList<>();
    private Runnable repair = () -> {};
    private long asked;

    /** A population size of 0 leaves the choice to the hand-over. */
    CmaesPartner(Guest guest, int populationSize) {
        this.guest = guest;
        this.start = new CmaStart(guest.handOver());
        this.lambda = populationSize > 0 ? populationSize : start.lambda();
        this.coroutine =
                new Coroutine(() -> ThreadRandom.withSeed(guest.handOver().seed(), this::run), true);
        guest.endSeeding();
        guest.refuseMigrants();
    }

    private Algorithm<?> run() {
        Bounds<Double> none = Bounds.create(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        DoubleSolution blank = new DefaultDoubleSolution(
                Collections.nCopies(start.dimension(), none),
                1,
                guest.handOver().encoding().space().constraints());
        DoubleProblem unbounded =
                (DoubleProblem) ProblemView.of("unbounded", blank, () -> SolutionCodec.copy(blank), this::evaluate);
        Algorithm<?> cmaes = Repairs.seeded(new CovarianceMatrixAdaptationEvolutionStrategy.Builder(unbounded)
                .setLambda(lambda)
                .setTypicalX(start.mean())
                .setSigma(start.sigma())
                .setMaxEvaluations(Integer.MAX_VALUE)
                .build());
        repair = Repairs.inverseRootOf(cmaes);
        cmaes.run();
        return cmaes;
    }

    /**
     * The algorithm never looks at its first generation, so that is not paid for. It reads no other before the last
     * member is evaluated, so each can go to the hybrid whole.
     */
    private DoubleSolution evaluate(DoubleSolution solution) {
        if (++asked > lambda) {
            generation.add(new Question(solution));
        }
        if (generation.size() == lambda) {
            coroutine.call(() -> guest.answer(generation));
            generation.clear();
            repair.run();
        }
        return solution;
    }

    @Override
    public boolean step() {
        return coroutine.resume();
    }

    @Override
    public void close() {
        coroutine.close();
    }

    private final class Question implements Request {
        private final DoubleSolution solution;

        Question(DoubleSolution solution) {
            this.solution = solution;
        }

        @Override
        public double[] values() {
            return start.values(
                    solution.variables().stream().mapToDouble(y -> y).toArray());
        }

        @Override
        public void moveTo(Outcome point) {
            throw new IllegalStateException("CMA-ES takes neither seeds nor migrants");
        }

        @Override
        public void answer(Outcome outcome) {
            JMetalPartner.show(outcome, solution, true);
        }
    }
}
