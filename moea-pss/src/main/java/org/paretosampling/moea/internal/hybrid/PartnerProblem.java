package org.paretosampling.moea.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.objective.Objective;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.paretosampling.core.internal.hybrid.CmaStart;
import org.paretosampling.core.internal.hybrid.Guest;
import org.paretosampling.core.internal.hybrid.Request;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/**
 * The problem as a partner sees it. Evaluations wait until one of their results is read, and then go to the hybrid
 * together, so that a generation can still be evaluated in parallel.
 */
final class PartnerProblem extends ProblemWrapper {
    /** Stands in for NaN, which some of the framework's comparators rank first. */
    private static final double WORST = 1e150;

    private final SolutionCodec codec;
    private final Guest guest;
    private final @Nullable CmaStart unbounded;
    private List<Question> waiting = new ArrayList<>();
    private volatile Executor hybridsThread = Runnable::run;

    PartnerProblem(Problem problem, SolutionCodec codec, Guest guest, @Nullable CmaStart unbounded) {
        super(problem);
        this.codec = codec;
        this.guest = guest;
        this.unbounded = unbounded;
    }

    @Override
    public int getNumberOfVariables() {
        return unbounded == null ? super.getNumberOfVariables() : unbounded.dimension();
    }

    @Override
    public Solution newSolution() {
        Solution original = problem.newSolution();
        if (unbounded == null) {
            return new LazySolution(original, this::answerWaiting);
        }
        Solution open = new Solution(getNumberOfVariables(), getNumberOfObjectives(), getNumberOfConstraints());
        for (int i = 0; i < getNumberOfVariables(); i++) {
            open.setVariable(i, new RealVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        for (int i = 0; i < getNumberOfObjectives(); i++) {
            open.setObjective(i, original.getObjective(i));
        }
        for (int i = 0; i < getNumberOfConstraints(); i++) {
            open.setConstraint(i, original.getConstraint(i));
        }
        return new LazySolution(open, this::answerWaiting);
    }

    @Override
    public void evaluate(Solution solution) {
        waiting.add(new Question(solution));
        if (solution instanceof LazySolution lazy) {
            lazy.startWaiting();
        } else {
            answerWaiting();
        }
    }

    void askThrough(Executor relay) {
        hybridsThread = relay;
    }

    /** A copy of the user's solution that keeps its variables. */
    Solution pinnedCopy(Solution solution) {
        LazySolution copy = new LazySolution(solution, this::answerWaiting);
        copy.pin();
        return copy;
    }

    void answerWaiting() {
        if (!waiting.isEmpty()) {
            List<Question> questions = waiting;
            waiting = new ArrayList<>();
            hybridsThread.execute(() -> guest.answer(questions));
        }
    }

    /** The real problem belongs to the user. */
    @Override
    public void close() {}

    private final class Question implements Request {
        private final Solution solution;

        Question(Solution solution) {
            this.solution = solution;
        }

        @Override
        public double[] values() {
            return unbounded == null ? codec.values(solution) : unbounded.values(RealVariable.getReal(solution));
        }

        @Override
        public boolean isReplaceable() {
            return solution instanceof LazySolution lazy && !lazy.isPinned();
        }

        @Override
        public void moveTo(Outcome point) {
            codec.write(point.values(), solution);
        }

        @Override
        public void answer(Outcome outcome) {
            codec.writeOutcome(outcome, solution);
            for (int i = 0; i < getNumberOfObjectives(); i++) {
                Objective objective = solution.getObjective(i);
                if (outcome.isNaN() || Double.isNaN(objective.getValue())) {
                    double costOfLowest = objective.withValue(-WORST).getCanonicalValue();
                    objective.setValue(objective.withValue(WORST).getCanonicalValue() < costOfLowest ? -WORST : WORST);
                }
            }
            for (int i = 0; i < getNumberOfConstraints() && outcome.isNaN(); i++) {
                Constraint constraint = solution.getConstraint(i);
                constraint.setValue(WORST);
                constraint.setValue(constraint.isViolation() ? WORST : -WORST);
            }
        }
    }
}
