package org.paretosampling.benchmarks.run;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;

/** Commons Math's BOBYQA in the unit cube, restarted from random points until the budget ends. */
public final class Bobyqa implements Case.Solver {
    @Override
    public double score(Task task, int budget, int population, long seed) {
        Encoding encoding = new Encoding(task.space());
        int n = encoding.keyCount();
        Archive archive = new Archive(1, 0);
        Candidate candidate = new Candidate(encoding);
        SplittableRandom random = new SplittableRandom(seed);
        int[] left = {budget};
        MultivariateFunction counted = keys -> {
            if (left[0]-- <= 0) {
                throw new TooManyEvaluationsException(budget);
            }
            candidate.place(encoding.decode(keys));
            candidate.set(task.objective().applyAsDouble(candidate.values()));
            archive.add(candidate);
            return candidate.cost(0);
        };
        while (left[0] > 0) {
            try {
                new BOBYQAOptimizer(2 * n + 1, 0.2, 1e-12)
                        .optimize(
                                MaxEval.unlimited(),
                                new ObjectiveFunction(counted),
                                GoalType.MINIMIZE,
                                new InitialGuess(random.doubles(n).toArray()),
                                new SimpleBounds(
                                        new double[n],
                                        DoubleStream.generate(() -> 1).limit(n).toArray()));
            } catch (MathIllegalStateException e) {
                // The budget is spent, or rounding has ended this start.
            }
        }
        return task.score().applyAsDouble(archive.best().variables());
    }
}
