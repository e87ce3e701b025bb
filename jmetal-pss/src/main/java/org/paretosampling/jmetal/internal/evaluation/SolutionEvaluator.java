package org.paretosampling.jmetal.internal.evaluation;

import java.util.ArrayList;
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

    private final Problem<S> problem;
    private final SolutionCodec<S> codec;
    private final @Nullable SolutionListEvaluator<S> evaluator;
    private final Failures failures;

    public SolutionEvaluator(RunSettings<S> settings, SolutionCodec<S> codec) {
        this.codec = codec;
        this.evaluator = settings.evaluator();
        this.failures = new Failures(settings.tolerateFailures());
        // Somebody else's evaluator may cast the problem, so it gets the real one unless failures must be caught.
        boolean reporting =
                evaluator != null && (settings.tolerateFailures() || PLAIN_EVALUATORS.contains(evaluator.getClass()));
        this.problem = reporting
                ? new ReportingProblem<>(settings.problem(), settings.tolerateFailures())
                : settings.problem();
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

    private void evaluateInline(List<Candidate> candidates) {
        for (int i = 0; i < candidates.size() && !failures.isFatal(); i++) {
            Evaluator.stopIfInterrupted();
            S solution = codec.create(candidates.get(i).values());
            try {
                S returned = problem.evaluate(solution);
                codec.readOutcome(returned != null ? returned : solution, candidates.get(i));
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
        for (int i = 0; i < candidates.size(); i++) {
            read(returned.get(i), candidates.get(i), true);
        }
    }

    @SuppressWarnings("unchecked") // a solution in a report came from Problem<S>.evaluate
    private void read(S solution, Candidate candidate, boolean knownDone) {
        Object report = ReportingProblem.takeReport(solution);
        if (report instanceof Throwable thrown) {
            failures.handle(candidate, thrown);
        } else if (report != null || knownDone) {
            codec.readOutcome(report instanceof Solution<?> copy ? (S) copy : solution, candidate);
        }
    }
}
