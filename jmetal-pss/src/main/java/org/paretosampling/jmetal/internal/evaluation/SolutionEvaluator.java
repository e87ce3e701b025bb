package org.paretosampling.jmetal.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.jmetal.ExecutorEvaluator;
import org.paretosampling.jmetal.internal.run.RunSettings;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Evaluates candidates on a problem, inline or through the user's evaluator. */
public final class SolutionEvaluator<S extends Solution<?>> implements Evaluator {
    private static final Set<Class<?>> PLAIN_EVALUATORS = Set.of(
            ExecutorEvaluator.class, MultiThreadedSolutionListEvaluator.class, SequentialSolutionListEvaluator.class);

    /** Stands for 0 in the first generation's objectives. Adding to it gives the same sums. */
    private static final double UNTOUCHED = Double.MIN_VALUE;

    private final Problem<S> problem;
    private final SolutionCodec<S> codec;
    private final @Nullable SolutionListEvaluator<S> evaluator;
    private final Failures failures;

    private boolean provedToWork;

    public SolutionEvaluator(RunSettings<S> settings, SolutionCodec<S> codec, Failures failures) {
        this.codec = codec;
        this.evaluator = settings.evaluator();
        this.failures = failures;
        if (evaluator instanceof ComponentEvaluator<S> component && component.isPlain()) {
            this.problem = new ReportingProblem<>(component.evaluation().problem(), false);
        } else {
            // Somebody else's evaluator may cast the problem, so it gets the real one unless failures must be caught.
            boolean reporting =
                    evaluator != null && (failures.areTolerated() || PLAIN_EVALUATORS.contains(evaluator.getClass()));
            this.problem = reporting
                    ? new ReportingProblem<>(settings.problem(), failures.areTolerated())
                    : settings.problem();
        }
    }

    @Override
    public void evaluate(List<Candidate> candidates) {
        if (evaluator == null) {
            evaluateInline(candidates);
        } else {
            evaluateWith(evaluator, candidates);
        }
        failures.throwIfFatal();
    }

    @SuppressWarnings("ReferenceEquality") // equals() would not tell a copy from its original
    private void evaluateInline(List<Candidate> candidates) {
        for (int i = 0; i < candidates.size() && !failures.isFatal(); i++) {
            Evaluator.stopIfInterrupted();
            S solution = codec.create(candidates.get(i).values());
            try {
                S returned = problem.evaluate(solution);
                // Another object may be one that the problem goes on using.
                codec.readOutcome(
                        returned == null || returned == solution ? solution : SolutionCodec.copyEvaluated(returned),
                        candidates.get(i));
            } catch (RuntimeException e) {
                failures.handle(candidates.get(i), e);
            }
        }
    }

    private void evaluateWith(SolutionListEvaluator<S> listEvaluator, List<Candidate> candidates) {
        Evaluator.stopIfInterrupted();
        List<S> solutions = candidates.stream()
                .map(candidate -> codec.create(candidate.values()))
                .toList();
        if (!provedToWork) {
            solutions.forEach(solution -> Arrays.fill(solution.objectives(), UNTOUCHED));
        }
        List<S> returned;
        try {
            returned = listEvaluator.evaluate(new ArrayList<>(solutions), problem);
        } catch (RuntimeException e) {
            for (int i = 0; i < candidates.size(); i++) {
                read(solutions.get(i), candidates.get(i), false);
            }
            failures.throwIfFatal(); // the objective's own exception, where a thread pool has wrapped it
            throw e;
        }
        Checks.require(
                returned.size() == solutions.size(),
                "the evaluator was given %d solutions but returned %d",
                solutions.size(),
                returned.size());
        Set<S> originals = Collections.newSetFromMap(new IdentityHashMap<>());
        originals.addAll(solutions);
        List<S> inOrder = originals.containsAll(returned) ? solutions : returned;
        Checks.require(
                provedToWork || !inOrder.stream().allMatch(SolutionEvaluator::isUntouched),
                "%s left the solutions unevaluated, as happens when evaluate() returns a copy; write into the given solution, or use ExecutorEvaluator",
                (listEvaluator instanceof ComponentEvaluator<S> component ? component.evaluation() : listEvaluator)
                        .getClass()
                        .getName());
        for (int i = 0; i < candidates.size(); i++) {
            read(inOrder.get(i), candidates.get(i), true);
        }
        provedToWork = true;
    }

    private static boolean isUntouched(Solution<?> solution) {
        return Arrays.stream(solution.objectives()).allMatch(value -> value == UNTOUCHED)
                && Arrays.stream(solution.constraints()).allMatch(value -> value == 0)
                && solution.attributes().isEmpty();
    }

    @SuppressWarnings("unchecked") // a solution in a report came from Problem<S>.evaluate
    private void read(S solution, Candidate candidate, boolean knownDone) {
        Object report = ReportingProblem.takeReport(solution);
        if (report instanceof Throwable thrown) {
            failures.handle(candidate, thrown);
        } else if (report != null || knownDone) {
            S evaluated = report instanceof Solution<?> copy ? (S) copy : solution;
            double[] objectives = evaluated.objectives();
            if (!provedToWork) {
                Arrays.setAll(objectives, i -> objectives[i] == UNTOUCHED ? 0 : objectives[i]);
            }
            codec.readOutcome(evaluated, candidate);
        }
    }
}
