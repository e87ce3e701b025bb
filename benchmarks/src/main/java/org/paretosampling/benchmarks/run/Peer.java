package org.paretosampling.benchmarks.run;

import de.xypron.jcobyla.Calcfc;
import de.xypron.jcobyla.Cobyla;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.paretosampling.benchmarks.problem.FormulaProblem;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.core.internal.hybrid.CmaStart;
import org.paretosampling.core.internal.point.Outcome;

/** Other people's optimisers for one objective, set as an experienced user would set them for a small budget. */
public enum Peer implements Case.Solver {
    /** Powell's method of linear models, restarted from random points. */
    COBYLA("COBYLA"),
    /** Powell's method of quadratic models, restarted from random points. It takes no constraints. */
    BOBYQA("BOBYQA"),
    /** MOEA Framework's, with 4 + 3 ln n members that double at each restart, unless a population is given. */
    CMA_ES("CMA-ES with restarts"),
    /** MOEA Framework's, with 15 members unless a population is given. */
    DE("DE, 15 members");

    /** As a share of each variable's range. */
    private static final double FIRST_STEP = 0.2;

    private static final double LAST_STEP = 1e-12;
    private static final int DE_MEMBERS = 15;

    private final String title;

    Peer(String title) {
        this.title = title;
    }

    @Override
    public double score(Task task, int budget, int population, long seed) {
        PRNG.setSeed(seed);
        return CountedCalls.score(task, budget, calls -> {
            switch (this) {
                case COBYLA -> cobyla(calls, budget);
                case BOBYQA -> bobyqa(calls);
                case CMA_ES -> cmaes(calls, population);
                case DE -> de(calls, population, budget);
            }
        });
    }

    private static void cobyla(CountedCalls calls, int budget) {
        int n = calls.variables();
        int sides = 2 * calls.constraints();
        Calcfc function = (variables, constraints, place, slacks) -> {
            Outcome outcome = calls.at(place);
            for (int side = 0; side < sides; side++) {
                slacks[side] = Double.isFinite(outcome.distance(side)) ? -outcome.distance(side) : 1;
            }
            for (int j = 0; j < n; j++) {
                slacks[sides + 2 * j] = place[j];
                slacks[sides + 2 * j + 1] = 1 - place[j];
            }
            return outcome.cost(0);
        };
        Cobyla.findMinimum(function, n, sides + 2 * n, anywhere(n), FIRST_STEP, LAST_STEP, Cobyla.IPRINT_NONE, budget);
    }

    private static void bobyqa(CountedCalls calls) {
        int n = calls.variables();
        try {
            new BOBYQAOptimizer(2 * n + 1, FIRST_STEP, LAST_STEP)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(place -> calls.at(place).cost(0)),
                            GoalType.MINIMIZE,
                            new InitialGuess(anywhere(n)),
                            new SimpleBounds(filled(n, 0), filled(n, 1)));
        } catch (MathIllegalStateException e) {
            // Rounding has ended this start.
        }
    }

    private static void cmaes(CountedCalls calls, int population) {
        int usual = CmaStart.usualLambda(calls.variables());
        for (int restarts = 0; ; restarts++) {
            new CmaesStart(calls).run(FIRST_STEP, population > 0 ? population : usual << restarts);
        }
    }

    private static void de(CountedCalls calls, int population, int budget) {
        int n = calls.variables();
        DifferentialEvolution de = new DifferentialEvolution(
                new FormulaProblem(filled(n, 0), filled(n, 1), 1, 1, calls::costAndViolation));
        de.setInitialPopulationSize(population > 0 ? population : DE_MEMBERS);
        de.run(budget);
    }

    private static double[] anywhere(int n) {
        return DoubleStream.generate(PRNG::nextDouble).limit(n).toArray();
    }

    static double[] filled(int n, double value) {
        return DoubleStream.generate(() -> value).limit(n).toArray();
    }

    @Override
    public String toString() {
        return title;
    }
}
