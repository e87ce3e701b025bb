package org.paretosampling.jmetal.internal.evaluation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.parallel.Completion;
import org.paretosampling.core.internal.parallel.TimeLimit;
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

    private final @Nullable Duration limit;
    private final @Nullable RunJournal journal;
    private boolean provedToWork;
    private long began;

    public SolutionEvaluator(
            RunSettings<S> settings, SolutionCodec<S> codec, Failures failures, @Nullable RunJournal journal) {
        this.codec = codec;
        this.evaluator = settings.evaluator();
        this.failures = failures;
        this.limit = settings.evaluationTimeout();
        this.journal = journal;
        if (evaluator instanceof ComponentEvaluator<S> component && component.isPlain()) {
            this.problem = new ReportingProblem<>(component.evaluation().problem(), false, limit);
        } else {
            // Somebody else's evaluator may cast the problem, so it gets the real one unless evaluations must be
            // watched.
            boolean watched = failures.areTolerated() || limit != null || journal != null;
            this.problem = evaluator != null && (watched || PLAIN_EVALUATORS.contains(evaluator.getClass()))
                    ? new ReportingProblem<>(settings.problem(), failures.areTolerated(), limit)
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
            began = journal == null ? 0 : System.nanoTime();
            Throwable thrown = null;
            try {
                S returned = limit == null
                        ? problem.evaluate(solution)
                        : TimeLimit.call(limit, () -> problem.evaluate(solution));
                // Another object may be one that the problem goes on using.
                codec.readOutcome(
                        returned == null || returned == solution ? solution : SolutionCodec.copyEvaluated(returned),
                        candidates.get(i));
            } catch (RuntimeException e) {
                thrown = e;
            }
            end(candidates.get(i), thrown);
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
        began = System.nanoTime();
        try {
            returned = journal == null
                    ? listEvaluator.evaluate(new ArrayList<>(solutions), problem)
                    : readingAtOnce(listEvaluator, solutions, candidates);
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
                provedToWork
                        || candidates.stream().anyMatch(Candidate::isEvaluated)
                        || !inOrder.stream().allMatch(SolutionEvaluator::isUntouched),
                "%s left the solutions unevaluated, as happens when evaluate() returns a copy; write into the given solution, or use ExecutorEvaluator",
                (listEvaluator instanceof ComponentEvaluator<S> component ? component.evaluation() : listEvaluator)
                        .getClass()
                        .getName());
        for (int i = 0; i < candidates.size(); i++) {
            read(inOrder.get(i), candidates.get(i), true);
        }
        provedToWork = true;
    }

    /** Evaluates, and reads each solution as soon as it is done, so that the journal gets it. */
    private List<S> readingAtOnce(
            SolutionListEvaluator<S> listEvaluator, List<S> solutions, List<Candidate> candidates) {
        if (listEvaluator.getClass() == ExecutorEvaluator.class) { // whose workers may be on other machines
            List<FutureTask<List<S>>> calls = solutions.stream()
                    .map(solution -> new FutureTask<>(() -> listEvaluator.evaluate(List.of(solution), problem)))
                    .toList();
            Completion.asTheyEnd(List.copyOf(calls), k -> {
                try {
                    read(calls.get(k).get().get(0), candidates.get(k), true);
                } catch (ExecutionException | InterruptedException e) {
                    end(candidates.get(k), Failures.causeOf(e));
                }
            });
            failures.throwIfFatal();
            return solutions;
        }
        IdentityHashMap<S, Candidate> places = new IdentityHashMap<>();
        IntStream.range(0, solutions.size()).forEach(k -> places.put(solutions.get(k), candidates.get(k)));
        ((ReportingProblem<S>) problem).listener = solution -> {
            Candidate candidate = places.get(solution);
            if (candidate != null) {
                read(solution, candidate, true);
            }
        };
        try {
            return listEvaluator.evaluate(new ArrayList<>(solutions), problem);
        } finally {
            ((ReportingProblem<S>) problem).listener = null;
        }
    }

    private void end(Candidate candidate, @Nullable Throwable thrown) {
        if (thrown != null) {
            failures.handle(candidate, thrown);
        }
        if (journal != null) {
            journal.add(candidate, began, thrown);
        }
    }

    private static boolean isUntouched(Solution<?> solution) {
        return Arrays.stream(solution.objectives()).allMatch(value -> value == UNTOUCHED)
                && Arrays.stream(solution.constraints()).allMatch(value -> value == 0)
                && solution.attributes().isEmpty();
    }

    @SuppressWarnings("unchecked") // a solution in a report came from Problem<S>.evaluate
    private synchronized void read(S solution, Candidate candidate, boolean knownDone) {
        if (candidate.isEvaluated()) {
            return;
        }
        Object report = ReportingProblem.takeReport(solution);
        if (report instanceof Throwable thrown) {
            end(candidate, thrown);
        } else if (report != null || knownDone) {
            S evaluated = report instanceof Solution<?> copy ? (S) copy : solution;
            double[] objectives = evaluated.objectives();
            if (!provedToWork) {
                Arrays.setAll(objectives, i -> objectives[i] == UNTOUCHED ? 0 : objectives[i]);
            }
            codec.readOutcome(evaluated, candidate);
            end(candidate, null);
        }
    }
}
